package footprint.standards.fertiliser;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Modelling;
import footprint.standards.api.Purchase;
import footprint.standards.circular.Formula;
import footprint.standards.circular.Rates;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A feedstock of the fertiliser plant. Its status at its producer's gate decides which burdens it brings (5.2.1). */
public record Feedstock(
        RowContext context,
        String name,
        Status status,
        double kilograms,
        String item,
        String virgin,
        Rates rates,
        boolean mineral)
        implements FertiliserRow {
    public static final RuleTable TABLE = RuleTable.of(
            "feedstocks",
            "activity* name* amount* unit* price* status item virgin r1 a q_in mineral for per year period ter ger tir p dataset_ter dataset_ger",
            Feedstock::parse);
    static final String MINERAL = "mineral additives";

    enum Status {
        CO_PRODUCT,
        RESIDUAL,
        WASTE
    }

    /** A gate fee is a price of 0, and earns no credit. */
    private static Feedstock parse(Fields row) {
        boolean priced = row.number("price") > 0;
        Status status = row.choice("status", priced ? Status.CO_PRODUCT : Status.RESIDUAL);
        if (priced != (status == Status.CO_PRODUCT) && !row.isRefused()) {
            row.refuse(
                    "contradiction",
                    "status",
                    priced
                            ? "What has a price above 0 is a co-product (5.2.1)."
                            : "What has no price is residual or waste (5.2.1).");
        }
        if (status == Status.RESIDUAL) {
            row.forbid("item", "for a residual, which brings no burden");
        } else {
            row.require(
                    "item",
                    status == Status.WASTE
                            ? "for a waste: the dataset of its collection and recycling"
                            : "for a co-product: what makes it");
        }
        if (status != Status.WASTE) {
            Stream.of("virgin", "r1", "a", "q_in").forEach(column -> row.forbid(column, "unless the status is waste"));
        }
        if (Fields.given(row.share("r1")) < 1) {
            row.require("virgin", "where r1 is below 1");
        }
        return new Feedstock(
                RowContext.of(row),
                row.text("name"),
                status,
                Fields.given(row.notNegative("amount"))
                        * row.unit(Dimension.MASS).size(),
                row.text("item"),
                row.text("virgin"),
                Rates.parse(row),
                row.isYes("mineral"));
    }

    @Override
    public String buys() {
        return item;
    }

    @Override
    public List<String> amountColumns() {
        return List.of("amount");
    }

    @Override
    public String section() {
        return "Novafert 5.2.1";
    }

    @Override
    public String topic() {
        return Words.key(name);
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public boolean comesFirst() {
        return true;
    }

    @Override
    public boolean variesByRules() {
        return status == Status.WASTE;
    }

    /**
     * Checks the feedstock's source, since an output to which its producer gives no value would come free of burden.
     */
    private void checkSource(ActivityView activity) throws Refusal {
        for (InputRow.Output source : activity.outputsOf(item)) {
            if (source.type() == InputRow.OutputType.RESIDUE
                    || source.allocationData().role() == InputRow.AnimalProduct.MANURE
                            && !(Fields.given(source.price()) > 0)
                    || Fields.given(source.price()) == 0) {
                throw refusal(
                        "contradiction",
                        "price",
                        "",
                        "This is bought at a price, but is a residue or has no price at %s. Give it its price there, as a product (5.2.1)."
                                .formatted(source.cell("item")));
            }
        }
    }

    @Override
    public void apply(Modelling any) throws Refusal {
        Modelling out = any.in(Stage.RAW_MATERIALS).as(mineral ? MINERAL : "");

        if (status == Status.CO_PRODUCT) {
            checkSource(out.activity());
        }
        if (status != Status.WASTE) {
            out.exchanges()
                    .buy(
                            Purchase.of(
                                            status == Status.RESIDUAL ? "" : "item",
                                            status == Status.RESIDUAL ? name : item,
                                            kilograms,
                                            Measure.KILOGRAM)
                                    .called(name),
                            "co-product");
            return;
        }
        boolean cutOff = out.standard().cutsOffFeedstock();
        if (rates.a() == null && !cutOff) {
            out.parameters().assume("a", 0.5, "share");
        }
        var formula = new Formula(
                cutOff ? 1 : Objects.requireNonNullElse(rates.a(), 0.5),
                Objects.requireNonNullElse(rates.r1(), 1.0),
                Math.min(1, Objects.requireNonNullElse(rates.qualityIn(), 1.0)),
                0,
                0,
                0);

        out.exchanges()
                .buy(
                        Purchase.of("item", item, kilograms, Measure.KILOGRAM)
                                .weighted(formula.recycled(), formula.withA(1).recycled())
                                .as(Purchase.Form.COLLECTED)
                                .called(name),
                        cutOff ? "recycling: R1, cut off" : "recycling: R1 A");
        if (!virgin.isEmpty()) {
            out.exchanges()
                    .buy(
                            Purchase.of("virgin", virgin, kilograms, Measure.KILOGRAM)
                                    .weighted(formula.virgin(), formula.withA(1).virgin())
                                    .as(Purchase.Form.TERM),
                            cutOff ? "virgin: 1 - R1, cut off" : "virgin: (1 - R1) + R1 (1 - A) Qin");
        }
    }
}
