package footprint.input.format.ilcd;

import static footprint.basics.method.Indicator.CLIMATE_CHANGE;
import static footprint.basics.method.Indicator.CLIMATE_CHANGE_BIOGENIC;
import static footprint.basics.method.Indicator.CLIMATE_CHANGE_FOSSIL;
import static footprint.basics.method.Indicator.CLIMATE_CHANGE_LAND_USE;

import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.xml.Element;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The results of an environmental product declaration by EN 15804, as far as they are EF 3.1's. They are for its declared unit. */
final class Epd {
    private static final Map<String, Indicator> EF =
            BuiltInMethod.EF_3_1.edition().indicators();

    /** EN 15804+A2 has ids of its own for EF 3.1's climate factors, since it counts biogenic CO2 as -1 when taken up and +1 when released. */
    private static final Map<String, Indicator> CLIMATE = Map.of(
            "a7ea142a-9749-11ed-a8fc-0242ac120002", CLIMATE_CHANGE,
            "a7ea19c0-9749-11ed-a8fc-0242ac120002", CLIMATE_CHANGE_FOSSIL,
            "a7ea186c-9749-11ed-a8fc-0242ac120002", CLIMATE_CHANGE_BIOGENIC,
            "a7ea1ae2-9749-11ed-a8fc-0242ac120002", CLIMATE_CHANGE_LAND_USE);

    private static final Map<String, Indicator> EF_3_0 = Map.of(
            "6a37f984-a4b3-458a-a20a-64418c145fa2", CLIMATE_CHANGE,
            "ee1082d1-b0f7-43ca-a1f0-21e2a4a74511", Indicator.ECOTOXICITY_FRESHWATER,
            "3af763a5-b7a1-48c9-9cee-1f223481fcef", Indicator.HUMAN_TOXICITY_NON_CANCER);

    private static final String GWP_OF_A1 = "77e416eb-a363-4258-a04e-171d843a6460";

    /** The flow properties for the kg of biogenic carbon in the product and in its packaging. */
    private static final List<String> CARBON =
            List.of("62e503ce-544a-4599-b2ad-bcea15a7bf20", "262a541b-209e-44cc-a426-33bce30de7b1");

    private static final double CO2_PER_CARBON = 44.0 / 12;

    /** EPDs give two or three digits. */
    private static final double ROUNDING = 0.05;

    private final Map<Indicator, ProductStage> figures = new EnumMap<>(Indicator.class);
    private final Set<String> methods = new HashSet<>();

    Epd(Element root, @Nullable Line product) {
        Set<String> defaults =
                root.all("processInformation", "dataSetInformation", "other", "scenarios", "scenario").stream()
                        .filter(scenario -> scenario.attribute("default").matches("true|1"))
                        .map(scenario -> scenario.attribute("name"))
                        .filter(name -> !name.isEmpty())
                        .collect(Collectors.toSet());
        for (Element result : root.all("LCIAResults", "LCIAResult")) {
            String method = Ilcd.target(result, "referenceToLCIAMethodDataSet");
            methods.add(method);
            Indicator indicator = EF.getOrDefault(method, CLIMATE.get(method));
            if (indicator != null) {
                figures.merge(
                        indicator,
                        figureOf(result, indicator, defaults),
                        (one, other) -> one.equals(other)
                                ? one
                                : ProductStage.unknown("declared twice, with different figures"));
            }
        }
        if (methods.stream().anyMatch(CLIMATE::containsKey)
                || figure(CLIMATE_CHANGE_BIOGENIC).amount() < 0
                || figure(CLIMATE_CHANGE).amount() < 0) {
            takeOutBiogenicCo2(product);
        }
        EF_3_0.forEach((method, indicator) -> {
            if (methods.contains(method)) {
                figures.putIfAbsent(indicator, ProductStage.unknown("calculated with the factors of EF 3.0"));
            }
        });
    }

    static boolean isByModule(Element root) {
        return Stream.concat(
                        root.all("LCIAResults", "LCIAResult", "other", "amount").stream(),
                        root.all("exchanges", "exchange", "other", "amount").stream())
                .anyMatch(amount -> !amount.attribute("module").isEmpty());
    }

    private static ProductStage figureOf(Element result, Indicator indicator, Set<String> defaults) {
        String unit = result.text("other", "referenceToUnitGroupDataSet", "shortDescription");
        if (!unit.isEmpty() && !Words.squash(unit).matches(spellingOfUnit(indicator))) {
            return ProductStage.unknown("given in %s, not in %s".formatted(unit, indicator.unit()));
        }
        ProductStage figure = ProductStage.read(result, defaults);
        boolean onlyZeros =
                result.all("other", "amount").stream().noneMatch(amount -> Math.abs(Ilcd.number(amount.content())) > 0);
        return figure.isKnown() && onlyZeros && Indicator.CATEGORIES.contains(indicator)
                ? ProductStage.unknown("0 in every module, which stands for not declared")
                : figure;
    }

    /** What follows the substance is "equivalents" in some language. */
    private static String spellingOfUnit(Indicator indicator) {
        return switch (indicator) {
            case CLIMATE_CHANGE, CLIMATE_CHANGE_FOSSIL, CLIMATE_CHANGE_BIOGENIC, CLIMATE_CHANGE_LAND_USE -> "kgco2.*";
            case OZONE_DEPLETION -> "kg(cfc|r)11.*";
            case HUMAN_TOXICITY_CANCER, HUMAN_TOXICITY_NON_CANCER -> "ctuh";
            case IONISING_RADIATION -> "kbq.*";
            case PHOTOCHEMICAL_OZONE_FORMATION -> "kgnmvoc.*";
            case ACIDIFICATION -> "mol[ce]?(of)?h.*";
            case EUTROPHICATION_TERRESTRIAL -> "mol[ce]?(of)?n.*";
            case EUTROPHICATION_FRESHWATER -> "kgp(?!o4|hosphat).*";
            case EUTROPHICATION_MARINE -> "kgn(?!o|mvoc).*";
            case ECOTOXICITY_FRESHWATER -> "ctue";
            case WATER_USE -> "m3.*";
            case RESOURCE_USE_MINERALS_METALS -> "kgsb.*";
            case RESOURCE_USE_FOSSILS -> "mj.*";
            case PARTICULATE_MATTER, LAND_USE -> "(?!kg|m2).*";
        };
    }

    /** At the gate, the CO2 that was taken up and not released is the carbon in the product and its packaging. What is left without it is biogenic methane, which EF counts. */
    private void takeOutBiogenicCo2(@Nullable Line product) {
        double stated = figure(CLIMATE_CHANGE_BIOGENIC).amount();
        double rest = figure(CLIMATE_CHANGE_FOSSIL).amount()
                + figure(CLIMATE_CHANGE_LAND_USE).amount();
        double total = figure(CLIMATE_CHANGE).amount();
        if (Math.abs(total - rest - stated) > ROUNDING * (Math.abs(rest) + Math.abs(stated))
                || Double.isNaN(total) && rest == 0 && stated == 0) {
            var doubt = Double.isNaN(total)
                    ? figure(CLIMATE_CHANGE)
                    : ProductStage.unknown("its fossil, biogenic and land use parts do not add up to its total");
            CLIMATE.values().forEach(indicator -> figures.put(indicator, doubt));
            return;
        }
        double stored = product == null ? Double.NaN : CO2_PER_CARBON * carbonIn(product);
        double methane = stated == 0 && !(stored > 0) ? 0 : stated + stored;
        if (!(methane >= 0)) {
            var doubt = ProductStage.unknown(
                    "EN 15804 counts biogenic CO2 and EF does not, and the EPD has no carbon content of product and packaging that takes it out");
            figures.put(CLIMATE_CHANGE_BIOGENIC, doubt);
            figures.put(CLIMATE_CHANGE, doubt);
            return;
        }
        figures.put(CLIMATE_CHANGE_BIOGENIC, ProductStage.of(methane));
        figures.put(CLIMATE_CHANGE, ProductStage.of(methane + (Double.isNaN(rest) ? total - stated : rest)));
    }

    /** In the declared unit. Published EPDs have exactly 1 where nothing was entered. */
    private static double carbonIn(Line product) {
        return product.exchange().amount()
                / product.flow().reference().size()
                * CARBON.stream()
                        .mapToDouble(property -> product.flow()
                                .quantity(property)
                                .map(MeasuredFlow.Quantity::value)
                                .filter(kg -> kg >= 0 && kg != 1)
                                .orElse(Double.NaN))
                        .sum();
    }

    private ProductStage figure(Indicator indicator) {
        return figures.getOrDefault(indicator, ProductStage.unknown("not among its indicators"));
    }

    /** One for each EF indicator, with NaN where it is unknown. */
    List<ProcessDataset.Result> results() {
        return EF.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(method -> new ProcessDataset.Result(
                        method.getKey(),
                        method.getValue().title(),
                        figure(method.getValue()).amount()))
                .toList();
    }

    /** Says which impact categories are unknown, and why. */
    Optional<String> warning() {
        if (methods.contains(GWP_OF_A1) && figures.isEmpty()) {
            return Optional.of(
                    "This EPD follows EN 15804+A1, whose indicators are not EF's, so all 16 impact categories are unknown. Ask for one by EN 15804+A2 with EF 3.1, or use another dataset.");
        }
        Map<String, String> unknown = Indicator.CATEGORIES.stream()
                .filter(category -> !figure(category).isKnown())
                .collect(Collectors.groupingBy(
                        category -> figure(category).doubt(),
                        LinkedHashMap::new,
                        Collectors.mapping(Indicator::column, Collectors.joining(", "))));
        if (unknown.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                "This EPD leaves impact categories unknown: %s. Ask its owner for these figures by EF 3.1, or use another dataset."
                        .formatted(unknown.entrySet().stream()
                                .map(group -> "%s (%s)".formatted(group.getValue(), group.getKey()))
                                .collect(Collectors.joining("; "))));
    }
}
