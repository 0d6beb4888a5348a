package footprint.link;

import footprint.ledger.Entry;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.unit.Dimension;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An input that the user leaves out of the result, with the line that it would have been. */
public record CutOff(Node holder, Line line) {
    public static final String RULE = "PEF 4.6.4";

    /** Starts the topic of the remark that names an omitted item. */
    public static final String ITEM = "item ";

    private static final double LIMIT = 0.03;

    public static Remark verdict(String topic, double share, String of) {
        return Double.isNaN(share)
                ? new Remark(
                        RULE,
                        topic,
                        Remark.Verdict.NOT_CHECKED,
                        "What is cut off cannot be held against %s, which is unknown.".formatted(of))
                : new Remark(
                        RULE,
                        topic,
                        share < LIMIT ? Remark.Verdict.PASS : Remark.Verdict.FAIL,
                        "What is cut off makes %s of %s. Accepted: under 3%%.".formatted(Words.percent(share), of),
                        share);
    }

    /** The shares of an activity's inputs by mass and by energy that are cut off. */
    static Caveat ofQuantities(List<Entry.Burden> rows) {
        Caveat caveat = Caveat.NONE;
        for (Dimension dimension : List.of(Dimension.MASS, Dimension.ENERGY)) {
            Map<Boolean, Double> sums = rows.stream()
                    .filter(row -> !row.isEmission()
                            && !row.isRefused()
                            && row.terms().unit().dimension() == dimension)
                    .collect(Collectors.partitioningBy(
                            row -> row.terms().cutOff().isEmpty(),
                            Collectors.summingDouble(row ->
                                    Math.abs(row.amount()) * row.terms().unit().size())));
            double omitted = sums.getOrDefault(false, 0.0);
            if (omitted > 0) {
                caveat = caveat.and(Caveat.of(verdict(
                        Words.label(dimension),
                        omitted / (omitted + sums.getOrDefault(true, 0.0)),
                        "the %s that '%s' takes in"
                                .formatted(Words.label(dimension), rows.get(0).id()))));
            }
        }
        return caveat;
    }
}
