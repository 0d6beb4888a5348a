package footprint.standards.growingmedia;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.standards.api.Maker;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One m3 of a peat constituent as its sites harvest it (5.2.1.2).
 *
 * @param fresh its mass in kg
 * @param dry its dry matter in kg
 */
record Harvest(double fresh, double dry) {
    /** The mean over its sources. One that is no peat site counts as the recipe states it. Empty if none is a site. */
    static Optional<Harvest> of(List<Maker> makers, Harvest stated) {
        double fromSites = 0;
        double volume = 0;
        double fresh = 0;
        double dry = 0;
        boolean byMass = false;
        for (Maker maker : makers) {
            Harvest site = ofSite(maker);
            if (site != null) {
                // The shares of peat that is counted in tonnes are shares of its mass.
                byMass = maker.outputs().stream()
                        .allMatch(row -> row.measure().unit().dimension() == Dimension.MASS);
                double cubicMetres = maker.share() / (byMass ? site.fresh : 1);
                fromSites += maker.share();
                volume += cubicMetres;
                fresh += cubicMetres * site.fresh;
                dry += cubicMetres * site.dry;
            }
        }
        double rest = Math.max(0, 1 - fromSites) / (byMass ? stated.fresh : 1);
        return fromSites == 0
                ? Optional.empty()
                : Optional.of(new Harvest(
                        (fresh + rest * stated.fresh) / (volume + rest), (dry + rest * stated.dry) / (volume + rest)));
    }

    /** The mean of a site's years, weighted by what each yielded. */
    private static @Nullable Harvest ofSite(Maker maker) {
        double volume = 0;
        double fresh = 0;
        double dry = 0;
        for (InputRow.Output output : maker.outputs()) {
            for (PeatSite year : maker.rows(PeatSite.class)) {
                String type = Words.key(year.attributes().output());
                if ((output.year() == 0 || output.year() == year.year())
                        && (type.isEmpty() || type.equals(Words.key(output.item())))) {
                    double cubicMetres = output.amount()
                            * new Measure(Units.of("m3"), year.density())
                                    .per(output.measure())
                                    .orElse(0);
                    volume += cubicMetres;
                    fresh += cubicMetres * year.density();
                    dry += cubicMetres * year.density() * (1 - year.moisture());
                }
            }
        }
        return volume > 0 ? new Harvest(fresh / volume, dry / volume) : null;
    }
}
