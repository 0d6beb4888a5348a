package footprint.input.format.ilcd;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.Part;
import footprint.input.format.SharedValues;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Element;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads the processes of an ILCD archive. */
final class ProcessReading {
    private final FlowUnits flows = new FlowUnits();

    private final List<ProcessDataset> processes = new ArrayList<>();

    private final SharedValues shared = new SharedValues();
    private final String database;

    private ProcessReading(String database) {
        this.database = database;
    }

    static List<ProcessDataset> read(Container files, Problems problems) throws IOException, Unreadable {
        var reading = new ProcessReading(files.title());
        files.walk(part -> {
            if (!isProcess(part)) {
                parse(part, problems).ifPresent(reading.flows::add);
            }
        });
        files.walk(part -> {
            if (isProcess(part)) {
                parse(part, problems).ifPresent(root -> reading.add(part.place(), root));
            }
        });
        return reading.processes;
    }

    private static boolean isProcess(Part part) throws IOException {
        return part.head().contains("processDataSet")
                || part.path().toLowerCase(Locale.ROOT).contains("/processes/");
    }

    private static Optional<Element> parse(Part part, Problems problems) throws IOException {
        try {
            return Optional.of(Element.parse(part.content()));
        } catch (XMLStreamException e) {
            problems.warn(
                    "unreadable-dataset",
                    part.place(),
                    "",
                    "This file in the archive is not valid XML and was left out. Ask its provider for a new copy.");
            return Optional.empty();
        }
    }

    private void add(Cell source, Element root) {
        String referenceId =
                root.all("processInformation", "quantitativeReference", "referenceToReferenceFlow").stream()
                        .findFirst()
                        .map(id -> id.content().strip())
                        .orElse("");
        DatasetExchange reference = null;
        var exchanges = new ArrayList<DatasetExchange>();
        for (Element element : root.all("exchanges", "exchange")) {
            DatasetExchange exchange = exchange(element, referenceId);
            if (reference == null
                    && !referenceId.isEmpty()
                    && element.attribute("dataSetInternalID").equals(referenceId)) {
                reference = exchange;
            } else {
                exchanges.add(exchange);
            }
        }
        var results = root.all("LCIAResults", "LCIAResult").stream()
                .map(result -> new ProcessDataset.Result(
                        FlowUnits.target(result, "referenceToLCIAMethodDataSet"),
                        result.text("referenceToLCIAMethodDataSet", "shortDescription"),
                        number(result.text("meanAmount"))))
                .toList();
        processes.add(new ProcessDataset(
                source,
                FlowUnits.uuid(root, "processInformation"),
                new ProcessDataset.Description(
                        root.text("processInformation", "dataSetInformation", "name", "baseName"),
                        List.of(),
                        "",
                        database,
                        null),
                IlcdTerms.processType(root.text("modellingAndValidation", "LCIMethodAndAllocation", "typeOfDataSet")),
                reference,
                List.copyOf(exchanges),
                results,
                quality(root),
                new ProcessDataset.Declarations(
                        declared(root, "boundary").equals("grave"),
                        declared(root, "gaps").equals("true"),
                        declared(root, "illustrative").equals("true")),
                List.of()));
    }

    private static String declared(Element root, String name) {
        return root.attribute(name, "processInformation", "dataSetInformation", "other", IlcdTerms.DECLARATIONS);
    }

    private static DatasetQuality quality(Element root) {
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
        List<String> met = root.all("modellingAndValidation", "complianceDeclarations", "compliance").stream()
                .filter(compliance ->
                        compliance.text("approvalOfOverallCompliance").equals("Fully compliant"))
                .map(compliance -> FlowUnits.target(compliance, "referenceToComplianceSystem"))
                .toList();
        return new DatasetQuality(
                new Ratings(ratings[0], ratings[1], ratings[2], ratings[3]),
                NumberUtils.toInt(root.text("processInformation", "time", "dataSetValidUntil")),
                met.contains(IlcdTerms.EF_COMPLIANCE)
                        ? DatasetQuality.Compliance.EF
                        : met.contains(IlcdTerms.ENTRY_LEVEL) ? DatasetQuality.Compliance.ILCD_ENTRY_LEVEL : null);
    }

    private DatasetExchange exchange(Element element, String referenceId) {
        String flow = FlowUnits.target(element, "referenceToFlowDataSet");
        FlowUnits.FlowFile file = flows.flows.get(flow);
        String resulting = element.text("resultingAmount");
        List<Element> factors = element.all("allocations", "allocation").stream()
                .filter(a -> !a.attribute("allocatedFraction").isEmpty())
                .toList();
        double allocated = factors.isEmpty()
                ? 1
                : factors.stream()
                        .filter(a -> a.attribute("internalReferenceToCoProduct").equals(referenceId))
                        .mapToDouble(a -> number(a.attribute("allocatedFraction")) / 100)
                        .findFirst()
                        .orElseGet(() -> Math.max(
                                0,
                                1
                                        - factors.stream()
                                                .mapToDouble(a -> number(a.attribute("allocatedFraction")) / 100)
                                                .sum()));
        return new DatasetExchange(
                shared.of(new DatasetFlow(
                        flow,
                        file == null ? element.text("referenceToFlowDataSet", "shortDescription") : file.name(),
                        file == null ? FlowType.UNKNOWN : file.type(),
                        flows.unitOf(flow),
                        file == null ? "" : String.join("/", file.categories()),
                        element.text("location").toUpperCase(Locale.ROOT),
                        "")),
                element.text("exchangeDirection").equals("Input"),
                number(resulting.isEmpty() ? element.text("meanAmount") : resulting),
                allocated,
                "",
                null);
    }

    private static double number(String text) {
        double number = NumberUtils.toDouble(text, Double.NaN);
        return Double.isFinite(number) ? number : Double.NaN;
    }
}
