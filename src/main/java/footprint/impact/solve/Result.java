package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.ProductSystem;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A product's scores per reference amount. NaN is unknown, as all of a withheld product's are.
 *
 * @param accounts those of one unit of the product that make up the result
 */
public record Result(
        ProductSystem.StudiedProduct studied,
        Status status,
        double[] total,
        Map<Stage, double[]> stages,
        DataFlags flags,
        List<StageImpact> stageImpacts,
        Solution solution) {
    public enum Status {
        COMPLETE,
        INCOMPLETE,
        WITHHELD
    }

    static Result of(ProductSystem.StudiedProduct studied, List<StageImpact> stageImpacts, Solution solution) {
        DataFlags flags = stageImpacts.stream()
                .map(impact -> impact.flags)
                .reduce(studied.node().flags(), DataFlags::and);
        if (flags.error() != null) {
            return new Result(studied, Status.WITHHELD, Scores.unknown(), Map.of(), flags, List.of(), solution);
        }
        var stages = new EnumMap<Stage, double[]>(Stage.class);
        Stream.of(Stage.values())
                .filter(stage -> stage == Stage.CORPORATE
                        ? studied.product().header().table().equals(Table.ORGANISATION)
                        : studied.node().has(stage))
                .forEach(stage -> stages.put(stage, Scores.zero()));
        stageImpacts.forEach(impact -> Scores.add(
                requireNonNull(stages.get(impact.bucket().stage())),
                studied.product().referenceAmount(),
                impact.scores));
        double[] total = Scores.zero();
        stages.values().forEach(stage -> Scores.add(total, 1, stage));
        return new Result(
                studied,
                flags.gap() == null && Indicator.unknownIn(total).isEmpty() ? Status.COMPLETE : Status.INCOMPLETE,
                total,
                stages,
                flags,
                stageImpacts,
                solution);
    }

    public InputRow.Product product() {
        return studied.product();
    }

    public boolean isWithheld() {
        return status == Status.WITHHELD;
    }

    /** Where to look for the reason behind the status. */
    public String note() {
        if (isWithheld()) {
            return "See the error at " + flags.error() + ".";
        }
        String gap = status == Status.COMPLETE
                ? ""
                : flags.gap() == null ? "A category is unknown." : "See the gap at " + flags.gap() + ".";
        return flags.illustrative() ? ("Illustrative: rests on made-up data. " + gap).strip() : gap;
    }
}
