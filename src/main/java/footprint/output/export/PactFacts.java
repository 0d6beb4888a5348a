package footprint.output.export;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow.Field;
import footprint.input.table.Fields;
import footprint.interpretation.conformance.Intermediates;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.math.NumberUtils;

/** What a PACT footprint needs besides a result. Nothing is assumed, so each fact that is missing stops the export. */
record PactFacts(Exported exported) {
    private static final Pattern URN = Pattern.compile("(?i)urn:[a-z0-9][a-z0-9-]{0,31}:\\S+");
    private static final List<String> STANDARDS = List.of(
            "ISO14067",
            "ISO14083",
            "ISO14040-44",
            "GHGP-Product",
            "PEF",
            "PACT-1.0",
            "PACT-2.0",
            "PACT-3.0",
            "PAS2050");

    /** By our symbols. Of two with one dimension, the product's own is taken, and else the first. */
    private static final List<Map.Entry<String, String>> UNITS = List.of(
            Map.entry("kg", "kilogram"),
            Map.entry("l", "liter"),
            Map.entry("m3", "cubic meter"),
            Map.entry("kWh", "kilowatt hour"),
            Map.entry("MJ", "megajoule"),
            Map.entry("tkm", "ton kilometer"),
            Map.entry("m2", "square meter"),
            Map.entry("piece", "piece"),
            Map.entry("h", "hour"));

    /** One of PACT's units, and how many of the product's own it is. */
    record Declared(String name, double units) {}

    Optional<Declared> unit() {
        Unit own = exported.product().measure().unit();
        return UNITS.stream()
                .filter(unit -> Units.of(unit.getKey()).dimension() == own.dimension())
                .min(Comparator.comparing(unit -> !unit.getKey().equals(own.symbol())))
                .map(unit ->
                        new Declared(unit.getValue(), Units.of(unit.getKey()).size() / own.size()));
    }

    /** Of one of its own units. Energy, transport and services have none. */
    double kilograms() {
        double known = exported.result().studied().kilograms();
        boolean isWeightless = exported.product().kind() == InputRow.Kind.SERVICE
                || List.of(Dimension.ENERGY, Dimension.FREIGHT, Dimension.TIME)
                        .contains(exported.product().measure().unit().dimension());
        return Double.isNaN(known) && isWeightless ? 0 : known;
    }

    double biogenicCarbon() {
        return Fields.given(new Intermediates(exported.assessor().model()).carbonOf(exported.product()));
    }

    double fossilCarbon() {
        return NumberUtils.toDouble(exported.fact(Field.FOSSIL_CARBON_KG), Double.NaN);
    }

    List<String> list(Field field) {
        return Stream.of(exported.fact(field).split("[\\s;,]+"))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }

    List<String> standards() {
        List<String> stated = list(Field.CROSS_SECTORAL_STANDARDS);
        return stated.isEmpty() && exported.product().standard().equals(StandardId.PEF) ? List.of("PEF") : stated;
    }

    /** As it is stated, or else yes if a row up to the gate is packaging. */
    Optional<Boolean> includesPackaging() {
        String stated = exported.fact(Field.PACKAGING_INCLUDED);
        return stated.isEmpty()
                ? Optional.of(true).filter(any -> hasPackagingRow())
                : Optional.of(Boolean.parseBoolean(stated));
    }

    private boolean hasPackagingRow() {
        return exported.result().studied().item().exchanges().stream()
                .anyMatch(exchange -> exchange.origin() instanceof ExchangeRow row
                        && row.attributes().fate() == InputRow.Fate.PACKAGING
                        && row.stage().isUpToGate());
    }

    /** A sentence for each, which says where to give it. */
    List<String> missing() {
        if (exported.result().studied().node().kind() == Node.Kind.BLEND) {
            return List.of("A single product: this is the mean of a group. Export its products.");
        }
        var found = new ArrayList<String>();
        BiConsumer<Boolean, String> need = (isGiven, sentence) -> found.addAll(isGiven ? List.of() : List.of(sentence));
        Impacts total = exported.result().total();
        need.accept(
                !exported.fact(Field.OWNER).isEmpty(), "The company's name: give the field owner in the study table.");
        Map.of(Field.COMPANY_IDS, "urn:lei:CODE", Field.PRODUCT_IDS, "urn:gtin:CODE").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(ids -> need.accept(
                        !list(ids.getKey()).isEmpty()
                                && list(ids.getKey()).stream().allMatch(URN.asMatchPredicate()),
                        "Its identifiers: give the field %s in the study table, as one or more URNs such as %s."
                                .formatted(Words.label(ids.getKey()), ids.getValue())));
        need.accept(
                !exported.fact(Field.REFERENCE_YEAR).isEmpty(),
                "The year of its data: give the field reference-year in the study table.");
        need.accept(
                unit().isPresent(),
                "A unit that PACT allows: it is counted in %s, and PACT knows only masses, volumes, energy, tkm, areas, pieces and hours."
                        .formatted(exported.product().measure().unit()));
        need.accept(!Double.isNaN(kilograms()), "The mass of one unit: give mass_kg in the products table.");
        need.accept(
                !Double.isNaN(biogenicCarbon()),
                "The biogenic carbon in one unit: give biogenic_carbon_kg in the products table, with 0 if it holds none.");
        need.accept(
                !Double.isNaN(fossilCarbon()),
                "The fossil carbon in one unit: give the field fossil-carbon-kg in the study table, with 0 if it holds none.");
        need.accept(
                !(kilograms() > 0 && biogenicCarbon() + fossilCarbon() > kilograms() * (1 + 1e-9)),
                "Carbon contents that fit: one unit weighs %s kg, and biogenic_carbon_kg and fossil-carbon-kg add up to more. Give them as carbon, and not as CO2."
                        .formatted(Words.figure(kilograms())));
        need.accept(
                includesPackaging().isPresent(),
                "Whether its packaging is counted: no row has the fate packaging, so give the field packaging-included in the study table, as yes or no.");
        need.accept(
                includesPackaging().orElse(true) || !hasPackagingRow(),
                "One answer on its packaging: a row with the fate packaging is counted, but the field packaging-included says no. Set it to yes for this product.");
        need.accept(
                !exported.fact(Field.CARBON_CAPTURE).isEmpty(),
                "Whether CO2 is captured and stored up to the gate: give the field carbon-capture in the study table, as yes or no.");
        need.accept(
                !standards().isEmpty() && STANDARDS.containsAll(standards()),
                "The general standards that it follows: give the field cross-sectoral-standards in the study table. Accepted: %s."
                        .formatted(String.join(", ", STANDARDS)));
        need.accept(
                !Double.isNaN(total.get(Indicator.CLIMATE_CHANGE)),
                "A result for climate change: a dataset behind it has none. 'footprint explain' shows which.");
        need.accept(
                Double.isNaN(total.get(Indicator.CLIMATE_CHANGE)) || total.get(Indicator.CLIMATE_CHANGE_FOSSIL) >= 0,
                "A fossil part of climate change of 0 or more: it is %s. 'footprint explain %s --category climate_change_fossil' shows the datasets behind it."
                        .formatted(
                                Words.figure(total.get(Indicator.CLIMATE_CHANGE_FOSSIL)),
                                exported.product().id()));
        need.accept(
                Double.isNaN(total.get(Indicator.CLIMATE_CHANGE)) || !Double.isNaN(Pact.exemptedShare(exported)),
                "The share that is cut off: an input that is cut off has no result for climate change. Name a dataset for it.");
        return found;
    }
}
