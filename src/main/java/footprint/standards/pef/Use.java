package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Refusal;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A process in the use stage: a scenario of Annex D, or the user's own item (PEF method, 4.4.7).
 *
 * @param reference under the delta approach, what the reference product needs
 */
public record Use(
        RowContext context,
        String scenario,
        String item,
        double amount,
        @Nullable Approach approach,
        double reference,
        boolean dependent)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "use",
            "product* scenario item amount unit approach reference dependent per dataset_ter dataset_ger",
            Use::parse);

    enum Approach {
        MAIN_FUNCTION,
        DELTA
    }

    private static Use parse(Fields row) {
        if (row.raw("item").isEmpty()) {
            row.require("scenario", "unless the row names an item");
            row.forbid("unit", "for a scenario, whose amount counts runs, hours or kWh");
        } else {
            row.forbid("scenario", "where the row names an item");
            Stream.of("amount", "unit").forEach(column -> row.require(column, "with an item"));
        }
        Approach approach = row.choice("approach", Approach.class);
        if (approach == Approach.DELTA) {
            row.require("reference", "for the delta approach");
        } else {
            row.forbid("reference", "unless the approach is delta");
        }
        return new Use(
                RowContext.of(row),
                row.oneOf("scenario", UseSteps.SCENARIOS.keySet()),
                row.text("item"),
                Objects.requireNonNullElse(row.notNegative("amount"), 1.0),
                approach,
                row.orZero("reference"),
                !Boolean.FALSE.equals(row.yesOrNo("dependent")));
    }

    @Override
    public String section() {
        return "PEF 4.4.7";
    }

    @Override
    public Joining joining() {
        return Joining.PARTS;
    }

    @Override
    public String topic() {
        return scenario;
    }

    @Override
    public boolean suits(InputRow.Product product) {
        return product.kind() == InputRow.Kind.FINAL;
    }

    @Override
    public void apply(Modelling any) throws Refusal {
        Modelling out = any.in(Stage.USE);
        out.activity().product();
        double counted = Math.max(0, amount - reference);
        out.disclosures()
                .finding(
                        PefRequirement.USE_APPROACH,
                        approach == null ? Finding.Verdict.NOT_CHECKED : Finding.Verdict.PASS,
                        approach == null
                                ? "Declare main-function or delta in the column approach; the whole amount was counted."
                                : "The approach to the use stage is declared.");
        if (!dependent) {
            out.disclosures()
                    .report(
                            "left out of use as independent of the product",
                            amount,
                            attributes().unit().symbol(),
                            scenario + item);
        } else if (item.isEmpty()) {
            UseSteps.run(out.citing("PEF Annex D"), scenario, counted);
        } else {
            out.activity().inputs().stream()
                    .filter(input -> input.row().stage() == Stage.USE
                            && input.item().equals(out.activity().idOf(item)))
                    .findFirst()
                    .ifPresent(input -> out.disclosures()
                            .warn(
                                    "counted-twice",
                                    "item",
                                    "The row at %s has this item in the use stage too, and both count. Keep its whole use in one of the two tables."
                                            .formatted(input.row().cell("item"))));
            out.exchanges()
                    .item(
                            "item",
                            item,
                            counted,
                            attributes().unit(),
                            approach == Approach.DELTA ? "use above the reference" : "use");
        }
    }

    @Override
    public boolean isPastGate() {
        return true;
    }

    @Override
    public String takes() {
        return item;
    }
}
