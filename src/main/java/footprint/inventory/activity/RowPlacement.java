package footprint.inventory.activity;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.Per;
import footprint.input.rows.Stage;
import footprint.input.table.BillTerms;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Decides from a row's columns "per" and "for" which node receives its exchange, and how its amount is scaled. For
 * example, 500 kWh in total for an output of 1,000 kg become 0.5 kWh on that output's node.
 */
public final class RowPlacement {
    private final LinkContext context;
    private final ActivityRows activityRows;
    private final boolean isProduct;
    private final @Nullable UnitProcess process;
    private final @Nullable Node item;
    private final Function<String, Set<Unit>> unitsOfItem;

    /** A consumer node, with the factor that turns the row's amount into an amount per unit of that node. */
    public record Place(Node node, double scale, boolean inDataset) {
        Place(Node node, double scale) {
            this(node, scale, false);
        }

        /**
         * How the row is routed to stages. Overheads count as manufacturing, and as waste unless the row gives another
         * fate. They move to their site's stage when they are shared out.
         */
        public StageRouting routing(Stage stage, boolean named, InputRow.@Nullable Fate fate) {
            if (inDataset) {
                return StageRouting.SUPPLIED;
            }
            if (isOverhead()) {
                return StageRouting.ofRow(
                        Stage.MANUFACTURING,
                        true,
                        fate == null || fate == InputRow.Fate.RESOLD ? InputRow.Fate.WASTE : fate);
            }
            return StageRouting.ofRow(stage, named, fate == null ? InputRow.Fate.PRODUCT : fate);
        }

        boolean isOverhead() {
            return node.kind() == Node.Kind.OVERHEADS;
        }
    }

    /** The item is the node for this activity's per-unit rows, or null if it has none. */
    public RowPlacement(
            LinkContext context,
            ActivityRows activityRows,
            @Nullable UnitProcess process,
            @Nullable Node item,
            Function<String, Set<Unit>> unitsOfItem) {
        this.context = context;
        this.activityRows = activityRows;
        isProduct = context.input().products().containsKey(activityRows.key());
        this.process = process;
        this.item = item;
        this.unitsOfItem = unitsOfItem;
    }

    public Place of(InputRow.WithAttributes row, @Nullable Flow flow) throws Refusal {
        Per per = row.attributes().per();
        String named = Words.key(row.attributes().output());
        BillTerms terms = row.attributes().terms();
        if (item != null && item.kind() == Node.Kind.OVERHEADS) {
            if (per != null && per != Per.TOTAL || !named.isEmpty() || terms.baseQuantity() != 0) {
                throw new Refusal(
                        "not-a-product",
                        row.cell(named.isEmpty() ? "per" : "for"),
                        "",
                        "The rows of a site or of the organisation are yearly totals for all of it. Leave per and for blank, or book the row under the product.");
            }
            return new Place(item, 1);
        }
        if (terms.isPerUnit()
                && process != null
                && named.isEmpty()
                && (per == Per.TOTAL || per == null && item == null)
                && isAllThatIsMade(terms)) {
            return new Place(totalsOf(process, flow), terms.baseQuantity());
        }
        if (terms.baseQuantity() != 0 && per != null && per != Per.UNIT) {
            throw new Refusal(
                    "contradiction",
                    row.cell("per"),
                    Words.label(per),
                    "The sheet gives this row a base quantity, so it is for that much of its parent. Clear this cell, or remove the base quantity.");
        }
        per = per == null && terms.isPerUnit() ? Per.UNIT : per;
        if (per == null && process != null && isProduct) {
            throw new Refusal(
                    "per-required",
                    row.cell("per"),
                    "",
                    "'%s' is a product and also has outputs, so this amount could be per unit or a total. Say which in the column per: total, unit or functional-unit."
                            .formatted(row.id()));
        }
        if (per == Per.TOTAL || per == null && process != null) {
            if (process == null) {
                throw new Refusal(
                        "no-outputs",
                        row.cell("per"),
                        "total",
                        "'%s' has no outputs for this to be a total of. Add them, or write unit.".formatted(row.id()));
            }
            if (named.isEmpty()) {
                return new Place(totalsOf(process, flow), 1);
            }
            // The named output was refused, or none was made and the row's amount is 0. Neither needs a further error.
            if (!process.outputs.containsKey(named)
                    && (context.faults().containsKey(activityRows.key())
                            || row instanceof ExchangeRow exchangeRow
                                    && exchangeRow.amount() == 0
                                    && isUnmade(named))) {
                return new Place(process.totals, 1);
            }
            UnitProcess.Produced output = output(row, named);
            return new Place(output.node, 1 / output.amount);
        }
        if (item != null && (named.isEmpty() || named.equals(activityRows.key()))) {

            return new Place(
                    item,
                    scale(row, activityRows.key(), isProduct ? Set.of() : unitsOfItem.apply(activityRows.key()), item));
        }
        UnitProcess.Produced output = output(row, named);
        return new Place(
                output.node,
                scale(
                        row,
                        Words.key(output.rows.get(0).item()),
                        output.rows.stream().map(made -> made.measure().unit()).collect(Collectors.toSet()),
                        output.node));
    }

    private static Node totalsOf(UnitProcess process, @Nullable Flow flow) {
        return flow != null && flow.isBiogenicCarbonDioxide() ? process.biogenicCarbon : process.totals;
    }

    /** Rows "per 1,000 kg" beside an output of 1,000 kg are the activity's totals. */
    private boolean isAllThatIsMade(BillTerms terms) {
        return activityRows.outputs().stream()
                .anyMatch(output -> output.type() == InputRow.OutputType.PRODUCT
                        && Math.abs(output.amount()
                                        - terms.baseQuantity()
                                                * output.measure()
                                                        .per(terms.baseUnit())
                                                        .orElse(Double.NaN)
                                                * (terms.baseUnit().equals(Unit.UNKNOWN)
                                                        ? output.measure()
                                                                .unit()
                                                                .size()
                                                        : 1))
                                <= 1e-9 * output.amount());
    }

    /** The factor from an amount per one base unit of a bill to an amount per unit of its parent. */
    public static double perBaseUnit(InputRow.WithAttributes row, Node parent) throws Refusal {
        Unit base = row.attributes().terms().baseUnit();
        return base.equals(Unit.UNKNOWN)
                ? 1
                : 1
                        / parent.measure()
                                .per(base)
                                .orElseThrow(() -> new Refusal(
                                        "unit-mismatch",
                                        row.figureCell(),
                                        base.symbol(),
                                        "This row is per %s of '%s', which is counted in %s. Give that its unit and mass_kg in the products table, so that the two convert."
                                                .formatted(
                                                        base,
                                                        row.id(),
                                                        parent.measure().unit())));
    }

    private double scale(InputRow.WithAttributes row, String key, Set<Unit> units, Node node) throws Refusal {
        if (!row.attributes().terms().baseUnit().equals(Unit.UNKNOWN)) {
            return perBaseUnit(row, node);
        }
        if (row.attributes().per() == Per.FUNCTIONAL_UNIT) {
            InputRow.Product product = context.input().products().get(key);
            if (product == null) {
                throw new Refusal(
                        "not-a-product",
                        row.cell("per"),
                        "functional-unit",
                        "Only a product has a functional unit. Accepted here: unit, total.");
            }
            return 1 / product.referenceAmount();
        }
        if (units.size() > 1) {
            throw new Refusal(
                    "ambiguous-unit",
                    row.idCell(),
                    row.id(),
                    "This row is per one unit, but the item is counted in %s. Use one unit for it, or list it in the products table."
                            .formatted(units.stream().map(Unit::symbol).sorted().collect(Collectors.joining(" and "))));
        }
        return units.isEmpty()
                ? 1
                : 1 / node.measure().per(units.iterator().next()).orElse(1);
    }

    private UnitProcess.Produced output(InputRow.WithAttributes row, String named) throws Refusal {
        List<UnitProcess.Produced> all = process == null ? List.of() : List.copyOf(process.outputs.values());
        List<UnitProcess.Produced> fitting = all.stream()
                .filter(made -> named.isEmpty()
                        ? made.isProduct()
                        : Words.key(made.rows.get(0).item()).equals(named))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (isUnmade(named)) {
            throw new Refusal(
                    "zero-output",
                    row.cell("for"),
                    row.attributes().output(),
                    "None of this output was made, so nothing can carry the row. Clear this cell to share the row between the other outputs.");
        }
        throw new Refusal(
                "unknown-output",
                row.cell("for"),
                row.attributes().output(),
                "The column for must name one output of '%s'. Accepted: %s."
                        .formatted(
                                row.id(),
                                all.isEmpty()
                                        ? "a blank, as it has none"
                                        : Words.some(all.stream()
                                                .map(made -> made.rows.get(0).item())
                                                .toList())));
    }

    private boolean isUnmade(String item) {
        return activityRows.outputs().stream()
                .anyMatch(row -> row.amount() == 0 && Words.key(row.item()).equals(item));
    }
}
