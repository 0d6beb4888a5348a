package footprint.input.format.ecospold;

import static java.util.Objects.requireNonNull;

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
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one dataset of each product of an EcoSpold 1 dataset. */
record NumberedDatasets(String database, SharedValues shared) {
    private static final String REFERENCE_PRODUCT = "0";
    private static final String AVOIDED_PRODUCT = "1";
    private static final String CO_PRODUCT = "2";
    private static final String WASTE_TO_TREATMENT = "3";
    private static final String NATURE = "4";
    private static final Set<String> OUTPUT_GROUPS =
            Set.of(REFERENCE_PRODUCT, AVOIDED_PRODUCT, CO_PRODUCT, WASTE_TO_TREATMENT, NATURE);
    private static final String SYSTEM_TERMINATED = "2";

    /** The types of dataset that describe an elementary flow or an impact category. */
    private static final Set<String> NO_PROCESS = Set.of("3", "4");

    private record Line(String number, DatasetExchange exchange) {}

    List<NumberedDataset> read(Element dataset, Cell source, Problems leftOut) {
        String name = Words.trim(information(dataset, "referenceFunction", "name"));
        String type = information(dataset, "dataSetInformation", "type");
        if (NO_PROCESS.contains(type)
                || information(dataset, "dataSetInformation", "impactAssessmentResult")
                        .matches("(?i)true|1|yes")) {
            leftOut.warn(
                    "unreadable-dataset",
                    source,
                    name,
                    "'%s' is an impact category, an impact result or a flow, and no inventory, so it was left out. Export the processes."
                            .formatted(name));
            return List.of();
        }
        String location = shared.of(information(dataset, "geography", "location"));
        var products = new ArrayList<Line>(1);
        var lines = new ArrayList<Line>();
        for (Element element : dataset.all("flowData", "exchange")) {
            String group = element.text("outputGroup");
            boolean isProduct = group.equals(REFERENCE_PRODUCT) || group.equals(CO_PRODUCT);
            var line = new Line(shared.of(element.attribute("number")), exchange(element, isProduct ? location : ""));
            // A co-product that is not made is no product; a reference that is not made is a defect.
            if (!group.equals(CO_PRODUCT) || line.exchange.amount() != 0) {
                (isProduct ? products : lines).add(line);
            }
        }
        var function = new DatasetExchange(
                productFlow(name, location, FlowType.PRODUCT, information(dataset, "referenceFunction", "unit")),
                false,
                StatedAmounts.number(information(dataset, "referenceFunction", "amount")));
        if (products.isEmpty()) {
            products.add(new Line(dataset.attribute("number"), function));
        }
        if (products.stream().anyMatch(product -> product.exchange.flow().name().isEmpty())) {
            leftOut.warn(
                    "unreadable-dataset",
                    source,
                    dataset.attribute("number"),
                    "The dataset with the number '%s' has a product with no name, so it was left out. Export it again."
                            .formatted(dataset.attribute("number")));
            return List.of();
        }
        return split(dataset, source, function, products, lines);
    }

    private List<NumberedDataset> split(
            Element dataset, Cell source, DatasetExchange function, List<Line> productLines, List<Line> lines) {
        var numbers = new HashMap<String, Set<String>>();
        productLines.forEach(
                line -> numbers.computeIfAbsent(Words.key(line.exchange.flow().id()), id -> new LinkedHashSet<>())
                        .add(line.number));
        List<DatasetExchange> products =
                StatedAmounts.summed(productLines.stream().map(Line::exchange).toList());
        List<Set<String>> productNumbers = products.stream()
                .map(product ->
                        requireNonNull(numbers.get(Words.key(product.flow().id()))))
                .toList();
        var allocation = new Percentages(dataset.all("flowData", "allocation"), productNumbers);
        String fault = lines.stream()
                .filter(line -> line.exchange.amount() != 0)
                .flatMap(line ->
                        allocation.faultOf(line.number, line.exchange.flow().name()).stream())
                .findFirst()
                .orElse("");
        boolean allocates = allocation.isStated() && fault.isEmpty();
        boolean terminated = information(dataset, "dataSetInformation", "type").equals(SYSTEM_TERMINATED)
                && (allocates || products.size() == 1);
        var datasets = new ArrayList<NumberedDataset>();
        for (int i = 0; i < products.size(); i++) {
            DatasetExchange product = products.get(i);
            var own = new ArrayList<Line>();
            for (Line line : lines) {
                own.add(
                        allocates && line.exchange.amount() != 0
                                ? new Line(
                                        line.number,
                                        StatedAmounts.allocated(line.exchange, allocation.shareOf(line.number, i)))
                                : line);
            }
            products.stream()
                    .filter(other -> !allocates && !other.equals(product))
                    .forEach(other -> own.add(new Line("", other)));
            var defects = new ArrayList<Problem>();
            if (!fault.isEmpty()) {
                defects.add(Problem.error("faulty-allocation", source, "", fault));
            } else if (allocates && !allocation.names(i)) {
                defects.add(Problem.error(
                        "faulty-allocation",
                        source,
                        "",
                        "Its allocation does not mention this product. Give it a percentage in the file, be it 0."));
            }
            doubtOf(function, product, source)
                    .filter(doubt -> products.size() == 1)
                    .ifPresent(defects::add);
            datasets.add(new NumberedDataset(
                    dataset.attribute("number"),
                    productNumbers.get(i).iterator().next(),
                    source,
                    describe(dataset, product.flow()),
                    terminated ? ProcessDataset.Type.LCI_RESULT : ProcessDataset.Type.UNIT_PROCESS,
                    product,
                    own.stream().map(Line::exchange).toList(),
                    own.stream().map(Line::number).toList(),
                    defects));
        }
        return datasets;
    }

    /** The format states the reference amount twice. */
    private static Optional<Problem> doubtOf(DatasetExchange function, DatasetExchange product, Cell source) {
        double stated = function.amount()
                * StatedAmounts.factor(function.flow().unit(), product.flow().unit());
        if (!function.flow().name().equals(product.flow().name())
                || !(Math.abs(stated - product.amount()) > 1e-4 * Math.abs(stated))) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                "two-reference-amounts",
                source,
                "",
                "Its reference function is %s %s, but its product's exchange is %s %s, which was used. Make them agree in the file."
                        .formatted(
                                Words.figure(function.amount()),
                                function.flow().unit(),
                                Words.figure(product.amount()),
                                product.flow().unit())));
    }

    private ProcessDataset.Description describe(Element dataset, DatasetFlow product) {
        String location = shared.of(information(dataset, "geography", "location"));
        return new ProcessDataset.Description(
                location.isEmpty() ? product.id() : product.name() + " | " + location,
                List.of(product.name()),
                location,
                database,
                null);
    }

    private static String information(Element dataset, String element, String attribute) {
        return dataset.attribute(attribute, "metaInformation", "processInformation", element);
    }

    /** An avoided product becomes a negative input. An amount means nothing without its direction. */
    private DatasetExchange exchange(Element element, String defaultLocation) {
        String inputGroup = element.text("inputGroup");
        String outputGroup = element.text("outputGroup");
        String name = Words.trim(element.attribute("name"));
        String location = element.attribute("location");
        boolean elementary = inputGroup.equals(NATURE) || outputGroup.equals(NATURE);
        boolean avoided = outputGroup.equals(AVOIDED_PRODUCT);
        // One flow may come in Bq and in kBq, and should be one line of an inventory.
        boolean becquerels = elementary && element.attribute("unit").equals("Bq");
        String unit = becquerels ? "kBq" : element.attribute("unit");
        String place = location.isEmpty() ? defaultLocation : location;
        DatasetFlow flow =
                elementary ? elementaryFlow(element, name, unit) : productFlow(name, place, typeOf(outputGroup), unit);
        boolean directed = inputGroup.isEmpty() ? OUTPUT_GROUPS.contains(outputGroup) : outputGroup.isEmpty();
        double amount = directed ? StatedAmounts.number(element.attribute("meanValue")) : Double.NaN;
        double factor = (avoided ? -1 : 1) * StatedAmounts.factor(element.attribute("unit"), unit);
        Distribution spread = StatedAmounts.sound(distribution(element), amount);
        return new DatasetExchange(
                flow,
                avoided || !inputGroup.isEmpty(),
                amount * factor,
                1,
                "",
                spread == null ? null : spread.times(factor));
    }

    private DatasetFlow elementaryFlow(Element element, String name, String unit) {
        return shared.of(new DatasetFlow(
                name,
                name,
                FlowType.ELEMENTARY,
                unit,
                ActivityDatasets.joined("/", element.attribute("category"), element.attribute("subCategory")),
                element.attribute("location").toUpperCase(Locale.ROOT),
                StatedAmounts.cas(element.attribute("CASNumber"))));
    }

    private static FlowType typeOf(String outputGroup) {
        return outputGroup.equals(WASTE_TO_TREATMENT) ? FlowType.WASTE : FlowType.PRODUCT;
    }

    /** Name and location are the id, so that datasets in separate files find each other. */
    private DatasetFlow productFlow(String name, String location, FlowType type, String unit) {
        return shared.of(DatasetFlow.of(ActivityDatasets.joined(" | ", name, location), name, type, unit));
    }

    /** standardDeviation95 is the square of a lognormal's geometric standard deviation, and twice a normal's standard deviation. */
    private static @Nullable Distribution distribution(Element element) {
        double deviation95 = StatedAmounts.number(element.attribute("standardDeviation95"));
        double min = StatedAmounts.number(element.attribute("minValue"));
        double max = StatedAmounts.number(element.attribute("maxValue"));
        return switch (element.attribute("uncertaintyType")) {
            case "1" -> Distribution.lognormal(Math.sqrt(deviation95));
            case "2" -> Distribution.normal(deviation95 / 2);
            case "3" -> Distribution.triangular(min, max);
            case "4" -> Distribution.uniform(min, max);
            default -> null;
        };
    }
}
