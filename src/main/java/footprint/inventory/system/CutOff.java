package footprint.inventory.system;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Statement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * An input that the user leaves out of the result, with the exchange that it would have had. All that is cut off must
 * stay under 3% (PEF method, 4.6.4).
 */
public record CutOff(Node consumer, Exchange exchange) {

    private static final double LIMIT = 0.03;
    private static final Set<Dimension> GOODS = Set.of(Dimension.COUNT, Dimension.VOLUME);

    /** Whatever is cut off must be listed with its reason. */
    public static Finding ofReason(Node item, ExchangeRow row) {
        String reason = row.attributes().cutOff();
        boolean given = Statement.says(reason);
        return new Finding(
                PefRequirement.CUT_OFF,
                Topic.cutOff(item.id()),
                given ? Finding.Verdict.PASS : Finding.Verdict.FAIL,
                "'%s' is cut off at %s: %s"
                        .formatted(
                                item.name(),
                                row.cell("cut_off"),
                                given
                                        ? reason
                                        : "'%s' is no reason. Say why, or clear the cell so that the input counts."
                                                .formatted(reason)));
    }

    public static Finding verdict(Topic topic, double share, String of) {
        if (Double.isNaN(share)) {
            return new Finding(
                    PefRequirement.CUT_OFF,
                    topic,
                    Finding.Verdict.NOT_CHECKED,
                    "What is cut off cannot be held against %s, which is unknown.".formatted(of));
        }
        return new Finding(
                PefRequirement.CUT_OFF,
                topic,
                share < LIMIT ? Finding.Verdict.PASS : Finding.Verdict.FAIL,
                "What is cut off makes %s of %s. Accepted: under 3%%.".formatted(Words.percent(share), of),
                share);
    }

    /** Judges the shares of an activity's inputs that are cut off, by mass and by energy. */
    public static DataFlags ofQuantities(List<ExchangeRow> rows, ToDoubleFunction<ExchangeRow> kilograms) {
        List<ExchangeRow> inputs =
                rows.stream().filter(row -> !row.isEmission()).toList();
        return ofQuantity(inputs, "mass", row -> {
                    Dimension dimension = row.attributes().unit().dimension();
                    double known =
                            switch (dimension) {
                                case MASS -> row.attributes().unit().size();
                                case ENERGY -> 0;
                                default -> kilograms.applyAsDouble(row);
                            };
                    return Double.isNaN(known) && !GOODS.contains(dimension) ? 0 : known;
                })
                .and(ofQuantity(
                        inputs,
                        "energy",
                        row -> row.attributes().unit().dimension() == Dimension.ENERGY
                                ? row.attributes().unit().size()
                                : 0));
    }

    /** With a kept input of unknown size the share is only an upper bound, which can prove a pass but no failure. */
    private static DataFlags ofQuantity(List<ExchangeRow> inputs, String what, ToDoubleFunction<ExchangeRow> perUnit) {
        double omitted = 0;
        double kept = 0;
        boolean bound = false;
        for (ExchangeRow row : inputs) {
            double each = perUnit.applyAsDouble(row);
            double size = each == 0 ? 0 : Math.abs(row.amount()) * each;
            if (!row.attributes().cutOff().isEmpty()) {
                omitted += size;
            } else if (Double.isNaN(size)) {
                bound = true;
            } else {
                kept += size;
            }
        }
        double share = omitted / (omitted + kept);
        if (omitted == 0) {
            return DataFlags.NONE;
        }
        return DataFlags.of(verdict(
                Topic.of(what),
                bound && share >= LIMIT ? Double.NaN : share,
                "the %s that '%s' takes in".formatted(what, inputs.get(0).id())));
    }
}
