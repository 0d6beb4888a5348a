package footprint.input.format.ilcd;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.SharedValues;
import footprint.input.xml.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** Turns one ILCD process into a dataset for each product that it allocates to. */
final class ProcessConversion {
    private final Cell source;
    private final Element root;
    private final String id;
    private final String title;
    private final Defects defects = new Defects();
    private final List<Line> lines = new ArrayList<>();
    private final List<Line> references = new ArrayList<>();

    /** The title names the database where the process does not. */
    ProcessConversion(Cell source, Element root, String title, FlowLibrary library, SharedValues shared) {
        this.source = source;
        this.root = root;
        this.title = title;
        String uuid = Ilcd.uuid(root, "processInformation");
        id = uuid.isEmpty() ? source.toString() : uuid;
        List<String> referenceIds =
                root.all("processInformation", "quantitativeReference", "referenceToReferenceFlow").stream()
                        .map(number -> number.content().strip())
                        .filter(number -> !number.isEmpty())
                        .toList();
        var reading = new LineReading(library, shared, new Variables(root), defects);
        boolean isEpd = Epd.isByModule(root);
        for (Element element : root.all("exchanges", "exchange")) {
            boolean isReference = referenceIds.contains(element.attribute("dataSetInternalID"));
            // An EPD's other exchanges are indicators, such as its use of primary energy.
            if (isReference || !isEpd) {
                reading.read(element, isReference).ifPresent(lines::add);
            }
        }
        referenceIds.stream()
                .distinct()
                .forEach(number ->
                        lines.stream().filter(line -> line.id().equals(number)).forEach(references::add));
    }

    /** The id of a process's dataset for a flow other than its reference. */
    static String idOf(String process, String flow) {
        return process + "_" + flow;
    }

    /** That of its reference flow first. */
    List<ProcessDataset> datasets() {
        if (references.isEmpty()) {
            lines.stream()
                    .filter(line -> !line.factors().isEmpty())
                    .forEach(line -> defects.add(Defects.Kind.UNUSED_ALLOCATION, line.name()));
            return List.of(
                    dataset(id, null, null, lines.stream().map(Line::exchange).toList(), true));
        }
        var allocation = new Allocation(references.get(0), lines, defects);
        List<Line> products = allocation.products();
        List<Line> burdens = lines.stream()
                .filter(line -> products.stream().noneMatch(product -> product == line || repeats(line, product)))
                .toList();
        references.stream()
                .filter(line -> burdens.contains(line) && line.exchange().amount() != 0)
                .forEach(line -> defects.add(Defects.Kind.SEVERAL_REFERENCES, line.name()));
        if (products.size() > 1 && !root.all("LCIAResults", "LCIAResult").isEmpty()) {
            defects.add(Defects.Kind.PARTIAL_ALLOCATION, "its LCIA results");
        }
        var datasets = new LinkedHashMap<String, ProcessDataset>();
        List<List<DatasetExchange>> inventories = products.stream()
                .map(product -> burdens.stream()
                        .map(line ->
                                changed(line.exchange(), line.exchange().amount(), allocation.share(line, product)))
                        .toList())
                .toList();
        for (int i = 0; i < products.size(); i++) {
            Line product = products.get(i);
            String own = i == 0 ? id : idOf(id, product.exchange().flow().id());
            if (datasets.containsKey(own)) {
                own = idOf(own, product.id());
            }
            double made = lines.stream()
                    .filter(line -> line == product
                            || products.stream().noneMatch(other -> other == line) && repeats(line, product))
                    .mapToDouble(line -> line.exchange().amount())
                    .sum();
            datasets.put(own, dataset(own, product, changed(product.exchange(), made, 1), inventories.get(i), i == 0));
        }
        return List.copyOf(datasets.values());
    }

    /** Whether a line is more of the same product. */
    private static boolean repeats(Line line, Line product) {
        DatasetExchange one = line.exchange();
        DatasetExchange other = product.exchange();
        return one.flow().equals(other.flow())
                && !one.flow().id().isEmpty()
                && one.input() == other.input()
                && one.amount() * other.amount() > 0;
    }

    private static DatasetExchange changed(DatasetExchange exchange, double amount, double share) {
        return new DatasetExchange(
                exchange.flow(), exchange.input(), amount, share, exchange.provider(), exchange.spread());
    }

    private ProcessDataset dataset(
            String own,
            @Nullable Line product,
            @Nullable DatasetExchange reference,
            List<DatasetExchange> exchanges,
            boolean isFirst) {
        var problems = new ArrayList<>(defects.at(source, own));
        List<ProcessDataset.Result> results = isFirst ? results() : List.of();
        ProcessDataset.Type type = IlcdTerms.processType(statedType());
        boolean isEpd = Epd.isByModule(root);
        if (isEpd) {
            var epd = new Epd(root, product);
            results = epd.results();
            epd.warning().ifPresent(message -> problems.add(Problem.warning("epd-indicators", source, own, message)));
        }
        String name = root.text("processInformation", "dataSetInformation", "name", "baseName");
        return new ProcessDataset(
                source,
                own,
                description(
                        isFirst || product == null ? name : name + " | " + product.name(),
                        product == null ? null : product.flow().massKg()),
                isEpd ? ProcessDataset.Type.LCI_RESULT : type,
                reference,
                isEpd ? List.of() : exchanges,
                results,
                quality(),
                new ProcessDataset.Declarations(
                        declared("boundary").equals("grave"),
                        declared("gaps").equals("true"),
                        declared("illustrative").equals("true"),
                        List.of(StringUtils.split(declared("unknown")))),
                List.copyOf(problems));
    }

    private ProcessDataset.Description description(String name, @Nullable Double massKg) {
        String stated =
                root.attribute("location", "processInformation", "geography", "locationOfOperationSupplyOrProduction");
        String location = stated.equals("NULL") ? "" : stated;
        String database = root.text(
                "administrativeInformation",
                "publicationAndOwnership",
                "referenceToUnchangedRepublication",
                "shortDescription");
        return new ProcessDataset.Description(
                name,
                location.isEmpty() ? List.of() : List.of(name + " | " + location),
                location,
                database.isEmpty() ? title : database,
                massKg);
    }

    private String statedType() {
        return root.text("modellingAndValidation", "LCIMethodAndAllocation", "typeOfDataSet");
    }

    /** A result that is given twice with different figures is unknown, and so is the 0 that holds a figure's place in an EPD. */
    private List<ProcessDataset.Result> results() {
        var results = new LinkedHashMap<String, ProcessDataset.Result>();
        for (Element stated : root.all("LCIAResults", "LCIAResult")) {
            String method = Ilcd.target(stated, "referenceToLCIAMethodDataSet");
            String name = stated.text("referenceToLCIAMethodDataSet", "shortDescription");
            double amount = Ilcd.number(stated.text("meanAmount"));
            results.merge(
                    method,
                    new ProcessDataset.Result(
                            method, name, amount == 0 && statedType().equals("EPD") ? Double.NaN : amount),
                    (one, other) ->
                            one.amount() == other.amount() ? one : new ProcessDataset.Result(method, name, Double.NaN));
        }
        return List.copyOf(results.values());
    }

    private String declared(String name) {
        return root.attribute(name, "processInformation", "dataSetInformation", "other", IlcdTerms.DECLARATIONS);
    }

    private DatasetQuality quality() {
        List<Element> stated = root.all(
                "modellingAndValidation", "validation", "review", "dataQualityIndicators", "dataQualityIndicator");
        double[] ratings = IlcdTerms.CRITERIA.stream()
                .mapToDouble(criterion -> stated.stream()
                        .filter(rating -> rating.attribute("name").equals(criterion))
                        .mapToDouble(rating -> IlcdTerms.QUALITY.indexOf(rating.attribute("value")) + 1)
                        .filter(rating -> rating > 0)
                        .max()
                        .orElse(Double.NaN))
                .toArray();
        return new DatasetQuality(
                new Ratings(ratings[0], ratings[1], ratings[2], ratings[3]),
                NumberUtils.toInt(root.text("processInformation", "time", "dataSetValidUntil")),
                compliance());
    }

    private DatasetQuality.@Nullable Compliance compliance() {
        List<String> met = root.all("modellingAndValidation", "complianceDeclarations", "compliance").stream()
                .filter(compliance ->
                        compliance.text("approvalOfOverallCompliance").equals("Fully compliant"))
                .map(compliance -> Ilcd.target(compliance, "referenceToComplianceSystem"))
                .toList();
        if (met.contains(IlcdTerms.EF_COMPLIANCE)) {
            return DatasetQuality.Compliance.EF;
        }
        return met.contains(IlcdTerms.ENTRY_LEVEL) ? DatasetQuality.Compliance.ILCD_ENTRY_LEVEL : null;
    }
}
