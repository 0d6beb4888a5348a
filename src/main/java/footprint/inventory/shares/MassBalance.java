package footprint.inventory.shares;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.shares.FellowSites.Deviation;
import footprint.inventory.system.Confirmation;
import footprint.inventory.system.Survey;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Holds the mass that a site gives out against what it takes in, where its fellow sites show that the two should match. */
final class MassBalance {
    /** Milling and baking add a little water, which few sites report. */
    private static final double BALANCED = 1.03;

    /** Up to here, that water may be the whole surplus. */
    private static final double WETTED = 1.1;

    /** A mill or a press loses little. Farms scatter far wider than from here to the balance. */
    private static final double CLOSE = 0.75;

    /** A site that gives out this many times less than it takes in has probably typed a zero too many. */
    private static final double LOST = 7;

    /** Sites of one trade that truly balance agree to within this factor. */
    private static final double ALIKE = 1.1;

    /** So far off, one fellow site is witness enough. */
    private static final double WILD = 100;

    private static final Pattern WATER = Pattern.compile("(?iU).*(water|wasser|\\beau\\b|agua|acqua).*");

    private final FellowSites fellows;
    private final double[] ratios;
    private final long close;

    MassBalance(FellowSites fellows) {
        this.fellows = fellows;
        ratios = fellows.sites().stream()
                .mapToDouble(MassBalance::outOverIn)
                .filter(ratio -> !Double.isNaN(ratio))
                .sorted()
                .toArray();
        double[] balanced = fellows.sites().stream()
                .filter(MassBalance::isClose)
                .mapToDouble(MassBalance::outOverIn)
                .sorted()
                .toArray();
        close = Arrays.stream(balanced)
                .filter(ratio -> Math.abs(Math.log(ratio / balanced[balanced.length / 2])) < Math.log(ALIKE))
                .count();
    }

    private static double kilograms(Survey.Respondent site, int sign) {
        return site.all()
                .mapToDouble(answer -> sign * answer.kilograms())
                .filter(mass -> mass > 0)
                .sum();
    }

    /** NaN if its output has no mass. */
    private static double outOverIn(Survey.Respondent site) {
        return Double.isNaN(site.made().kilograms()) ? Double.NaN : kilograms(site, -1) / kilograms(site, 1);
    }

    static boolean isClose(Survey.Respondent site) {
        return outOverIn(site) >= CLOSE && hasNoSurplus(site);
    }

    static boolean hasNoSurplus(Survey.Respondent site) {
        return outOverIn(site) <= BALANCED;
    }

    /** Where many sites give out more than they take in, as farms with grass do, that is no fault. So either four in five of the others have no surplus, or half of them balance closely. */
    boolean isOff(Survey.Respondent site) {
        int others = ratios.length - 1;
        double own = outOverIn(site);
        if (others < 1
                || isLivestock(site)
                || own > 1 && kilograms(site, -1) <= BALANCED * (kilograms(site, 1) + litresOfWater(site))) {
            return false;
        }
        boolean isRare = ratios[others - 1 - (others + 1) / 5] <= BALANCED
                && own > BALANCED * Math.max(1, ratios[(others - 1) / 2]);
        return isRare
                || 2 * close >= others
                        && (close > 1 || own > WILD || own < 1 / WILD)
                        && (own > 1 / CLOSE || own < 1 / LOST);
    }

    /** Animals graze and drink what no farm reports. */
    private static boolean isLivestock(Survey.Respondent site) {
        return site.all()
                .anyMatch(answer -> answer.row() instanceof InputRow.Output row
                        && row.allocationData().role() != null);
    }

    /** Water by volume is mostly for cleaning, so it is no mass of goods. But it may explain a surplus. */
    private static double litresOfWater(Survey.Respondent site) {
        return site.answers().stream()
                .mapToDouble(answer -> answer.row() instanceof ExchangeRow row
                                && !row.isEmission()
                                && row.statedUnit().dimension() == Dimension.VOLUME
                                && WATER.matcher(row.subject()).matches()
                        ? row.amount() * row.statedUnit().size() / Units.of("l").size()
                        : 0)
                .sum();
    }

    /** At the figure that is probably wrong. Any of the site's masses bears on it, so it is their ratio that is confirmed. */
    Survey.Doubt doubtOf(Survey.Respondent site) {
        InputRow row = causeOf(site).row();
        double own = outOverIn(site);
        return new Survey.Doubt(
                Problem.warning(
                        "mass-balance",
                        row.cell("amount"),
                        Survey.asStated(row),
                        "'%s' gives out %s t of goods and takes in %s t, while half or more of its fellow sites are in balance. Probably this figure is wrong, or an %s is missing."
                                .formatted(
                                        site.id(),
                                        Words.figure(kilograms(site, -1) / 1000),
                                        Words.figure(kilograms(site, 1) / 1000),
                                        own > 1 ? "input" : "output")),
                own > 1 && own <= WETTED,
                Double.isFinite(own)
                        ? new Confirmation(Survey.inDigits(Double.parseDouble(Words.rounded(own))), "times")
                        : Confirmation.ofAmount(site.made().row()));
    }

    /** The figure whose deviation from the other sites accounts for most of the difference. */
    private Survey.Answer causeOf(Survey.Respondent site) {
        double sign = Math.signum(outOverIn(site) - 1);
        ToDoubleFunction<Deviation> explained = off -> sign
                * (off.times() == 0
                        ? usualKilograms(off.answer(), site)
                        : off.answer().kilograms() * (1 / off.times() - 1));
        return Stream.concat(
                        fellows.deviationsOf(site).stream(),
                        site.answers().stream()
                                .filter(answer -> answer.amount() == 0)
                                .map(answer -> new Deviation(answer, 0)))
                .filter(off -> explained.applyAsDouble(off) > 0)
                .max(Comparator.comparingDouble(explained))
                .map(off -> off.times() == 0
                        ? off.answer()
                        : fellows.culprit(site, off).answer())
                .orElse(site.made());
    }

    /** What the site would have of it if it were like the average site. */
    private double usualKilograms(Survey.Answer answer, Survey.Respondent site) {
        return site.output()
                * fellows.sites().stream()
                        .flatMapToDouble(other -> other.answers().stream()
                                .filter(same -> same.row() instanceof ExchangeRow row
                                        && Words.key(row.subject()).equals(Words.key(answer.subject())))
                                .mapToDouble(same -> same.kilograms() / other.output()))
                        .average()
                        .orElse(0);
    }
}
