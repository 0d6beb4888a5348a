package footprint.inventory.shares;

import static java.util.Objects.requireNonNull;

import footprint.basics.value.Lazy;
import footprint.inventory.system.Survey;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares a respondent's answers, per unit of its output, with those of the sites like it. */
public final class FellowSites {
    /** One input may differ this much between honest farms. */
    static final double UNUSUAL = 50;

    /** Where fewer sites than this differ by more, the slips may be the majority. All the item's sites then decide. */
    private static final int MAJORITY = 5;

    private final List<Survey.Respondent> sites;
    private final Map<String, double[]> perOutput;

    /** An answer, and how many times the usual figure it is. */
    public record Deviation(Survey.Answer answer, double times) {
        /** How far it is off either way, as a factor of 1 or more. */
        public double factor() {
            return Math.max(times, 1 / times);
        }
    }

    private FellowSites(List<Survey.Respondent> sites, @Nullable Supplier<FellowSites> all) {
        this.sites = sites;
        perOutput = sortedBySubject(sites, FellowSites::perOutput);
        if (all != null) {
            perOutput.replaceAll((subject, own) -> own.length < MAJORITY && own[own.length - 1] > UNUSUAL * own[0]
                    ? requireNonNull(all.get().perOutput.get(subject))
                    : own);
        }
    }

    /** For each stratum in turn. With two respondents or fewer it has no majority, so all the item's serve instead. */
    public static List<FellowSites> of(List<Survey.Part> parts) {
        var all = new Lazy<>(() -> new FellowSites(
                parts.stream().flatMap(part -> part.respondents().stream()).toList(), null));
        return parts.stream()
                .map(part -> part.respondents().size() > 2 ? new FellowSites(part.respondents(), all) : all.get())
                .toList();
    }

    /** The one that is being judged is among them. */
    public List<Survey.Respondent> sites() {
        return sites;
    }

    static Map<String, double[]> sortedBySubject(
            List<Survey.Respondent> sites, Function<Survey.Respondent, Map<String, Double>> figures) {
        return sites.stream()
                .flatMap(site -> figures.apply(site).entrySet().stream())
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                found -> found.stream()
                                        .mapToDouble(Map.Entry::getValue)
                                        .sorted()
                                        .toArray())));
    }

    private static Map<String, Double> perOutput(Survey.Respondent site) {
        return site.answers().stream()
                .filter(answer -> answer.amount() > 0)
                .collect(Collectors.toMap(
                        Survey.Answer::subject, answer -> answer.amount() / site.output(), Double::sum, TreeMap::new));
    }

    /**
     * A figure over the median of all, which one slip among three cannot move. Of two figures, each is held against the other.
     * NaN if it stands alone.
     */
    public static double timesTheMedian(double[] sorted, double own) {
        if (sorted.length < 3) {
            return sorted.length < 2 ? Double.NaN : own / sorted[sorted[0] == own ? 1 : 0];
        }
        double low = sorted[(sorted.length - 1) / 2];
        double high = sorted[sorted.length / 2];
        return own / (low > 0 ? Math.sqrt(low * high) : (low + high) / 2);
    }

    /** One for each item or flow that another site has too, at its largest row. */
    public List<Deviation> deviationsOf(Survey.Respondent site) {
        Map<String, Survey.Answer> largest = site.answers().stream()
                .collect(Collectors.toMap(
                        Survey.Answer::subject,
                        Function.identity(),
                        BinaryOperator.maxBy(Comparator.comparingDouble(Survey.Answer::amount))));
        return perOutput(site).entrySet().stream()
                .map(own -> new Deviation(
                        requireNonNull(largest.get(own.getKey())),
                        timesTheMedian(requireNonNull(perOutput.get(own.getKey())), own.getValue())))
                .filter(deviation -> !Double.isNaN(deviation.times))
                .toList();
    }

    boolean areAllOthersAboveZero(Survey.Respondent site, Survey.Answer answer) {
        return sites.stream()
                        .filter(other -> other != site)
                        .flatMap(other -> other.answers().stream())
                        .filter(same -> same.subject().equals(answer.subject()))
                        .mapToDouble(Survey.Answer::amount)
                        .min()
                        .orElse(0)
                > 0;
    }

    /** Whether only one other site has this item or flow, so that either could be the wrong one. */
    boolean isOneOfTwo(Survey.Answer answer) {
        return perOutput.getOrDefault(answer.subject(), new double[0]).length == 2;
    }

    /**
     * The figure that is probably wrong where an answer deviates. If the site's other answers deviate alike, it is the output by which all
     * are divided. With no other answers, the production in the population decides.
     */
    public Deviation culprit(Survey.Respondent site, Deviation off) {
        double[] others = deviationsOf(site).stream()
                .filter(other -> !other.answer.subject().equals(off.answer.subject()))
                .mapToDouble(other -> Math.log(other.times))
                .sorted()
                .toArray();
        double middle =
                others.length == 0 ? Double.NaN : (others[(others.length - 1) / 2] + others[others.length / 2]) / 2;
        boolean isOutput = others.length == 0
                ? isNearerItsListing(site, off.times)
                : Math.abs(middle - Math.log(off.times)) < Math.abs(middle);
        return isOutput ? new Deviation(site.made(), others.length == 0 ? 1 / off.times : Math.exp(-middle)) : off;
    }

    /** Whether the site's output, so multiplied, would fit better what it makes for us. It cannot make much less than that. */
    static boolean isNearerItsListing(Survey.Respondent site, double factor) {
        double listed = site.output() / site.site().production();
        return listed * factor > 0.5 && Math.abs(Math.log(listed * factor)) < Math.abs(Math.log(listed));
    }
}
