package footprint.output.export;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.conformance.CutOffCheck;
import footprint.interpretation.contribution.Contributor;
import footprint.output.ilcd.Reference;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Product footprints by the PACT Technical Specifications 3.0. They carry climate change alone, from cradle to gate. */
public final class Pact {
    private static final JsonMapper JSON = new JsonMapper();
    private static final double CO2_OF_CARBON = 44.0 / 12;
    private static final MathContext DIGITS = new MathContext(12);

    private Pact() {}

    /** What a product lacks for one; nothing if it can be written. */
    public static List<String> missingOf(Exported exported) {
        return new PactFacts(exported).missing();
    }

    /** One footprint stands alone, and several form a list as PACT's interface returns it. Each must stop at the gate and lack nothing. */
    public static byte[] of(List<Exported> all, Instant created) {
        List<ObjectNode> footprints =
                all.stream().map(exported -> footprintOf(exported, created)).toList();
        ObjectNode list = JSON.createObjectNode();
        list.putArray("data").addAll(footprints);
        return JSON.writerWithDefaultPrettyPrinter()
                .writeValueAsBytes(footprints.size() == 1 ? footprints.get(0) : list);
    }

    private static ObjectNode footprintOf(Exported exported, Instant created) {
        var facts = new PactFacts(exported);
        ObjectNode content = JSON.createObjectNode().put("companyName", exported.fact(Field.OWNER));
        facts.list(Field.COMPANY_IDS).forEach(content.putArray("companyIds")::add);
        content.put(
                "productDescription",
                exported.fact(Field.DESCRIPTION).isEmpty()
                        ? exported.product().title()
                        : exported.fact(Field.DESCRIPTION));
        facts.list(Field.PRODUCT_IDS).forEach(content.putArray("productIds")::add);
        content.put("productNameCompany", exported.product().title())
                .put(
                        "comment",
                        exported.description()
                                + " The primary data share counts the direct emissions that the company and its suppliers report; every dataset counts as secondary.")
                .set("pcf", carbonOf(exported, facts));
        // A footprint may never change under its id, so the id follows from all that it says.
        String stamp = created.truncatedTo(ChronoUnit.SECONDS).toString();
        return JSON.createObjectNode()
                .put("id", asRandom(Reference.uuidOf("pact", stamp, content.toString())))
                .put("specVersion", "3.0.0")
                .put("created", stamp)
                .put("status", "Active")
                .setAll(content);
    }

    /** PACT asks for a UUID of version 4. */
    private static String asRandom(String uuid) {
        return uuid.substring(0, 14) + "4" + uuid.substring(15);
    }

    private static ObjectNode carbonOf(Exported exported, PactFacts facts) {
        PactFacts.Declared unit = facts.unit().orElseThrow();
        Impacts scores = exported.perUnit().times(unit.units());
        double climate = scores.get(Indicator.CLIMATE_CHANGE);
        double uptake = -CO2_OF_CARBON * facts.biogenicCarbon() * unit.units();
        int year = Integer.parseInt(exported.fact(Field.REFERENCE_YEAR));
        ObjectNode pcf = JSON.createObjectNode()
                .put("declaredUnitOfMeasurement", unit.name())
                .put("declaredUnitAmount", "1")
                .put("productMassPerDeclaredUnit", decimal(facts.kilograms() * unit.units()))
                .put("referencePeriodStart", year + "-01-01T00:00:00Z")
                .put("referencePeriodEnd", year + 1 + "-01-01T00:00:00Z");
        if (Set.of(Locale.getISOCountries()).contains(exported.fact(Field.LOCATION))) {
            pcf.put("geographyCountry", exported.fact(Field.LOCATION));
        }
        pcf.put("boundaryProcessesDescription", exported.about().boundary())
                .put("pcfExcludingBiogenicUptake", decimal(climate))
                .put("pcfIncludingBiogenicUptake", decimal(climate + uptake))
                .put("fossilCarbonContent", decimal(facts.fossilCarbon() * unit.units()))
                .put("biogenicCarbonContent", decimal(facts.biogenicCarbon() * unit.units()))
                .put("biogenicCO2Uptake", decimal(uptake));
        // PACT has no field for a part that is below zero.
        Stream.of(
                        Map.entry("fossilGhgEmissions", Indicator.CLIMATE_CHANGE_FOSSIL),
                        Map.entry("landUseChangeGhgEmissions", Indicator.CLIMATE_CHANGE_LAND_USE),
                        Map.entry("biogenicNonCO2Emissions", Indicator.CLIMATE_CHANGE_BIOGENIC))
                .filter(part -> scores.get(part.getValue()) >= 0)
                .forEach(part -> pcf.put(part.getKey(), decimal(scores.get(part.getValue()))));
        pcf.put("packagingEmissionsIncluded", facts.includesPackaging().orElseThrow())
                .put("ccsTechnologicalCO2CaptureIncluded", Boolean.parseBoolean(exported.fact(Field.CARBON_CAPTURE)));
        pcf.putArray("ipccCharacterizationFactors")
                .add(exported.assessor().method().edition().name().startsWith("EF 3.0") ? "AR5" : "AR6");
        facts.standards().forEach(pcf.putArray("crossSectoralStandards")::add);
        return pcf.put("exemptedEmissionsPercent", decimal(100 * exemptedShare(exported)))
                .put("allocationRulesDescription", exported.about().allocation())
                .put("primaryDataShare", decimal(100 * primaryShare(exported)));
    }

    static double exemptedShare(Exported exported) {
        double omitted = new CutOffCheck(
                        exported.assessor().model().cutOffs(),
                        exported.assessor().method())
                .omittedFrom(exported.result())
                .get(Indicator.CLIMATE_CHANGE);
        return omitted == 0
                ? 0
                : omitted / (omitted + Math.abs(exported.result().total().get(Indicator.CLIMATE_CHANGE)));
    }

    /** Each process counts without its sign, so that a credit cannot push the share past 100%. */
    private static double primaryShare(Exported exported) {
        Map<Boolean, Double> byKind = Contributor.of(
                        exported.assessor().contributions().of(exported.result()))
                .stream()
                .collect(Collectors.partitioningBy(
                        Contributor::isDataset,
                        Collectors.summingDouble(process -> Math.abs(process.score(Indicator.CLIMATE_CHANGE)))));
        double primary = requireNonNull(byKind.get(false));
        return primary == 0 ? 0 : primary / (primary + requireNonNull(byKind.get(true)));
    }

    private static String decimal(double value) {
        return new BigDecimal(value).round(DIGITS).stripTrailingZeros().toPlainString();
    }
}
