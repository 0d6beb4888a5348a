package footprint.standards.fertiliser;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import footprint.standards.api.Nutrients;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** A fertiliser's analysis (3.5.1). Contents are shares of the mass as sold, and NaN where they are not given. */
public record Analysis(
        RowContext context,
        Map<String, Double> contents,
        Map<String, Double> metals,
        Map<String, String> texts,
        double density)
        implements FertiliserRow {
    public Analysis {
        contents = Collections.unmodifiableMap(contents);
        metals = Collections.unmodifiableMap(metals);
        texts = Collections.unmodifiableMap(texts);
    }

    private static final List<String> METALS = List.of("cu", "zn", "cr", "mg", "fe");
    /** How far the forms of nitrogen, each measured and rounded apart, may miss their total. */
    private static final double ROUNDING = 0.1;

    private static final List<String> TEXTS = List.of("state", "description", "application_method");
    public static final RuleTable TABLE = RuleTable.of(
            "analyses",
            "product* basis* organic_c* n_total* moisture n_soluble n_mineral n_organic phosphorus p2o5 potassium k2o density_kg_m3 state description application_method cu_mg_kg zn_mg_kg cr_mg_kg mg_mg_kg fe_mg_kg other_contents",
            Analysis::parse);

    private static Analysis parse(Fields row) {
        boolean dry = row.oneOf("basis", List.of("wet", "dry")).equals("dry");
        if (dry) {
            row.require("moisture", "to bring a dry basis to the mass as sold");
        }
        Stream.of("phosphorus p2o5", "potassium k2o")
                .map(pair -> pair.split(" "))
                .filter(pair -> row.raw(pair[0]).isEmpty())
                .forEach(pair -> row.require(pair[1], "unless %s is given; write 0 for none".formatted(pair[0])));
        Stream.of("phosphorus", "p2o5", "potassium", "k2o").forEach(row::share);
        double asSold = dry ? 1 - Fields.given(row.number("moisture", n -> n >= 0 && n < 1, "a share under 100%")) : 1;
        var contents = new LinkedHashMap<String, Double>();
        Stream.of("organic_c", "n_total", "n_soluble", "n_mineral", "n_organic")
                .forEach(column -> contents.put(column, asSold * Fields.given(row.share(column))));
        contents.put("phosphorus", asSold * Nutrients.element(row, "phosphorus", "p2o5", Nutrients.P_PER_P2O5));
        contents.put("potassium", asSold * Nutrients.element(row, "potassium", "k2o", Nutrients.K_PER_K2O));
        Stream.of("n_soluble", "n_mineral", "n_organic")
                .filter(column -> row.number(column) > row.number("n_total"))
                .forEach(column -> row.refuse(
                        "out-of-range",
                        column,
                        "This is part of the total nitrogen, and cannot be more than n_total."));
        var metals = new LinkedHashMap<String, Double>();
        METALS.forEach(metal -> metals.put(metal, asSold * Fields.given(row.notNegative(metal + "_mg_kg"))));
        var texts = new LinkedHashMap<String, String>();
        Stream.concat(TEXTS.stream(), Stream.of("other_contents"))
                .forEach(column -> texts.put(column, row.text(column)));
        return new Analysis(RowContext.of(row), contents, metals, texts, Fields.given(row.positive("density_kg_m3")));
    }

    double content(String name) {
        return requireNonNull(contents.get(name));
    }

    @Override
    public String section() {
        return "Novafert 3.5.1";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double kilograms = out.activity().netKilograms();
        out.disclosures().alsoPer("kg N", kilograms * content("n_total"));
        if (!Double.isNaN(content("n_soluble"))) {
            out.disclosures().alsoPer("kg soluble N", kilograms * content("n_soluble"));
        }
        out.disclosures().alsoPer("kg P", kilograms * content("phosphorus"));
        out.disclosures().alsoPer("kg K", kilograms * content("potassium"));
        texts.forEach((column, text) -> {
            if (!text.isEmpty()) {
                out.disclosures().report(column.replace('_', ' '), Double.NaN, "", text);
            }
        });
        report(out, Map.of("apparent density", density), "kg per m3");
        report(out, contents, "kg per kg as sold");
        report(out, metals, "mg per kg as sold");
        out.disclosures().containCarbon(kilograms * content("organic_c"));
        out.exchanges().serveOthers();
    }

    /** It holds for the analysed product alone, and not for those that it goes into. */
    Finding finding() {
        List<String> missing = Stream.of(
                        TEXTS.stream().filter(column -> !Statement.says(texts.getOrDefault(column, ""))),
                        Stream.of("density_kg_m3").filter(column -> Double.isNaN(density)),
                        Stream.of("n_mineral", "n_organic").filter(column -> Double.isNaN(content(column))),
                        Stream.of("cu", "zn", "cr")
                                .filter(metal ->
                                        requireNonNull(metals.get(metal)).isNaN())
                                .map(metal -> metal + "_mg_kg"))
                .flatMap(Function.identity())
                .toList();
        // Magnesium and iron stand in both the required and the optional list.
        boolean whole = metals.values().stream().noneMatch(value -> value.isNaN());
        if (!missing.isEmpty()) {
            return lacking(Verdict.FAIL, "The analysis lacks %s.".formatted(String.join(", ", missing)));
        }
        if (Math.abs(content("n_mineral") + content("n_organic") - content("n_total"))
                > ROUNDING * content("n_total")) {
            return lacking(Verdict.FAIL, "n_mineral and n_organic must add up to n_total, to within a tenth of it.");
        }
        return whole
                ? new Finding(FertiliserRequirement.ANALYSIS, Verdict.PASS, "The analysis is complete.")
                : lacking(Verdict.NOT_CHECKED, "The analysis lacks magnesium or iron, which may be required.");
    }

    private Finding lacking(Verdict verdict, String message) {
        return new Finding(FertiliserRequirement.ANALYSIS, verdict, "%s See %s.".formatted(message, idCell()));
    }

    private static void report(Modelling out, Map<String, Double> figures, String unit) {
        figures.forEach((name, value) -> {
            if (!value.isNaN()) {
                out.disclosures().report(name.replace('_', ' '), value, unit, "");
            }
        });
    }
}
