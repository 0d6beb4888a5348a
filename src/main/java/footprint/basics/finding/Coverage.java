package footprint.basics.finding;

import footprint.basics.problem.Words;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much of what a requirement is about meets it, by mass.
 *
 * @param kilograms the mass of all that it is about
 * @param lacking the mass that does not meet it
 * @param largest the kg of the largest items in that
 * @param unweighed items of unknown mass that do not meet it either
 * @param mayBeCovered whether other rows may be for what lacks it, which cannot be checked
 */
public record Coverage(
        double kilograms, double lacking, Map<String, Double> largest, List<String> unweighed, boolean mayBeCovered) {
    /** The share of a mass that rows must account for, as 3% may be cut off (PEF method, 4.6.4). */
    public static final double LEAST_LISTED = 0.97;

    private static final int NAMED = 3;
    private static final double NOISE = 1e-9;

    public Coverage(double kilograms, double lacking, Map<String, Double> largest, List<String> unweighed) {
        this(kilograms, lacking, largest, unweighed, false);
    }

    /**
     * It passes only if nothing is lacking.
     *
     * @param lack the message for a gap, with %s where the share and the largest items go
     */
    public Finding judge(Requirement requirement, String ifFull, String lack, String ifEmpty) {
        if (isEmpty()) {
            return new Finding(requirement, Finding.Verdict.NOT_CHECKED, ifEmpty);
        }
        return isFull()
                ? new Finding(requirement, Finding.Verdict.PASS, ifFull)
                : new Finding(
                        requirement,
                        mayBeCovered ? Finding.Verdict.NOT_CHECKED : Finding.Verdict.FAIL,
                        lack.formatted(gap()));
    }

    public boolean isFull() {
        return lacking <= NOISE * kilograms && unweighed.isEmpty();
    }

    /** Whether there is nothing to judge. */
    public boolean isEmpty() {
        return kilograms == 0 && unweighed.isEmpty();
    }

    /** Such as "99.0% of the mass (grain, 100 kg; salt, 2 kg)". */
    public String gap() {
        String items = Stream.concat(
                        largest.entrySet().stream()
                                .filter(item -> item.getValue() > NOISE * kilograms)
                                .sorted(Map.Entry.<String, Double>comparingByValue()
                                        .reversed()
                                        .thenComparing(Map.Entry.comparingByKey()))
                                .limit(NAMED)
                                .map(item -> "%s, %s kg".formatted(item.getKey(), Words.figure(item.getValue()))),
                        unweighed.stream().sorted().limit(NAMED).map(item -> item + ", of unknown mass"))
                .collect(Collectors.joining("; "));
        double share = lacking / kilograms;
        if (!(share > NOISE)) {
            return items;
        }
        String part = share < 0.001 ? "under 0.1%" : Words.percent(share > 1 - NOISE ? 1 : Math.min(share, 0.999));
        return "%s of the mass%s".formatted(part, items.isEmpty() ? "" : " (" + items + ")");
    }
}
