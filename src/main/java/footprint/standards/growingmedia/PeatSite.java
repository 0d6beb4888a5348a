package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Statement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.InputKind;
import footprint.standards.api.Modelling;
import footprint.standards.api.Parameters;
import footprint.standards.pef.Electricity;
import footprint.standards.pef.LandUseChange;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One year of a peat site, or of one of its types of peat (5.2.1). Five consecutive ones are pooled with the site's
 * outputs, so that a mean is divided by a mean.
 *
 * @param ditches the hectares of the whole site's
 */
public record PeatSite(
        RowContext context,
        Climate climate,
        double harvested,
        double ditches,
        @Nullable Double siteArea,
        double density,
        double moisture,
        boolean toWater,
        double abandonedCarbon,
        Clearing clearing,
        boolean statesHistory)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "peat-sites",
            "activity* year* climate* harvested_ha* ditches_ha* density_kg_m3* moisture* land_history* site_ha water_emissions water_table_m carbon_kg_m3 converted_ha converted_in carbon_loss_kg_ha location ter ger tir p for",
            PeatSite::parse);
    private static final Emission PEAT = new Emission("e2fba107-6555-11dd-ad8b-0800200c9a66", "", "");
    private static final Emission METHANE = Emission.toAir("methane (fossil)");
    private static final Emission OCCUPATION = new Emission("mineral extraction site", "land", "");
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
        Double siteArea = row.positive("site_ha");
        // The area of a site with several types is the sum of their rows, which is not known yet.
        double whole =
                Objects.requireNonNullElse(siteArea, row.raw("for").isEmpty() ? harvested : Double.POSITIVE_INFINITY);
        double ditches = Fields.given(row.notNegative("ditches_ha"));
        double moisture = Fields.given(Mix.moisture(row, "moisture"));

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
                ditches,
                siteArea,
                Fields.given(row.positive("density_kg_m3")),
                moisture,
                row.isYes("water_emissions"),
                row.orZero("water_table_m") * M2_PER_HA * row.orZero("carbon_kg_m3"),
                new Clearing(
                        row.orZero("converted_ha") * row.orZero("carbon_loss_kg_ha"),
                        row.whole("converted_in", 1000, 2200)),
                Statement.says(row.text("land_history")));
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
        List<PeatSite> site = out.activity().rows(PeatSite.class).stream()
                .sorted(Comparator.comparingInt(PeatSite::year))
                .toList();
        List<PeatSite> years = new PeatTypes(site).of(attributes().output());
        boolean isLast = this == years.get(years.size() - 1);
        if (years.size() < YEARS
                || years.get(years.size() - 1).year() - years.get(0).year() != YEARS - 1
                || out.activity().years() != YEARS) {
            if (out.activity().isFaulty() || !isLast) {
                out.exchanges().serveOthers();
                return;
            }
            throw refusal(
                    "too-few-years",
                    "year",
                    String.valueOf(year()),
                    "A peat site needs five consecutive years, here and in its outputs. It has %s here."
                            .formatted(years.stream()
                                    .map(row -> String.valueOf(row.year()))
                                    .collect(Collectors.joining(", "))));
        }
        double allHarvested = harvestedOnSite(site);
        emitGases(out, ditches * harvested / (siteArea != null ? siteArea : allHarvested));
        out.exchanges().emit(OCCUPATION, harvested * M2_PER_HA, "occupation");

        extract(out, cubicMetres(out.activity()) * density / 1000);
        emitLasting(out, years, site, harvested / allHarvested);
        if (isLast) {
            checkYears(out);
            if (years.stream().noneMatch(PeatSite::statesHistory)) {
                out.disclosures()
                        .finding(
                                GrowingMediaRequirement.PEAT,
                                Verdict.FAIL,
                                "Say in land_history what the site '%s' was before peat was harvested there."
                                        .formatted(id()));
            }
            checkEnergy(out, years);
        }
    }

    int year() {
        return attributes().year();
    }

    /** The hectares of all the site's types in this row's year. */
    private double harvestedOnSite(List<PeatSite> site) throws Refusal {
        List<PeatSite> types = site.stream().filter(row -> row.year() == year()).toList();
        if (attributes().output().isEmpty() && new PeatTypes(site).areNamed()) {
            throw refusal(
                    "missing-value",
                    "for",
                    "",
                    "Other rows of this site name their type of peat, so this one must too.");
        }
        if (types.get(0).ditches != ditches) {
            throw refusal(
                    "contradiction",
                    "ditches_ha",
                    Words.figure(ditches),
                    "The row at %s gives other ditches for this year. Write the whole site's on each type's row; they are shared by area."
                            .formatted(types.get(0).cell("ditches_ha")));
        }
        double sum = types.stream().mapToDouble(PeatSite::harvested).sum();
        if (siteArea != null ? sum > siteArea * (1 + 1e-9) : ditches > sum) {
            throw refusal(
                    "out-of-range",
                    siteArea != null ? "site_ha" : "ditches_ha",
                    Words.figure(siteArea != null ? siteArea : ditches),
                    "The site's types of peat take %s ha in this year. The site cannot be smaller, nor its ditches larger."
                            .formatted(Words.figure(sum)));
        }
        return sum;
    }

    /** The mean harvest of a year. */
    private double cubicMetres(ActivityView activity) throws Refusal {
        var peat = new Measure(Units.of("m3"), density);
        if (attributes().output().isEmpty()) {
            return activity.made(peat);
        }
        double sum = 0;
        for (InputRow.Output row : activity.outputsOf(attributes().output())) {
            if (Words.key(row.id()).equals(Words.key(id()))) {
                sum += row.amount()
                        / (row.year() == 0 ? 1 : YEARS)
                        * peat.per(row.measure())
                                .orElseThrow(() -> new Refusal(
                                        "unit-mismatch",
                                        row.cell("unit"),
                                        row.measure().unit().symbol(),
                                        "Count peat by volume or by mass."));
            }
        }
        return sum;
    }

    private void emitGases(Modelling out, double ownDitches) throws Refusal {
        Parameters factors = out.parameters();
        double soil = factors.value("peat.carbon");
        double stockpile = factors.value("peat.stockpile");
        double field = factors.value("peat.methane.field");
        double ditch = factors.value("peat.methane.ditch");
        double nitrogen = factors.value("peat.nitrous-oxide");
        out.exchanges()
                .emit(
                        Emission.FOSSIL_CO2,
                        harvested
                                * ((soil + factors.value("peat.dissolved." + Words.label(climate)))
                                                * 1000
                                                * Emission.CO2_PER_C
                                        + stockpile),
                        "field and stockpiles");
        out.exchanges().emit(METHANE, harvested * field + ownDitches * ditch, "field and ditches");
        out.exchanges().emit(Emission.NITROUS_OXIDE, harvested * nitrogen * Emission.N2O_PER_N, "field");
    }

    private void emit(Modelling out, Emission emission, double tonnes, String parameter, String why) throws Refusal {
        out.exchanges().emit(emission, tonnes * out.parameters().value(parameter), why);
    }

    /** The study table's year is known only later, and is judged by {@link PeatYearsCheck}. */
    private void checkYears(Modelling out) {
        int jobYear = out.activity().settings().lastYear();
        if (jobYear != Integer.MAX_VALUE) {
            boolean recent = year() >= jobYear - 1;
            out.disclosures()
                    .finding(
                            GrowingMediaRequirement.PEAT,
                            recent ? Verdict.PASS : Verdict.FAIL,
                            recent ? PeatYearsCheck.PASSED : PeatYearsCheck.otherYears(this, jobYear));
        }
    }

    private void checkEnergy(Modelling out, List<PeatSite> years) {
        ActivityView activity = out.activity();
        List<ExchangeAttributes> energy = Stream.concat(
                        activity.inputs().stream()
                                .filter(input -> input.amount() > 0 && InputKind.isEnergy(input.row()))
                                .map(input -> input.row().attributes()),
                        activity.rows(Electricity.class).stream()
                                .filter(power -> power.amount() > 0)
                                .map(Electricity::attributes))
                .toList();
        List<String> lacking = years.stream()
                .filter(row -> energy.stream().noneMatch(row::overlaps))
                .map(row -> String.valueOf(row.year()))
                .toList();
        out.disclosures()
                .finding(
                        GrowingMediaRequirement.PEAT_HARVESTING,
                        lacking.isEmpty() ? Verdict.PASS : Verdict.NOT_CHECKED,
                        lacking.isEmpty()
                                ? "Each peat site has its fuel or electricity for all five years."
                                : "No fuel or electricity was found for the peat site '%s' in %s. Add it to inputs."
                                        .formatted(id(), String.join(", ", lacking)));
    }

    /** Abandonment and each clearing hold for the site, so they count in all five years, whichever rows state them. */
    private void emitLasting(Modelling out, List<PeatSite> years, List<PeatSite> site, double ofSite) throws Refusal {
        double left = abandonedCarbon > 0
                ? abandonedCarbon
                : Stream.concat(site.stream(), years.stream())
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
        Stream.concat(site.stream(), Stream.of(this))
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
                                        ofSite * each.getValue() * Emission.CO2_PER_C,
                                        study - each.getKey(),
                                        out.parameters().value("land-use-change.years")))
                                .sum(),
                        "land use change");
    }

    /** The peat itself, and Table 5-8. That table's other rows to air would repeat the field's gases and the fuel. */
    private void extract(Modelling out, double tonnes) throws Refusal {
        if (out.activity().statedEmissions().entrySet().stream()
                .noneMatch(stated -> stated.getValue().uuid().equals(PEAT.flow())
                        && concerns(stated.getKey().attributes()))) {
            out.exchanges().emit(PEAT, tonnes * 1000 * out.parameters().value("peat.heating-value"), "peat extracted");
        }
        emit(out, Emission.toAir("particles (PM2.5)"), tonnes, "peat.dust.fine", "dust");
        emit(out, Emission.toAir("particles (PM2.5 - PM10)"), tonnes, "peat.dust.medium", "dust");
        emit(out, Emission.toAir("particles (> PM10)"), tonnes, "peat.dust.coarse", "dust");
        if (toWater) {
            emit(out, Emission.PHOSPHORUS_TO_WATER, tonnes, "peat.water.phosphorus", "drainage water");
            emit(
                    out,
                    Emission.toWater("nitrogen, total (excluding N2)"),
                    tonnes,
                    "peat.water.nitrogen",
                    "drainage water");
            emit(out, Emission.toWater("ammonia"), tonnes, "peat.water.ammonia", "drainage water");
        }
    }
}
