package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.InputKind;
import footprint.standards.api.Maker;
import footprint.standards.api.Modelling;
import footprint.standards.api.Purchase;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A part of a mix by volume (5.1.1).
 *
 * @param producedMoisture where it is made drier or wetter than it is mixed
 * @param carbon kg of peat carbon in one m3 of it
 * @param nutrients kg of N, P and K in one m3 of it
 */
public record Constituent(
        RowContext context,
        String item,
        Kind kind,
        double share,
        double density,
        double moisture,
        double producedMoisture,
        double carbon,
        Npk nutrients,
        boolean hasData,
        String origin)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "constituents",
            "product* item* kind* share* density_kg_m3* moisture* origin* produced_moisture carbon_fraction carbon_kg_m3 n_kg_m3 p_kg_m3 k_kg_m3 no_data ter ger tir p dataset_ter dataset_ger",
            Constituent::parse);

    enum Kind {
        PEAT,
        COIR,
        WOOD,
        BARK,
        COMPOST,
        STONE_WOOL,
        PERLITE,
        OTHER
    }

    record Npk(double nitrogen, double phosphorus, double potassium) {}

    private static Constituent parse(Fields row) {
        Kind kind = row.choice("kind", Kind.OTHER);
        double density = Fields.given(row.positive("density_kg_m3"));
        double moisture = Fields.given(Mix.moisture(row, "moisture"));
        String origin = row.location("origin");
        if (kind != Kind.PEAT) {
            Stream.of("carbon_fraction", "carbon_kg_m3")
                    .forEach(column -> row.forbid(column, "for anything but peat, since other carbon is biogenic"));
        } else if (row.raw("carbon_kg_m3").isEmpty()) {
            row.require("carbon_fraction", "for peat, unless carbon_kg_m3 is given; the guideline has no default");
        } else {
            row.forbid("carbon_fraction", "where carbon_kg_m3 is given");
        }
        if (kind != Kind.OTHER && row.isYes("no_data")) {
            row.forbid("no_data", "for this kind, which must have a dataset or a model (5.2.8)");
        }
        return new Constituent(
                RowContext.of(row),
                row.text("item"),
                kind,
                Fields.given(row.share("share")),
                density,
                moisture,
                Objects.requireNonNullElse(Mix.moisture(row, "produced_moisture"), moisture),
                row.orZero("carbon_kg_m3")
                        + density * (1 - moisture) * Objects.requireNonNullElse(row.share("carbon_fraction"), 0.0),
                new Npk(row.orZero("n_kg_m3"), row.orZero("p_kg_m3"), row.orZero("k_kg_m3")),
                !row.isYes("no_data"),
                origin);
    }

    @Override
    public String buys() {
        return item;
    }

    @Override
    public List<String> amountColumns() {
        return List.of("share");
    }

    @Override
    public String kindBought() {
        return Words.label(kind);
    }

    @Override
    public String section() {
        return "GMEFG 5.1.1";
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        requireMix(out);
    }

    /** Dry matter is conserved between its making and the mixing (5.2). A peat site gives its own density and moisture. */
    Purchase purchase(double cubicMetres, ActivityView activity) {
        double dry = density * (1 - moisture);
        var stated = new Harvest(dry / (1 - producedMoisture), dry);
        Optional<Harvest> ofSites = Harvest.of(activity.makersOf(item), stated);
        Harvest source = ofSites.orElse(stated);
        var asProduced = new Measure(Units.of("m3"), source.fresh());
        return Purchase.of("item", item, cubicMetres * (dry / source.dry()), asProduced)
                .weighed(ofSites.isEmpty() && producedMoisture != moisture)
                .from(origin);
    }

    /** A supplier's own data replace a dataset, so they must follow the guideline's model of that kind (5.2.1, 5.2.2). */
    void checkMakers(Modelling out) {
        for (Maker maker : out.activity().makersOf(item)) {
            boolean buysIt = !maker.rows(Mix.class).isEmpty()
                    || maker.exchangeRows().stream().anyMatch(Constituent::isRawMaterial);
            if (kind == Kind.PEAT && maker.rows(PeatSite.class).isEmpty() && !buysIt) {
                out.disclosures()
                        .finding(
                                GrowingMediaRequirement.PEAT,
                                Verdict.FAIL,
                                "'%s' supplies peat, but buys none and has no rows in peat-sites, so its field emissions are not modelled."
                                        .formatted(maker.id()));
            }
            if (kind == Kind.COIR
                    && maker.rows(Coir.class).isEmpty()
                    && maker.rows(Mix.class).isEmpty()) {
                out.disclosures()
                        .finding(
                                GrowingMediaRequirement.COIR,
                                Verdict.NOT_CHECKED,
                                "'%s' supplies coir and has no row in the coir table. Check that the study says where it is grown, processed and buffered."
                                        .formatted(maker.id()));
            }
        }
    }

    /** Whether a row buys a material, and not energy, water or packaging. */
    static boolean isRawMaterial(ExchangeRow row) {
        Dimension dimension = row.attributes().unit().dimension();
        InputRow.Fate fate = row.attributes().fate();
        return !row.isEmission()
                && row.amount() > 0
                && row.stage().isUpToGate()
                && (dimension == Dimension.MASS || dimension == Dimension.VOLUME)
                && fate != InputRow.Fate.PACKAGING
                && fate != InputRow.Fate.WASTE
                && !InputKind.isEnergy(row)
                && !InputKind.isWater(row.subject());
    }
}
