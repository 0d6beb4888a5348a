package footprint.input.format.ilcd;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.IlcdZip;
import footprint.Workspace;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes an unpacked ILCD database, with any XML in its datasets. */
final class IlcdFolder {
    static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";
    static final String AREA = "93a60a56-a3c8-19da-a746-0800200c9a66";
    static final String VOLUME = "93a60a56-a3c8-22da-a746-0800200c9a66";

    final Problems problems = new Problems();
    private final Workspace work;
    private final Set<String> members = new TreeSet<>();

    IlcdFolder(Workspace work) {
        this.work = work;
    }

    IlcdFolder file(String path, String text) throws IOException {
        members.add(path);
        work.file("background/db/" + path, text);
        return this;
    }

    static String exchange(int id, String flow, String direction, double amount, String... more) {
        return "<exchange dataSetInternalID='%d'>%s%s</exchange>"
                .formatted(id, IlcdZip.exchange(flow, direction, amount), String.join("", more));
    }

    static String with(String attributes, String exchange) {
        return exchange.replaceFirst(
                "<exchange ", "<exchange xmlns:olca='http://openlca.org/ilcd-extensions' " + attributes + " ");
    }

    static String property(int id, String uuid, double value) {
        return "<flowProperty dataSetInternalID='%d'><referenceToFlowPropertyDataSet refObjectId='%s'/><meanValue>%s</meanValue></flowProperty>"
                .formatted(id, uuid, value);
    }

    static String version(String version) {
        return "<administrativeInformation><publicationAndOwnership><dataSetVersion>%s</dataSetVersion></publicationAndOwnership></administrativeInformation>"
                .formatted(version);
    }

    static String flowXml(String id, String type, String about, String properties) {
        return """
            <flowDataSet><flowInformation><dataSetInformation><UUID>%s</UUID><name><baseName>%1$s</baseName></name>%s</dataSetInformation>
            <quantitativeReference><referenceToReferenceFlowProperty>0</referenceToReferenceFlowProperty></quantitativeReference></flowInformation>
            <modellingAndValidation><LCIMethod><typeOfDataSet>%s flow</typeOfDataSet></LCIMethod></modellingAndValidation>
            <flowProperties>%s</flowProperties></flowDataSet>""".formatted(id, about, type, properties);
    }

    IlcdFolder flow(String id, String type, String about, String properties) throws IOException {
        return file("flows/" + id + ".xml", flowXml(id, type, about, properties));
    }

    /** Each is in kg. */
    IlcdFolder products(String... ids) throws IOException {
        for (String id : ids) {
            flow(id, "Product", "", property(0, MASS, 1));
        }
        return this;
    }

    /** Exchange 0 is the reference. */
    static String processXml(String id, String information, String exchanges, String rest) {
        return """
            <processDataSet><processInformation><dataSetInformation><UUID>%s</UUID><name><baseName>Name of %1$s</baseName></name></dataSetInformation>
            <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference>%s</processInformation>
            <exchanges>%s</exchanges>%s</processDataSet>""".formatted(id, information, exchanges, rest);
    }

    IlcdFolder process(String id, String... exchanges) throws IOException {
        return file("processes/" + id + ".xml", processXml(id, "", String.join("", exchanges), ""));
    }

    List<ProcessDataset> read() throws Exception {
        return new IlcdReader()
                .read(
                        Container.ofFolder("background/db/", work.input.resolve("background/db"), List.copyOf(members)),
                        problems);
    }

    ProcessDataset only() throws Exception {
        List<ProcessDataset> all = read();
        assertThat(all).hasSize(1);
        return all.get(0);
    }

    /** Runs with one product for each dataset, named "p" and its id, that takes 1 kg of it. */
    int run(String... datasets) throws IOException {
        return work.file(
                        "products.csv",
                        "product,unit",
                        Stream.of(datasets).map("p%s,piece"::formatted).collect(Collectors.joining("\n")))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        Stream.of(datasets).map("p%s,%1$s,1,kg"::formatted).collect(Collectors.joining("\n")))
                .run();
    }
}
