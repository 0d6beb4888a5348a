package footprint.link;

import footprint.ledger.Burden;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.unit.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** An input that the user leaves out of the result, with the line that it would have been. */
public record CutOff(Node holder, Line line) {
    public static final String RULE = "PEF 4.6.4";

    /** Starts the topic of the remark that names an omitted item. */
    public static final String ITEM = "item ";

    private static final double LIMIT = 0.03;
    private static final Set<Dimension> GOODS = Set.of(Dimension.COUNT, Dimension.VOLUME);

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
    static Caveat ofQuantities(List<Burden> rows, ToDoubleFunction<Burden> kilograms) {
        List<Burden> inputs = rows.stream()
                .filter(row -> !row.isEmission() && !row.isRefused())
                .toList();
        return ofQuantity(inputs, "mass", row -> {
                    double known =
                            row.terms().unit().dimension() == Dimension.ENERGY ? 0 : kilograms.applyAsDouble(row);
                    // Goods of unknown mass leave the share open if they are cut off, and else only make it look
                    // larger.
                    return Double.isNaN(known)
                                    && (row.terms().cutOff().isEmpty()
                                            || !GOODS.contains(
                                                    row.terms().unit().dimension()))
                            ? 0
                            : known;
                })
                .and(ofQuantity(
                        inputs,
                        "energy",
                        row -> row.terms().unit().dimension() == Dimension.ENERGY
                                ? row.terms().unit().size()
                                : 0));
    }

    private static Caveat ofQuantity(List<Burden> inputs, String what, ToDoubleFunction<Burden> perUnit) {
        Map<Boolean, Double> sums = inputs.stream()
                .collect(Collectors.partitioningBy(
                        row -> row.terms().cutOff().isEmpty(),
                        Collectors.summingDouble(row -> Math.abs(row.amount()) * perUnit.applyAsDouble(row))));
        double omitted = sums.getOrDefault(false, 0.0);
        return omitted == 0
                ? Caveat.NONE
                : Caveat.of(verdict(
                        what,
                        omitted / (omitted + sums.getOrDefault(true, 0.0)),
                        "the %s that '%s' takes in"
                                .formatted(what, inputs.get(0).id())));
    }
}
