package footprint.standards.fertiliser;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.FieldFactors;
import footprint.standards.api.Maker;
import footprint.standards.api.Modelling;
import footprint.standards.api.Purchase;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One hectare's dose of a fertiliser, delivered and spread (7). It is a product of its own, which a crop can take as an input. */
public record Application(
        RowContext context,
        String item,
        double kilograms,
        String method,
        Climate climate,
        @Nullable NitrogenForm nitrogen,
        Fuel fuel,
        boolean phosphorusToSoil,
        Map<String, Double> admixtures,
        double permanentCarbon)
        implements FertiliserRow {
    public Application {
        admixtures = Collections.unmodifiableMap(admixtures);
    }

    public static final RuleTable TABLE = RuleTable.of(
            "applications",
            "product* item* kg_ha* method* climate nitrogen fuel unit delivery_per_t spreading_per_ha euro_class reference phosphorus_to limestone dolomite urea permanent_carbon location ter ger tir p dataset_ter dataset_ger",
            Application::parse);
    static final String PRODUCTION = "fertiliser";
    static final String DELIVERY = "delivery";
    static final String FIELD = "field use";

    enum Climate {
        WET,
        DRY,
        UNKNOWN
    }

    record Fuel(String dataset, double perTonne, double perHectare, boolean documented, boolean statesSpreading) {}

    private static Application parse(Fields row) {
        if (row.orZero("delivery_per_t") + row.orZero("spreading_per_ha") > 0) {
            Stream.of("fuel", "unit").forEach(column -> row.require(column, "with an amount of fuel"));
        }
        Map<String, Double> admixtures = Stream.of("limestone", "dolomite", "urea")
                .collect(Collectors.toMap(
                        Function.identity(),
                        column -> Objects.requireNonNullElse(row.share(column), 0.0),
                        Double::sum,
                        TreeMap::new));
        return new Application(
                RowContext.of(row),
                row.text("item"),
                Fields.given(row.positive("kg_ha")),
                row.text("method"),
                row.choice("climate", Climate.UNKNOWN),
                row.choice("nitrogen", NitrogenForm.class),
                new Fuel(
                        row.text("fuel"),
                        row.orZero("delivery_per_t"),
                        row.orZero("spreading_per_ha"),
                        row.whole("euro_class", 1, 6) != 0 && Statement.says(row.text("reference")),
                        !row.raw("spreading_per_ha").isEmpty()),
                row.oneOf("phosphorus_to", List.of("water", "soil")).equals("soil"),
                admixtures,
                Objects.requireNonNullElse(row.share("permanent_carbon"), 0.0));
    }

    @Override
    public String buys() {
        return item;
    }

    @Override
    public List<String> amountColumns() {
        return List.of("kg_ha");
    }

    @Override
    public String section() {
        return "Novafert 7.3";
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
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        InputRow.Product product = out.activity().product();
        if (product.kind() != InputRow.Kind.SERVICE || product.measure().unit().dimension() != Dimension.AREA) {
            throw refusal(
                    "excluded-stage",
                    "product",
                    id(),
                    "Field use never enters the gate result. List the application as a product of its own, with the unit ha and the kind service.");
        }
        double hectares = product.measure().unit().size() / Units.of("ha").size();
        double mass = hectares * kilograms;
        out.in(Stage.RAW_MATERIALS)
                .as(PRODUCTION)
                .exchanges()
                .buy(Purchase.of("item", item, mass, Measure.KILOGRAM), "dose");
        String fertiliser = analysed(out.activity());
        Analysis analysis = out.activity().rowsOf(fertiliser, Analysis.class).stream()
                .findFirst()
                .orElseThrow(() -> refusal(
                        "missing-value", "item", item, "This fertiliser has no usable row in the analyses table."));
        if (fuel.perTonne > 0) {
            out.in(Stage.RAW_MATERIALS)
                    .as(DELIVERY)
                    .citing("Novafert 7.2")
                    .exchanges()
                    .item(
                            "fuel",
                            fuel.dataset,
                            mass / 1000 * fuel.perTonne,
                            attributes().unit(),
                            "fuel per tonne delivered");
        }
        Modelling field = out.in(Stage.MANUFACTURING).as(FIELD);
        if (fuel.perHectare > 0) {
            field.exchanges()
                    .item(
                            "fuel",
                            fuel.dataset,
                            hectares * fuel.perHectare,
                            attributes().unit(),
                            "spreading");
        }
        FieldFactors factors = factors(out, formOf(out, fertiliser, analysis));
        factors.emitNitrogen(field, mass * analysis.content("n_total"), "nitrogen applied");
        factors.emitPhosphorus(field, mass * analysis.content("phosphorus"));
        for (var admixture : admixtures.entrySet()) {
            FieldFactors.emitCarbon(field, admixture.getKey(), mass * admixture.getValue());
        }
        out.disclosures().report("application method", Double.NaN, "", method);
        if (permanentCarbon > 0) {
            out.disclosures()
                    .report(
                            "carbon stored for over 100 years",
                            mass * analysis.content("organic_c") * permanentCarbon * Emission.CO2_PER_C,
                            "kg CO2",
                            "Not netted against the footprint.");
        }
    }

    /** The item, or the one fertiliser that it stands for. */
    private String analysed(ActivityView activity) {
        List<Maker> makers = activity.makersOf(item);
        return makers.size() == 1 && makers.get(0).share() > 1 - 1e-9
                ? activity.namesBehind(item).stream()
                        .filter(name -> !activity.rowsOf(name, Analysis.class).isEmpty())
                        .findFirst()
                        .orElse(item)
                : item;
    }

    private NitrogenForm formOf(Modelling out, String fertiliser, Analysis analysis) {
        if (nitrogen == null) {
            return NitrogenForm.of(out, fertiliser, analysis, admixtures.getOrDefault("urea", 0.0) > 0);
        }
        if (nitrogen == NitrogenForm.ORGANIC && NitrogenForm.isInorganic(analysis)) {
            out.disclosures()
                    .warn(
                            "mineral-nitrogen",
                            "nitrogen",
                            "The analysis of '%s' shows no organic nitrogen, but the organic factors were used as written here. Clear this cell, or correct the analysis."
                                    .formatted(item));
        }
        return nitrogen;
    }

    /** These hold for the application alone, and not for what takes it as an input. */
    List<Finding> findings() {
        return List.of(
                Finding.of(
                        FertiliserRequirement.APPLICATION_DATA,
                        fuel.perTonne > 0 && fuel.documented,
                        "The delivery of every dose is company data.",
                        "The delivery of '%s' needs %s. See %s."
                                .formatted(
                                        item,
                                        fuel.perTonne > 0
                                                ? "its euro_class and a reference"
                                                : "its fuel in delivery_per_t",
                                        idCell())),
                Finding.of(
                        FertiliserRequirement.FIELD_USE,
                        fuel.statesSpreading,
                        "Every dose has its field emissions and the fuel that spreads it.",
                        "The spreading of '%s' needs its fuel in spreading_per_ha, or 0 if it takes none. See %s."
                                .formatted(item, idCell())));
    }

    /** Tables 11 to 14. The share that volatilises and the ammonia are printed apart, and do not quite agree. */
    private FieldFactors factors(Modelling out, NitrogenForm nitrogenForm) {
        String form = nitrogenForm == NitrogenForm.SYNTHETIC ? "synthetic" : "organic";
        String inWetClimate = nitrogenForm == NitrogenForm.ORGANIC ? ".organic" : ".synthetic";
        double direct = out.parameters()
                .value("fertiliser.direct." + Words.label(climate) + (climate == Climate.WET ? inWetClimate : ""));
        return FieldFactors.ipcc(
                        out.parameters().value("fertiliser.volatilised." + form),
                        out.parameters().value("fertiliser.leached"),
                        direct,
                        out.parameters().value("fertiliser.nitrous-oxide.volatilised"),
                        out.parameters().value("fertiliser.nitrous-oxide.leached"))
                .withAmmonia(out.parameters().value("fertiliser.ammonia." + form))
                .withRunOff(phosphorusToSoil ? Double.NaN : out.parameters().value("fertiliser.phosphorus"));
    }

    @Override
    public Unit unitTaken() {
        return Measure.KILOGRAM.unit();
    }
}
