package footprint.interpretation.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.basics.method.Ratings;
import footprint.basics.unit.Units;
import footprint.input.rows.Contact;
import footprint.input.rows.PopulationSite;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Design.Site;
import footprint.standards.sampling.Estimate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class IntervalCoverageTest {
    private static final int DRAWS = 2000;

    /** 350 farms in eight strata, whose sizes and burdens per unit are skewed as real ones are. */
    @Test
    void theEstimateIsNearTheTruthAndTheIntervalCoversIt() {
        var random = new Random(1);
        int[] sizes = {50, 20, 30, 20, 80, 30, 70, 50};
        var header = new Header(Table.POPULATION, "population.csv", "", 1, Map.of());
        var perUnit = new LinkedHashMap<Site, Double>();
        for (int stratum = 0; stratum < sizes.length; stratum++) {
            for (int i = 0; i < sizes[stratum]; i++) {
                double production = 500 * Math.exp(0.4 * random.nextGaussian());
                var row = new PopulationSite(
                        header,
                        i,
                        "milk",
                        stratum + "-" + i,
                        production,
                        Units.of("t"),
                        Map.of("technology", "t" + stratum),
                        Double.NaN,
                        "",
                        0,
                        Ratings.UNKNOWN,
                        Contact.NONE,
                        "");
                perUnit.put(new Site(row, production), (1 + 0.1 * stratum) * Math.exp(0.2 * random.nextGaussian()));
            }
        }
        List<Site> sites = List.copyOf(perUnit.keySet());
        double truth = sites.stream()
                        .mapToDouble(site -> site.production() * perUnit.get(site))
                        .sum()
                / sites.stream().mapToDouble(Site::production).sum();

        List<Estimate> estimates = IntStream.range(0, DRAWS)
                .mapToObj(seed -> Estimate.of(new Design(Design.Approach.SQUARE_ROOT, List.of(), seed, 0)
                        .stratify(sites).stream()
                                .map(stratum -> new Estimate.Part(
                                        stratum.weight(),
                                        stratum.sites().size(),
                                        stratum.sample().stream()
                                                .map(site -> new Estimate.Answer(site.production(), perUnit.get(site)))
                                                .toList()))
                                .toList()))
                .toList();

        double covered = estimates.stream()
                        .filter(estimate -> Math.abs(estimate.value() - truth) <= estimate.margin())
                        .count()
                / (double) DRAWS;
        double bias = estimates.stream().mapToDouble(Estimate::value).average().orElseThrow() / truth - 1;
        System.out.printf(Locale.ROOT, "Interval coverage %.1f%%, bias %.2f%%%n", 100 * covered, 100 * bias);
        assertThat(covered).isBetween(0.93, 0.97);
        assertThat(bias).isCloseTo(0, within(0.005));
    }
}
