package footprint.app.benchmark;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.random.RandomGenerator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A seeded background as an ILCD package. Its figures mean nothing. */
record SyntheticIlcd(RandomGenerator random) {
    private static final int SUPPLIERS = 10;
    private static final String FLOW = """
    <flowDataSet><flowInformation><dataSetInformation><UUID>%s</UUID></dataSetInformation>
    <quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference></flowInformation>
    <modellingAndValidation><LCIMethod><typeOfDataSet>Product flow</typeOfDataSet></LCIMethod></modellingAndValidation>
    <flowProperties><flowProperty dataSetInternalID="0">
    <referenceToFlowPropertyDataSet refObjectId="93a60a56-a3c8-11da-a746-0800200b9a66"/></flowProperty></flowProperties></flowDataSet>
    """;
    private static final String PROCESS = """
    <processDataSet><processInformation><dataSetInformation><UUID>%s</UUID><name><baseName>%s</baseName></name></dataSetInformation>
    <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference></processInformation>
    <exchanges>%s</exchanges></processDataSet>
    """;

    /** Inventories of every built-in flow, or else unit processes of ten flows and ten suppliers, of which the first half form one loop. */
    void write(Path file, int processes, boolean linked) throws IOException {
        List<Flow> flows = BuiltInMethod.EF_3_1.flows().stream()
                .sorted(Comparator.comparing(Flow::uuid))
                .toList();
        Files.createDirectories(requireNonNull(file.getParent()));
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int i = 0; i < processes; i++) {
                var exchanges = new StringBuilder(exchange(0, uuid("flow", i), false, 1));
                int number = 0;
                for (int k = 0; k < (linked ? SUPPLIERS : flows.size()); k++) {
                    Flow flow = flows.get(linked ? random.nextInt(flows.size()) : k);
                    exchanges.append(exchange(++number, flow.uuid(), flow.input(), random.nextDouble(1e-6, 1e-3)));
                    if (linked) {
                        exchanges.append(exchange(
                                ++number,
                                uuid("flow", Synthetic.supplierOf(i, k, processes / 2, random)),
                                true,
                                random.nextDouble(0.001, 0.09)));
                    }
                }
                add(zip, "flows/" + uuid("flow", i), FLOW.formatted(uuid("flow", i)));
                add(zip, "processes/" + uuid("process", i), PROCESS.formatted(uuid("process", i), "D" + i, exchanges));
            }
        }
    }

    static String uuid(String kind, int number) {
        return UUID.nameUUIDFromBytes((kind + number).getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private static String exchange(int number, String flow, boolean input, double amount) {
        return "<exchange dataSetInternalID=\"" + number + "\"><referenceToFlowDataSet refObjectId=\"" + flow
                + "\"/><exchangeDirection>" + (input ? "Input" : "Output") + "</exchangeDirection><meanAmount>" + amount
                + "</meanAmount></exchange>";
    }

    private static void add(ZipOutputStream zip, String name, String xml) throws IOException {
        zip.putNextEntry(new ZipEntry("ILCD/" + name + ".xml"));
        zip.write(xml.getBytes(StandardCharsets.UTF_8));
    }
}
