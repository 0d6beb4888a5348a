package footprint;

import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.ilcd.IlcdReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small ILCD packages. */
public final class IlcdZip {
    public static final String CO2 = "08a91e70-3ddc-11dd-923d-0050c2490048";
    public static final String CLIMATE = "6209b35f-9447-40b5-b68c-a1099e3674a0";

    private final Map<String, String> files = new TreeMap<>();

    public static String exchange(String flow, String direction, double amount) {
        return "<referenceToFlowDataSet refObjectId='%s'/><exchangeDirection>%s</exchangeDirection><meanAmount>%s</meanAmount>"
                .formatted(flow, direction, amount);
    }

    public IlcdZip flow(String id, String type) {
        files.put("flows/" + id, """
            <flowDataSet><flowInformation><dataSetInformation><UUID>%s</UUID></dataSetInformation>
            <quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference></flowInformation>
            <modellingAndValidation><LCIMethod><typeOfDataSet>%s flow</typeOfDataSet></LCIMethod></modellingAndValidation>
            <flowProperties><flowProperty dataSetInternalID='0'><referenceToFlowPropertyDataSet refObjectId='93a60a56-a3c8-11da-a746-0800200b9a66'/></flowProperty></flowProperties></flowDataSet>
            """.formatted(id, type));
        return this;
    }

    /** The first exchange is the reference. */
    public IlcdZip process(String id, String... exchanges) {
        files.put("processes/" + id, """
            <processDataSet><processInformation><dataSetInformation><UUID>%s</UUID><name><baseName>Name of %1$s</baseName></name></dataSetInformation>
            <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference></processInformation><exchanges>%s</exchanges></processDataSet>
            """.formatted(
                id,
                IntStream.range(0, exchanges.length)
                        .mapToObj(i -> "<exchange dataSetInternalID='%d'>%s</exchange>".formatted(i, exchanges[i]))
                        .collect(Collectors.joining())));
        return this;
    }

    public IlcdZip climateResult(String process, double amount) {
        files.compute(
                "processes/" + process,
                (name, xml) -> xml.replace(
                        "</exchanges>",
                        "</exchanges><LCIAResults><LCIAResult><referenceToLCIAMethodDataSet refObjectId='%s'/><meanAmount>%s</meanAmount></LCIAResult></LCIAResults>"
                                .formatted(CLIMATE, amount)));
        return this;
    }

    public void write(Path file) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("ILCD/" + entry.getKey() + ".xml"));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    public static List<ProcessDataset> read(Path zip) throws Exception {
        return new IlcdReader().read(Container.ofFile("read.zip", zip), new Problems());
    }
}
