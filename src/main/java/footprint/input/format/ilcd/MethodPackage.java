package footprint.input.format.ilcd;

import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.method.MethodBuilder;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.FlowType;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.xml.Archive;
import footprint.input.xml.Element;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads an EF reference package: ILCD archives, or the same as tables. */
public final class MethodPackage {
    private final MethodBuilder builder = new MethodBuilder();
    private final FlowLibrary flows = new FlowLibrary();
    private final List<Sheet> weighting = new ArrayList<>();

    private MethodPackage() {}

    public static boolean accepts(String name) {
        return Archive.accepts(name) || name.matches("(?is).*\\.(csv|csv\\.gz|xlsx)");
    }

    public static Method read(List<Path> files) {
        var reader = new MethodPackage();
        for (Path file : files) {
            try {
                if (Archive.accepts(file.toString())) {
                    Archive.walk(file, reader::readPart);
                } else {
                    try (InputStream in = Files.newInputStream(file)) {
                        reader.readPart("/" + file.getFileName(), in);
                    }
                }
            } catch (IOException | UncheckedIOException | XMLStreamException | IllegalArgumentException e) {
                throw new Failure(
                        "The method file %s is damaged or cut short (%s). %s"
                                .formatted(file.getFileName(), e.getMessage(), Method.DOWNLOAD),
                        e);
            }
        }
        reader.flows.forEach((uuid, measured) -> {
            FlowFile flow = measured.file();
            List<String> path = flow.categories();
            if (flow.type() == FlowType.ELEMENTARY && !path.isEmpty()) {
                reader.builder.flow(
                        uuid,
                        flow.name(),
                        path.get(0),
                        path.get(path.size() - 1),
                        measured.reference().units().unit());
            }
        });
        reader.weighting.forEach(reader::readWeighting);
        return reader.builder.build();
    }

    private void readPart(String name, InputStream in) throws IOException, XMLStreamException {
        String path = name.toLowerCase(Locale.ROOT);
        if (path.matches("(?s).*/(flows|flowproperties|unitgroups)/.*\\.xml")) {
            Element root = Element.parse(in);
            flows.add(root);
            builder.cas(
                    Ilcd.uuid(root, "flowInformation"),
                    root.text("flowInformation", "dataSetInformation", "CASNumber"));
        } else if (path.contains("/lciamethods/") && path.endsWith(".xml")) {
            readMethod(in);
        } else if (path.matches("(?s).*/[^/]*normali[sz]ation[^/]*\\.(csv|xlsx)")) {
            try {
                weighting.addAll(Spreadsheets.read(path, in.readAllBytes(), new Problems()));
            } catch (Unreadable e) {
                throw new IOException(e.reason(), e);
            }
        } else if (path.endsWith(".csv.gz")) {
            readTable(new GZIPInputStream(in, 1 << 16));
        } else if (path.endsWith(".csv")) {
            readTable(in);
        }
    }

    private void readMethod(InputStream in) throws XMLStreamException {
        record Factor(String flow, String description, String location, boolean input, double value) {}
        var factors = new ArrayList<Factor>();
        Element root = Element.stream(
                in,
                "factor",
                f -> factors.add(new Factor(
                        Ilcd.target(f, "referenceToFlowDataSet"),
                        f.text("referenceToFlowDataSet", "shortDescription"),
                        f.text("location"),
                        f.text("exchangeDirection").equals("Input"),
                        Double.parseDouble(f.text("meanValue")))));
        Indicator.named(root.text("LCIAMethodInformation", "dataSetInformation", "name"))
                .ifPresent(indicator -> {
                    builder.indicator(Ilcd.uuid(root, "LCIAMethodInformation"), indicator);
                    factors.forEach(
                            f -> builder.factor(indicator, f.flow, f.description, f.location, f.input, f.value));
                });
    }

    private void readTable(InputStream bytes) throws IOException {
        var text = new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8));
        text.mark(1);
        if (text.read() != 0xFEFF) {
            text.reset();
        }
        CSVParser table = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .setAllowMissingColumnNames(true)
                .get()
                .parse(text);
        var indicators = new HashMap<String, Optional<Indicator>>();
        if (table.getHeaderNames().contains("FLOW_propertyUnit")) {
            for (CSVRecord row : table) {
                builder.flow(
                        row.get("FLOW_uuid"),
                        row.get("FLOW_name"),
                        row.get("FLOW_class0"),
                        row.get(row.get("FLOW_class2").isEmpty() ? "FLOW_class1" : "FLOW_class2"),
                        row.get("FLOW_propertyUnit"));
                if (row.isSet("FLOW_casnumber")) {
                    builder.cas(row.get("FLOW_uuid"), row.get("FLOW_casnumber"));
                }
            }
        } else if (table.getHeaderNames().contains("factor")) {
            for (CSVRecord row : table) {
                indicators
                        .computeIfAbsent(row.get("method_name"), Indicator::named)
                        .ifPresent(indicator -> {
                            builder.indicator(row.get("method_uuid"), indicator);
                            builder.factor(
                                    indicator,
                                    row.get("flow_uuid"),
                                    "",
                                    row.get("location"),
                                    row.get("direction").equals("Input"),
                                    Double.parseDouble(row.get("factor")));
                        });
            }
        }
    }

    /** Reads the JRC's workbook and our plain table alike: a column of names, with figures beside it. */
    private void readWeighting(Sheet sheet) {
        List<String> header = List.of();
        for (Row row : sheet.rows()) {
            int names = Math.max(header.indexOf("methodname"), header.indexOf("impactcategories"));
            if (names < 0) {
                header = row.values().stream()
                        .map(value -> Words.squash(value.text()))
                        .toList();
                continue;
            }
            Indicator indicator = Indicator.named(row.at(names).text()).orElse(null);
            for (int column = 0; indicator != null && column < header.size(); column++) {
                String title = header.get(column);
                double figure = NumberUtils.toDouble(row.at(column).text(), Double.NaN);
                if (title.matches("nf|normali[sz]ation")
                        || title.matches("nfef\\d+perperson") && title.equals("nfef31perperson") == builder.isEf31()) {
                    builder.normalisation(indicator, figure);
                } else if (title.matches("wf|weight") && !Double.isNaN(figure)) {
                    builder.weight(indicator, figure);
                }
            }
        }
    }
}
