package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Dimension;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import footprint.standards.api.RuleRow;
import java.util.Objects;
import java.util.stream.Stream;

/** Electricity by the method's hierarchy, with on-site generation (PEF method, 4.4.2). */
public record Electricity(RowContext context, double amount, Supplier supplier, OnSite onSite) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "electricity",
            "activity* amount* unit* location contract supplier_mix full_tracking mix_stated claim_unique same_period own_meter on_site generated certificates_sold subdivided stage class for per year period ter ger tir p dataset_ter dataset_ger",
            Electricity::parse);
    static final Role RESIDUAL = Role.of("residual-mix");
    static final Role CONSUMPTION = Role.of("consumption-mix");

    /** What the supplier offers, and whether its instruments meet the criteria of 4.4.2.2. */
    record Supplier(String contract, String mix, boolean fullTracking, boolean criteriaMet, boolean ownMeter) {}

    record OnSite(String dataset, double generated, boolean certificatesSold, boolean subdivided) {}

    private static Electricity parse(Fields row) {
        row.unit(Dimension.ENERGY);
        if (row.raw("on_site").isEmpty()) {
            row.forbid("generated", "unless on_site names the generation's dataset");
        } else {
            row.require("generated", "with on_site");
        }
        if (RowContext.of(row).attributes().stage() == Stage.USE) {
            Stream.of("contract", "supplier_mix", "on_site")
                    .forEach(column -> row.forbid(column, "in the use stage, which takes the consumption mix"));
        }
        boolean met = Stream.of("mix_stated", "claim_unique", "same_period")
                        .filter(row::isYes)
                        .count()
                == 3;
        return new Electricity(
                RowContext.of(row),
                Fields.given(row.notNegative("amount")),
                new Supplier(
                        row.text("contract"),
                        row.text("supplier_mix"),
                        row.isYes("full_tracking"),
                        met,
                        row.isYes("own_meter")),
                new OnSite(
                        row.text("on_site"),
                        row.orZero("generated"),
                        row.isYes("certificates_sold"),
                        !Boolean.FALSE.equals(row.yesOrNo("subdivided"))));
    }

    @Override
    public String section() {
        return "PEF 4.4.2";
    }

    @Override
    public String topic() {
        return attributes().stage() + " " + attributes().location();
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        warnOfRepeat(out);
        if (attributes().stage() == Stage.USE) {
            if (attributes().location().isEmpty()
                    && !out.activity().isProduct()
                    && out.activity().hasNeighbourWith(Market.class)) {
                throw refusal(
                        "missing-value",
                        "location",
                        "",
                        "Markets belong to a product. Book its use under the product's id, or give a location here.");
            }
            if (attributes().location().isEmpty()) {
                Market.draw(out.citing("PEF 4.4.2.6"), CONSUMPTION, kilowattHours(amount), "electricity in use");
            } else {
                out.exchanges().role(CONSUMPTION, attributes().location(), kilowattHours(amount), "electricity in use");
            }
            return;
        }
        String location = attributes().location().isEmpty()
                ? out.activity().location()
                : attributes().location();
        double kept = Math.min(amount, onSite.generated);
        if (!onSite.dataset.isEmpty()) {
            generate(out.citing("PEF 4.4.2.7"), kept, location);
        }
        buy(out.citing("PEF 4.4.2.1"), amount - kept, location);
    }

    private void generate(Modelling out, double kept, String location) throws Refusal {
        if (onSite.certificatesSold) {
            out.exchanges()
                    .role(RESIDUAL, location, kilowattHours(kept), "own generation whose certificates were sold");
            return;
        }
        out.exchanges()
                .item(
                        "on_site",
                        onSite.dataset,
                        onSite.subdivided ? kept : onSite.generated,
                        attributes().unit(),
                        "own generation");
        if (!onSite.subdivided) {
            out.exchanges().role(RESIDUAL, location, -kilowattHours(onSite.generated - kept), "credit for the surplus");
        }
    }

    private void buy(Modelling out, double bought, String location) throws Refusal {
        boolean contract = !supplier.contract.isEmpty() && (supplier.fullTracking || supplier.criteriaMet);
        if (contract || !supplier.mix.isEmpty() && supplier.criteriaMet) {
            out.exchanges()
                    .item(
                            contract ? "contract" : "supplier_mix",
                            contract ? supplier.contract : supplier.mix,
                            bought,
                            attributes().unit(),
                            contract ? "the supplier's product" : "the supplier's total mix");
            if (out.activity().isProduct() || !attributes().output().isEmpty()) {
                out.disclosures()
                        .finding(
                                PefRequirement.ELECTRICITY_PER_PRODUCT,
                                supplier.ownMeter ? Finding.Verdict.PASS : Finding.Verdict.FAIL,
                                supplier.ownMeter
                                        ? "Each product that has its own electricity has its own site, meter or bills."
                                        : "One product may have its own electricity only with its own site, meter or bills. Write yes in own_meter, or book the row under the whole activity.");
            }
            return;
        }
        if (!(supplier.contract + supplier.mix).isEmpty()) {
            out.disclosures()
                    .warn(
                            "criteria-not-met",
                            supplier.contract.isEmpty() ? "supplier_mix" : "contract",
                            "The residual mix was used instead, since mix_stated, claim_unique and same_period are not all yes (PEF method, 4.4.2.2).");
        }
        if (location.isEmpty()) {
            out.parameters().assume("share of the regional residual-mix, as no location is given", 1, "share");
        }
        out.exchanges().role(RESIDUAL, location, kilowattHours(bought), "residual mix");
    }

    private double kilowattHours(double stated) {
        return stated * attributes().unit().size() / RESIDUAL.measure().unit().size();
    }

    /** The very same amount in both tables is most likely one meter reading. */
    private void warnOfRepeat(Modelling out) {
        out.activity().inputs().stream()
                .map(Input::row)
                .filter(row -> concerns(row.attributes())
                        && row.attributes().unit().dimension() == Dimension.ENERGY
                        && row.stage()
                                == Objects.requireNonNullElse(attributes().stage(), Stage.MANUFACTURING)
                        && Math.abs(row.amount()
                                                * row.attributes().unit().size()
                                                / (amount * attributes().unit().size())
                                        - 1)
                                < 1e-9)
                .findFirst()
                .ifPresent(row -> out.disclosures()
                        .warn(
                                "counted-twice",
                                "amount",
                                "The row at %s has the same amount of energy, and both count. If it is the same electricity, keep one. If not, give the two rows different labels in the column period."
                                        .formatted(row.cell("amount"))));
    }
}
