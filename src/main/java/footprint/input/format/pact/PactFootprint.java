package footprint.input.format.pact;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Locations;
import footprint.input.xml.Limit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** One product footprint, as a dataset that gives climate change alone (PACT Technical Specifications 3.0). */
final class PactFootprint {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?\\d{1,30}(\\.\\d{1,40})?([eE][+-]?\\d{1,2})?");
    private static final String ASK = " Ask its sender for a corrected footprint in PACT 3.";
    private static final int YEARS_VALID = 3;
    private static final double PARTS_TOLERANCE = 0.01;

    private final JsonNode root;
    private final JsonNode pcf;
    private final Cell place;
    private final String id;
    private final boolean version2;
    private final List<Problem> defects = new ArrayList<>();

    PactFootprint(JsonNode root, Cell place) {
        this.root = root;
        this.place = place;
        pcf = root.path("pcf");
        id = Stream.of(text(root, "id"), text(root, "productNameCompany"))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(place.toString());
        version2 = text(root, "specVersion").startsWith("2.");
    }

    boolean isDeprecated() {
        return text(root, "status").equalsIgnoreCase("Deprecated");
    }

    /** The product's name, the same with the company's, and the product's ids. */
    List<String> names() {
        String name = text(root, "productNameCompany");
        String company = text(root, "companyName");
        return Stream.concat(
                        Stream.of(name, name.isEmpty() || company.isEmpty() ? "" : name + " | " + company),
                        texts(root, "productIds"))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** It gives up the names that are taken by a footprint that replaces it. Call it once. */
    ProcessDataset dataset(Set<String> taken) {
        List<String> names =
                names().stream().filter(name -> !taken.contains(name)).toList();
        String name = names.isEmpty() ? id : names.get(0);
        checkStatus();
        String unit = text(pcf, version2 ? "declaredUnit" : "declaredUnitOfMeasurement")
                .replaceFirst("^ton kilomet(er|re)$", "tkm");
        double amount = amount();
        double mass = decimal("productMassPerDeclaredUnit") / amount;
        checkMass(unit, mass);
        List<ProcessDataset.Result> results = results();
        checkScope();
        var quality = new DatasetQuality(Ratings.UNKNOWN, validUntil(), null);
        String location = Stream.of("geographyCountrySubdivision", "geographyCountry", "geographyRegionOrSubregion")
                .map(field -> text(pcf, field))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("GLO");
        return new ProcessDataset(
                place,
                id,
                new ProcessDataset.Description(
                        name,
                        names.stream().skip(1).toList(),
                        Locations.parse(location).orElse(location),
                        "PACT footprint",
                        mass > 0 && Double.isFinite(mass) ? mass : null),
                ProcessDataset.Type.LCI_RESULT,
                new DatasetExchange(DatasetFlow.of(id, name, FlowType.PRODUCT, unit), false, amount),
                List.of(),
                results,
                quality,
                new ProcessDataset.Declarations(
                        false, false, text(root, "comment").contains("Illustrative:"), List.of()),
                List.copyOf(defects));
    }

    private void checkStatus() {
        if (!text(root, "specVersion").matches("(?s)[23]\\..*")) {
            fault("Its specVersion is '%s', and only PACT 3 and 2 are read.".formatted(text(root, "specVersion")));
        }
        if (isDeprecated()) {
            defects.add(
                    Problem.error(
                            "deprecated-footprint",
                            place,
                            id,
                            "Its sender has withdrawn it (status Deprecated). Ask for the footprint that replaces it, and remove this one."));
        } else if (!text(root, "status").matches("(?i)|active")) {
            fault("Its status is '%s', neither Active nor Deprecated.".formatted(text(root, "status")));
        }
    }

    /** Senders of version 2 differ on whether results are for one declared unit or for the whole amount, so only an amount of 1 is safe. */
    private double amount() {
        String field = version2 ? "unitaryProductAmount" : "declaredUnitAmount";
        double amount = decimal(field);
        if (!(amount > 0)) {
            fault("Its %s is missing or not above 0.".formatted(field));
        } else if (version2 && amount != 1) {
            fault(
                    "It is in PACT 2 with an amount of %s, which leaves open whether its result is for that amount or for one unit."
                            .formatted(Words.figure(amount)));
        }
        return amount;
    }

    private void checkMass(String unit, double massOfOne) {
        if (unit.equals("kilogram") && massOfOne > 0 && Math.abs(massOfOne - 1) > PARTS_TOLERANCE) {
            defects.add(Problem.warning(
                    "doubtful-footprint",
                    place,
                    id,
                    "Its productMassPerDeclaredUnit differs from its declared amount in kg. Its results were taken to be for the declared amount."
                            + ASK));
        }
    }

    /** EF gives no credit for carbon that the product has taken up, so the total is the one that excludes it. */
    private List<ProcessDataset.Result> results() {
        String field = version2 ? "pCfExcludingBiogenic" : "pcfExcludingBiogenicUptake";
        double total = decimal(field);
        if (Double.isNaN(total)) {
            fault("It gives no %s.".formatted(field));
        }
        double fromSoil = decimal("landManagementBiogenicCO2Emissions");
        var results = new EnumMap<>(Map.of(
                Indicator.CLIMATE_CHANGE_FOSSIL,
                decimal("fossilGhgEmissions"),
                Indicator.CLIMATE_CHANGE_BIOGENIC,
                decimal("biogenicNonCO2Emissions"),
                Indicator.CLIMATE_CHANGE_LAND_USE,
                decimal(version2 ? "dLucGhgEmissions" : "landUseChangeGhgEmissions")
                        + (Double.isNaN(fromSoil) ? 0 : fromSoil)));
        results.values().removeIf(part -> part.isNaN());
        double sum = results.values().stream().mapToDouble(Double::doubleValue).sum();
        if ((results.size() == 3 ? Math.abs(sum - total) : sum - total) > PARTS_TOLERANCE * Math.abs(total)
                && !results.isEmpty()) {
            defects.add(Problem.warning(
                    "doubtful-footprint",
                    place,
                    id,
                    "Its fossil, biogenic and land use parts add up to %s kg CO2 eq, but its total is %s. The total is used, and the parts are unknown.%s"
                            .formatted(Words.figure(sum), Words.figure(total), ASK)));
            results.clear();
        }
        results.put(Indicator.CLIMATE_CHANGE, total);
        return results.entrySet().stream()
                .map(result -> ProcessDataset.Result.of(result.getKey(), result.getValue()))
                .toList();
    }

    private void checkScope() {
        var departures = new ArrayList<String>();
        List<String> reports = Stream.of(
                        "ipccCharacterizationFactors", "ipccCharacterizationFactorsSources", "characterizationFactors")
                .flatMap(field -> texts(pcf, field))
                .filter(report -> !report.equals("AR6"))
                .distinct()
                .toList();
        if (!reports.isEmpty()) {
            departures.add("it uses the factors of %s, where EF 3.1 has those of AR6"
                    .formatted(String.join(" and ", reports)));
        }
        double exempted = decimal("exemptedEmissionsPercent");
        if (exempted > 0) {
            departures.add("it leaves out %s%% of emissions".formatted(Words.figure(exempted)));
        }
        if (text(pcf, "packagingEmissionsIncluded").equals("false")) {
            departures.add("it leaves out packaging");
        }
        if (decimal("outboundLogisticsGhgEmissions") > 0) {
            departures.add("its delivery to you is stated apart, and was not added");
        }
        if (Stream.of("landManagementBiogenicCO2Removals", "technologicalCO2Removals")
                .anyMatch(field -> Math.abs(decimal(field)) > 0)) {
            departures.add("its total is net of removals, which EF reports apart");
        }
        if (!departures.isEmpty()) {
            defects.add(Problem.warning(
                    "footprint-scope",
                    place,
                    id,
                    "Its climate change is used as it stands, but %s. Ask its sender for a footprint by EF 3.1, or add what is missing as inputs of your own."
                            .formatted(String.join("; ", departures))));
        }
    }

    /** Without a stated end, a footprint is valid for three years after its reference period. An end on 1 January closes the year before. */
    private int validUntil() {
        String stated = text(root, "validityPeriodEnd");
        String end = stated.isEmpty() ? text(pcf, "referencePeriodEnd") : stated;
        try {
            return end.isEmpty()
                    ? 0
                    : LocalDate.parse(end.replaceFirst("(?s)[Tt ].*", ""))
                                    .minusDays(1)
                                    .getYear()
                            + (stated.isEmpty() ? YEARS_VALID : 0);
        } catch (DateTimeException e) {
            defects.add(Problem.warning(
                    "doubtful-footprint",
                    place,
                    id,
                    "'%s' is no date, so its validity is unknown.%s".formatted(end, ASK)));
            return 0;
        }
    }

    /** NaN if the field is absent. PACT writes decimals as texts, but some senders write numbers. */
    private double decimal(String field) {
        String text = text(pcf, field);
        if (DECIMAL.matcher(text).matches()) {
            return Double.parseDouble(text);
        }
        if (!text.isEmpty() || pcf.path(field).isContainer()) {
            fault("Its %s, '%s', is no number with a decimal point.".formatted(field, text));
        }
        return Double.NaN;
    }

    private void fault(String message) {
        defects.add(Problem.error("faulty-footprint", place, id, message + ASK));
    }

    private static String text(JsonNode parent, String field) {
        return textOf(parent.path(field));
    }

    private static Stream<String> texts(JsonNode parent, String field) {
        JsonNode node = parent.path(field);
        return (node.isArray() ? node.valueStream() : Stream.of(node))
                .map(PactFootprint::textOf)
                .filter(text -> !text.isEmpty());
    }

    private static String textOf(JsonNode node) {
        String text = node.isString() || node.isNumber() || node.isBoolean() ? Words.trim(node.asString()) : "";
        Limit.CELL_LENGTH.check(text.length());
        return text;
    }
}
