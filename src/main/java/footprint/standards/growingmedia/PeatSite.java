package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.pef.LandUseChange;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One year of a peat site (5.2.1). Five consecutive ones are pooled with the site's outputs, so that a mean is divided by a mean. */
public record PeatSite(
        RowContext context,
        Climate climate,
        double harvested,
        double ditches,
        double density,
        boolean toWater,
        double abandonedCarbon,
        Clearing clearing)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "peat-sites",
            "activity* year* climate* harvested_ha* ditches_ha* density_kg_m3* moisture* land_history* site_ha water_emissions water_table_m carbon_kg_m3 converted_ha converted_in carbon_loss_kg_ha location ter ger tir p",
            PeatSite::parse);
    private static final int YEARS = 5;
    private static final double M2_PER_HA = 10_000;

    /** The site's climate zone. Other zones have no default for dissolved carbon. */
    enum Climate {
        BOREAL,
        TEMPERATE
    }

    record Clearing(double kilogramsOfCarbon, int year) {}

    private static PeatSite parse(Fields row) {
        double harvested = Fields.given(row.positive("harvested_ha"));
        double whole = Objects.requireNonNullElse(row.positive("site_ha"), harvested);
        double ditches = Fields.given(row.notNegative("ditches_ha"));
        Mix.moisture(row, "moisture");
        row.text("land_history");
        if (ditches > whole || harvested > whole) {
            row.refuse(
                    "out-of-range",
                    ditches > whole ? "ditches_ha" : "harvested_ha",
                    "This is part of the site's area, %s ha, and cannot be larger.".formatted(Words.figure(whole)));
        }
        if (!row.raw("water_table_m").isEmpty()) {
            row.require("carbon_kg_m3", "for a site that will be abandoned");
        }
        if (!row.raw("converted_ha").isEmpty()) {
            Stream.of("converted_in", "carbon_loss_kg_ha").forEach(column -> row.require(column, "with converted_ha"));
        }
        return new PeatSite(
                RowContext.of(row),
                row.choice("climate", Climate.BOREAL),
                harvested,
                ditches * harvested / whole,
                Fields.given(row.positive("density_kg_m3")),
                row.isYes("water_emissions"),
                row.orZero("water_table_m") * M2_PER_HA * row.orZero("carbon_kg_m3"),
                new Clearing(
                        row.orZero("converted_ha") * row.orZero("carbon_loss_kg_ha"),
                        row.whole("converted_in", 1000, 2200)));
    }

    @Override
    public String section() {
        return "GMEFG 5.2.1";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public int pooledYears() {
        return YEARS;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        List<PeatSite> years = out.activity().rows(PeatSite.class).stream()
                .sorted(Comparator.comparingInt(row -> row.attributes().year()))
                .toList();
        int last = years.get(years.size() - 1).attributes().year();
        if (years.size() < YEARS
                || last - years.get(0).attributes().year() != YEARS - 1
                || out.activity().years() != YEARS) {
            if (out.activity().isFaulty() || this != years.get(years.size() - 1)) {
                out.exchanges().serveOthers();
                return;
            }
            throw refusal(
                    "too-few-years",
                    "year",
                    String.valueOf(last),
                    "A peat site needs five consecutive years, here and in its outputs. It has %s here."
                            .formatted(years.stream()
                                    .map(row -> String.valueOf(row.attributes().year()))
                                    .collect(Collectors.joining(", "))));
        }
        out.exchanges()
                .emit(
                        Emission.FOSSIL_CO2,
                        harvested
                                * ((out.parameters().value("peat.carbon")
                                                        + out.parameters()
                                                                .value("peat.dissolved." + Words.label(climate)))
                                                * 1000
                                                * Emission.CO2_PER_C
                                        + out.parameters().value("peat.stockpile")),
                        "field and stockpiles");
        out.exchanges()
                .emit(
                        Emission.toAir("methane (fossil)"),
                        harvested * out.parameters().value("peat.methane.field")
                                + ditches * out.parameters().value("peat.methane.ditch"),
                        "field and ditches");
        out.exchanges()
                .emit(
                        Emission.NITROUS_OXIDE,
                        harvested * out.parameters().value("peat.nitrous-oxide") * Emission.N2O_PER_N,
                        "field");
        out.exchanges().emit(new Emission("mineral extraction site", "land", ""), harvested * M2_PER_HA, "occupation");
        extract(out, out.activity().made(new Measure(Units.of("m3"), density)) * density / 1000);
        emitLasting(out, years);
        out.disclosures()
                .finding(
                        GrowingMediaRequirement.PEAT,
                        Verdict.PASS,
                        "The peat site has five years, its land history, density and moisture.");
    }

    /** Abandonment and each clearing hold for the site, so they count in all five years, whichever rows state them. */
    private void emitLasting(Modelling out, List<PeatSite> years) throws Refusal {
        double left = abandonedCarbon > 0
                ? abandonedCarbon
                : years.stream()
                        .mapToDouble(PeatSite::abandonedCarbon)
                        .filter(carbon -> carbon > 0)
                        .reduce(0, (one, later) -> later);
        if (left > 0) {
            out.exchanges()
                    .emit(
                            Emission.FOSSIL_CO2,
                            harvested
                                    * left
                                    * Emission.CO2_PER_C
                                    / out.parameters().value("peat.abandoned-years"),
                            "oxidation after the site is abandoned");
        }
        var cleared = new TreeMap<Integer, Double>();
        Stream.concat(years.stream(), Stream.of(this))
                .map(PeatSite::clearing)
                .filter(each -> each.kilogramsOfCarbon > 0)
                .forEach(each -> cleared.put(each.year, each.kilogramsOfCarbon));
        // The study's year is the one after the five that are pooled.
        int study = years.get(years.size() - 1).attributes().year() + 1;
        out.exchanges()
                .emit(
                        Emission.LAND_USE_CO2,
                        cleared.entrySet().stream()
                                .mapToDouble(each -> LandUseChange.yearly(
                                        each.getValue() * Emission.CO2_PER_C,
                                        study - each.getKey(),
                                        out.parameters().value("land-use-change.years")))
                                .sum(),
                        "land use change");
    }

    /** Table 5-8. Its other rows to air would repeat the field's gases and the fuel. */
    private void extract(Modelling out, double tonnes) throws Refusal {
        out.exchanges()
                .emit(
                        Emission.toAir("particles (PM2.5)"),
                        tonnes * out.parameters().value("peat.dust.fine"),
                        "dust");
        out.exchanges()
                .emit(
                        Emission.toAir("particles (PM2.5 - PM10)"),
                        tonnes * out.parameters().value("peat.dust.medium"),
                        "dust");
        out.exchanges()
                .emit(
                        Emission.toAir("particles (> PM10)"),
                        tonnes * out.parameters().value("peat.dust.coarse"),
                        "dust");
        if (toWater) {
            out.exchanges()
                    .emit(
                            Emission.PHOSPHORUS_TO_WATER,
                            tonnes * out.parameters().value("peat.water.phosphorus"),
                            "drainage water");
            out.exchanges()
                    .emit(
                            Emission.toWater("nitrogen, total (excluding N2)"),
                            tonnes * out.parameters().value("peat.water.nitrogen"),
                            "drainage water");
            out.exchanges()
                    .emit(
                            Emission.toWater("ammonia"),
                            tonnes * out.parameters().value("peat.water.ammonia"),
                            "drainage water");
        }
    }
}
