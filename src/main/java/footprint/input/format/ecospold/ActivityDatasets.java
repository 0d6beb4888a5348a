package footprint.input.format.ecospold;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.SharedValues;
import footprint.input.format.StatedAmounts;
import footprint.input.xml.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes datasets of EcoSpold 2's activities. Signs stay as they are: a treatment makes -1 kg, and its customer has a negative input. */
record ActivityDatasets(String database, SharedValues shared) {
    /** The id of ecoinvent's property "wet mass", in kg per unit. */
    static final String WET_MASS = "67f102e2-9cb6-4d20-aa16-bf74d8a03326";

    private static final String REFERENCE_PRODUCT = "0";
    private static final String MATERIAL_FOR_TREATMENT = "3";
    private static final String SYSTEM_TERMINATED = "2";

    /** The classes of by-product whose negative input is a burden, and no credit. */
    private static final Set<String> DISPOSED_OF = Set.of("Waste", "Recyclable");

    /** One for each reference product that has an amount. A linked release has one in each file. */
    List<ProcessDataset> read(Element dataset, Cell source, Problems leftOut) {
        String activity = Words.key(dataset.attribute("id", "activityDescription", "activity"));
        if (activity.isEmpty()) {
            leftOut.warn(
                    "unreadable-dataset", source, "", "Its activity has no id, so it was left out. Export it again.");
            return List.of();
        }
        var references = new ArrayList<DatasetExchange>(1);
        var exchanges = new ArrayList<DatasetExchange>();
        for (Element element : dataset.all("flowData", "intermediateExchange")) {
            (element.text("outputGroup").equals(REFERENCE_PRODUCT) ? references : exchanges).add(intermediate(element));
        }
        dataset.all("flowData", "elementaryExchange").forEach(element -> exchanges.add(elementary(element)));
        List<DatasetExchange> made = StatedAmounts.summed(
                references.stream().filter(product -> product.amount() != 0).toList());
        if (made.isEmpty()) {
            return List.of(datasetOf(
                    dataset, source, activity, references.size() == 1 ? references.get(0) : null, exchanges, false));
        }
        return made.stream()
                .map(product -> datasetOf(
                        dataset,
                        source,
                        activity,
                        product,
                        Stream.concat(exchanges.stream(), made.stream().filter(other -> !other.equals(product)))
                                .toList(),
                        made.size() > 1))
                .toList();
    }

    private ProcessDataset datasetOf(
            Element dataset,
            Cell source,
            String activity,
            @Nullable DatasetExchange reference,
            List<DatasetExchange> exchanges,
            boolean joint) {
        String id =
                reference == null ? activity : activity + "_" + reference.flow().id();
        List<Element> indicators = dataset.all("flowData", "impactIndicator");
        List<ProcessDataset.Result> results = ImpactIndicators.resultsOf(indicators);
        var defects = new ArrayList<Problem>();
        if (!indicators.isEmpty() && results.isEmpty() && exchanges.isEmpty()) {
            defects.add(Problem.error(
                    "other-method",
                    source,
                    id,
                    "It has results, but none for the method '%s'. Use a release that has them, or its unit processes."
                            .formatted(ImpactIndicators.METHOD)));
        }
        List<String> unlinked = exchanges.stream()
                .filter(ActivityDatasets::lacksLink)
                .map(exchange -> exchange.flow().name())
                .distinct()
                .sorted()
                .toList();
        if (!unlinked.isEmpty() && results.isEmpty()) {
            defects.add(Problem.warning(
                    "unlinked-data",
                    source,
                    id,
                    "It is unlinked: these inputs name no supplying activity (activityLinkId), and were linked only where one dataset makes the product: %s. Use a linked release, such as ecoinvent's cut-off system model; from openLCA, export JSON-LD."
                            .formatted(Words.some(unlinked))));
        }
        boolean terminated =
                dataset.attribute("type", "activityDescription", "activity").equals(SYSTEM_TERMINATED);
        return new ProcessDataset(
                source,
                id,
                describe(dataset, reference),
                terminated && !joint ? ProcessDataset.Type.LCI_RESULT : ProcessDataset.Type.UNIT_PROCESS,
                reference,
                List.copyOf(exchanges),
                results,
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.NONE,
                List.copyOf(defects));
    }

    private static boolean lacksLink(DatasetExchange exchange) {
        return exchange.flow().type() != FlowType.ELEMENTARY
                && exchange.input()
                && exchange.amount() != 0
                && exchange.provider().isEmpty();
    }

    private ProcessDataset.Description describe(Element dataset, @Nullable DatasetExchange reference) {
        String activity = Words.trim(dataset.text("activityDescription", "activity", "activityName"));
        String product = reference == null ? "" : reference.flow().name();
        String location = shared.of(dataset.text("activityDescription", "geography", "shortname"));
        String model = dataset.text("modellingAndValidation", "representativeness", "systemModelName");
        return new ProcessDataset.Description(
                joined(" | ", activity, product, location),
                product.isEmpty() ? List.of() : List.of(product, joined(" | ", activity, product)),
                location,
                shared.of(model.isEmpty() ? database : database + " (" + model + ")"),
                reference == null ? null : massOf(dataset, reference.flow()));
    }

    private static @Nullable Double massOf(Element dataset, DatasetFlow product) {
        if (!Double.isNaN(StatedAmounts.factor(product.unit(), "kg"))) {
            return null;
        }
        return dataset.all("flowData", "intermediateExchange").stream()
                .filter(element -> element.text("outputGroup").equals(REFERENCE_PRODUCT)
                        && element.attribute("intermediateExchangeId").equalsIgnoreCase(product.id()))
                .flatMap(element -> element.all("property").stream())
                .map(mass -> StatedAmounts.number(mass.attribute("amount"))
                        * StatedAmounts.factor(mass.text("unitName"), "kg"))
                .filter(kg -> kg > 0)
                .findFirst()
                .orElse(null);
    }

    private DatasetExchange intermediate(Element element) {

        DatasetFlow flow =
                flow(element, "intermediateExchangeId", isWaste(element) ? FlowType.WASTE : FlowType.PRODUCT, "");
        String link = element.attribute("activityLinkId").toLowerCase(Locale.ROOT);
        return exchange(element, flow, link.isEmpty() ? "" : shared.of(link + "_" + flow.id()));
    }

    /** A negative input is a waste, unless its class says that it is a product which replaces another. */
    private static boolean isWaste(Element element) {
        List<String> classes = element.all("classification").stream()
                .map(kind -> kind.text("classificationValue"))
                .toList();
        String group = element.text("outputGroup");
        return group.equals(MATERIAL_FOR_TREATMENT)
                || !group.equals(REFERENCE_PRODUCT) && classes.stream().anyMatch(DISPOSED_OF::contains)
                || group.isEmpty()
                        && StatedAmounts.number(element.attribute("amount")) < 0
                        && !classes.contains("allocatable product");
    }

    private DatasetExchange elementary(Element element) {
        String compartment =
                joined("/", element.text("compartment", "compartment"), element.text("compartment", "subcompartment"));
        return exchange(element, flow(element, "elementaryExchangeId", FlowType.ELEMENTARY, compartment), "");
    }

    private DatasetFlow flow(Element element, String idAttribute, FlowType type, String compartment) {
        String id = element.attribute(idAttribute).toLowerCase(Locale.ROOT);
        String name = Words.trim(element.text("name"));
        return shared.of(new DatasetFlow(
                id.isEmpty() ? name : id,
                name,
                type,
                element.text("unitName"),
                compartment,
                "",
                StatedAmounts.cas(element.attribute("casNumber"))));
    }

    /** An amount means nothing without its direction. */
    private static DatasetExchange exchange(Element element, DatasetFlow flow, String provider) {
        boolean input = !element.text("inputGroup").isEmpty();
        boolean output = !element.text("outputGroup").isEmpty();
        double amount = input == output ? Double.NaN : StatedAmounts.number(element.attribute("amount"));
        Distribution spread = null;
        for (Element uncertainty : element.all("uncertainty")) {
            for (Element shape : uncertainty.children()) {
                spread = spread == null ? distribution(shape) : spread;
            }
        }
        return new DatasetExchange(flow, input, amount, 1, provider, StatedAmounts.sound(spread, amount));
    }

    private static @Nullable Distribution distribution(Element shape) {
        return switch (shape.name()) {
            case "lognormal" -> Distribution.lognormal(Math.exp(deviation(shape)));
            case "normal" -> Distribution.normal(deviation(shape));
            case "triangular" -> Distribution.triangular(figure(shape, "minValue"), figure(shape, "maxValue"));
            case "uniform" -> Distribution.uniform(figure(shape, "minValue"), figure(shape, "maxValue"));
            default -> null;
        };
    }

    /** A lognormal's variance is that of its logarithm. The pedigree matrix adds to the basic variance. */
    private static double deviation(Element shape) {
        double total = figure(shape, "varianceWithPedigreeUncertainty");
        return Math.sqrt(total > 0 ? total : figure(shape, "variance"));
    }

    private static double figure(Element shape, String attribute) {
        return StatedAmounts.number(shape.attribute(attribute));
    }

    /** Leaves out the parts that are empty. */
    static String joined(String separator, String... parts) {
        var text = new StringJoiner(separator);
        for (String part : parts) {
            if (!part.isEmpty()) {
                text.add(part);
            }
        }
        return text.toString();
    }
}
