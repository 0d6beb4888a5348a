package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.StudiedProduct;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * A product's impacts per reference amount. NaN means unknown, as all of a withheld product's are.
 *
 * @param stageImpacts the buckets that make up the result, per unit of the product
 */
public record Result(
        StudiedProduct studied,
        Status status,
        Impacts total,
        Map<Stage, Impacts> stages,
        DataFlags flags,
        List<StageImpact> stageImpacts,
        Solution solution) {
    public enum Status {
        COMPLETE,
        INCOMPLETE,
        WITHHELD
    }

    static Result of(StudiedProduct studied, List<StageImpact> stageImpacts, Solution solution) {
        DataFlags flags = stageImpacts.stream()
                .map(impact -> impact.flags)
                .reduce(studied.node().flags(), DataFlags::and);
        if (flags.error() != null) {
            return new Result(studied, Status.WITHHELD, Impacts.UNKNOWN, Map.of(), flags, List.of(), solution);
        }
        var stages = new EnumMap<Stage, Impacts>(Stage.class);
        for (Stage stage : Stage.values()) {
            if (stage == Stage.CORPORATE
                    ? studied.product().header().table().equals(Table.ORGANISATION)
                    : studied.node().has(stage)) {
                stages.put(stage, Impacts.ZERO);
            }
        }
        for (StageImpact impact : stageImpacts) {
            stages.compute(
                    impact.bucket().stage(),
                    (stage, sum) -> requireNonNull(sum).plus(studied.product().referenceAmount(), impact.scores));
        }
        var sum = new Impacts.Sum();
        stages.values().forEach(stage -> sum.add(1, stage));
        Impacts total = sum.total();
        return new Result(
                studied,
                flags.gap() == null && total.unknownCategories().isEmpty() ? Status.COMPLETE : Status.INCOMPLETE,
                total,
                Collections.unmodifiableMap(stages),
                flags,
                stageImpacts,
                solution);
    }

    /** For a result that has no burden past the gate. */
    public Result withStagesUpToGate() {
        var early = new EnumMap<Stage, Impacts>(Stage.class);
        stages.forEach((stage, scores) -> {
            if (stage.isUpToGate()) {
                early.put(stage, scores);
            }
        });
        return new Result(studied, status, total, Collections.unmodifiableMap(early), flags, stageImpacts, solution);
    }

    public InputRow.Product product() {
        return studied.product();
    }

    /** The whole result for one of the product's own units as it is sold. Times the quantity sold, it gives the organisation's line. */
    public Impacts perUnitSold() {
        return total.times(1 / studied.referenceFlow());
    }

    /** Unknown for a product with no mass. */
    public Impacts perKilogramSold() {
        return studied.kilograms() > 0 ? perUnitSold().times(1 / studied.kilograms()) : Impacts.UNKNOWN;
    }

    public boolean isWithheld() {
        return status == Status.WITHHELD;
    }

    /** Where to look for the reason behind the status. */
    public String note() {
        if (isWithheld()) {
            return "See the error at " + flags.error() + ".";
        }
        return flags.illustrative() ? ("Illustrative: rests on made-up data. " + gapNote()).strip() : gapNote();
    }

    private String gapNote() {
        if (status == Status.COMPLETE) {
            return "";
        }
        return flags.gap() == null ? "A category is unknown." : "See the gap at " + flags.gap() + ".";
    }

    /** The buckets of one unit as it is made, which with losses is not one unit of the result. */
    public List<StageImpact> stageImpactsOfItem() {
        return studied.item() == studied.node()
                ? stageImpacts
                : stageImpacts.stream()
                        .flatMap(impact -> impact.links.stream()
                                .map(StageImpact.Link::supplier)
                                .filter(made -> made.node() == studied.item() && made.bucket() == impact.bucket())
                                .limit(1))
                        .toList();
    }
}
