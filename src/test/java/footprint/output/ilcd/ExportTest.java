package footprint.output.ilcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.IlcdZip;
import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.process.ProcessDataset;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.w3c.dom.bootstrap.DOMImplementationRegistry;
import org.w3c.dom.ls.DOMImplementationLS;

class ExportTest extends WorkspaceCase {
    private static final Map<String, String> KINDS = Map.of(
            "processes",
            "Process",
            "flows",
            "Flow",
            "flowproperties",
            "FlowProperty",
            "unitgroups",
            "UnitGroup",
            "sources",
            "Source",
            "contacts",
            "Contact");
    private static final Map<String, Schema> SCHEMAS = new HashMap<>();

    @BeforeAll
    static void loadSchemas() throws Exception {
        var factory = SchemaFactory.newDefaultInstance();
        var inputs =
                (DOMImplementationLS) DOMImplementationRegistry.newInstance().getDOMImplementation("LS");
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar:file");
        factory.setResourceResolver((type, namespace, publicId, systemId, base) -> {
            var local = inputs.createLSInput();
            local.setSystemId(
                    ExportTest.class.getResource("/ilcd/schemas/ext/xml.xsd").toString());
            return XMLConstants.XML_NS_URI.equals(namespace) ? local : null;
        });
        for (var kind : KINDS.entrySet()) {
            SCHEMAS.put(
                    kind.getKey(),
                    factory.newSchema(
                            ExportTest.class.getResource("/ilcd/schemas/ILCD_" + kind.getValue() + "DataSet.xsd")));
        }
    }

    @BeforeEach
    void aResinAndAGlue() throws IOException {
        work.file(
                        "products.csv",
                        "product,name,unit,kind,reference_amount",
                        "resin,Resin R1,t,intermediate,2",
                        "glue,Glue G2,piece,intermediate,")
                .file("outputs.csv", "activity,item,amount,unit,price", "secret-supplier,secret-monomer,10,kg,777")
                .file("inputs.csv", "activity,item,amount,unit", "resin,secret-monomer,5,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit,location",
                        "secret-supplier,carbon dioxide (fossil),air,4,kg,NL",
                        "resin,ammonia,air,1,kg,NL",
                        "resin,ammonia,air,1,kg,",
                        "resin,river water,resource,3,m3,",
                        "resin,water,water,1,m3,",
                        "glue,nitrous oxide,air,1,kg,");
    }

    private Path zip() {
        return work.output.resolve("portfolio/ef-datasets.zip");
    }

    /** Every file is valid, and every reference but those to methods leads to a file of the zip. */
    private static Map<String, String> validated(Path path) throws Exception {
        var files = new TreeMap<String, String>();
        try (var zip = new ZipFile(path.toFile())) {
            for (var entry : Collections.list(zip.entries())) {
                String text = new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                SCHEMAS.get(entry.getName().split("/")[1])
                        .newValidator()
                        .validate(new StreamSource(new StringReader(text)));
                files.put(entry.getName(), text);
            }
        }
        files.values()
                .forEach(text -> Pattern.compile("uri=\"\\.\\./(?!lcia)(.*?)\"")
                        .matcher(text)
                        .results()
                        .forEach(link -> assertThat(files).containsKey("ILCD/" + link.group(1))));
        return files;
    }

    private String process(String name) throws Exception {
        return validated(zip()).entrySet().stream()
                .filter(file ->
                        file.getKey().contains("/processes/") && file.getValue().contains(name))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseThrow();
    }

    private Workspace customer(Path zip, String row) throws IOException {
        var customer = new Workspace(folder.resolve("customer"))
                .file("products.csv", "product,unit", "crate,piece")
                .file("inputs.csv", "activity,item,amount,unit", "crate," + row);
        Files.copy(zip, customer.place("background/supplier.zip"), StandardCopyOption.REPLACE_EXISTING);
        customer.run();
        return customer;
    }

    private List<String> versions() throws IOException {
        return work.rows("datasets.csv").stream().map(row -> row.get("version")).toList();
    }

    @Test
    void theSamplesExchangesGiveItsResults() throws Exception {
        work.execute("init", folder.resolve("made").toString(), "--sample");
        work = new Workspace(folder.resolve("made"));
        work.run();
        validated(zip());
        Method method = BuiltInMethod.EF_3_1;
        List<ProcessDataset> processes = IlcdZip.read(zip());
        assertThat(processes)
                .hasSameSizeAs(work.rows("datasets.csv"))
                .allSatisfy(process -> assertThat(process.results())
                        .hasSize(Indicator.COUNT)
                        .allSatisfy(result -> {
                            Indicator indicator = method.edition().indicators().get(result.method());
                            double sum = process.exchanges().stream()
                                    .mapToDouble(exchange -> {
                                        Flow flow = method.flow(exchange.flow().id())
                                                .orElseThrow();
                                        return flow.sign(exchange.input())
                                                * exchange.amount()
                                                * flow.factor(
                                                        indicator,
                                                        exchange.flow().location());
                                    })
                                    .sum();
                            assertThat(sum).isCloseTo(result.amount(), within(1e-10 * Math.abs(result.amount())));
                        }));
    }

    @Test
    void aCustomerGetsTheSameResultAndNoSecret() throws Exception {
        work.run();
        assertThat(work.command("export", "resin")).isZero();
        Path zip = work.output.resolve("exports/resin.zip");
        assertThat(String.join("", validated(zip).values()))
                .doesNotContain("secret", "Glue", "nitrous", ">777")
                .contains("Not reviewed", "<location>NL</location>");
        assertThat(process("Resin R1").split("<location>")).hasSize(2);
        var customer = customer(zip, "Resin R1,500,kg");
        assertThat(customer.err).isEmpty();
        customer.expectClimate("crate", 1);
        customer.expect("crate", "acidification", 0.5 * (4.414 + 3.02));
        customer.expect("crate", "water_use", 0.5 * (3 * 42.95 - 42.955));
    }

    @Test
    void aVersionRisesOnlyWithItsContent() throws Exception {
        work.run();
        String glue = process("Glue G2");
        byte[] whole = Files.readAllBytes(zip());
        work.file("inputs.csv", "activity,item,amount,unit", "resin,secret-monomer,5000,g")
                .run();
        assertThat(zip()).hasBinaryContent(whole);
        work.file("inputs.csv", "activity,item,amount,unit", "resin,nothing,6,kg")
                .run();
        work.file("inputs.csv", "activity,item,amount,unit", "resin,secret-monomer,6,kg")
                .run();
        assertThat(versions()).containsExactly("01.00.000", "01.00.001");
        assertThat(process("Glue G2")).isEqualTo(glue);
        String uuid = work.rows("datasets.csv").get(0).get("uuid");
        work.file("study.csv", "product,field,value", "*,owner,Another company").run();
        assertThat(work.rows("datasets.csv").get(0).get("uuid")).isNotEqualTo(uuid);
    }

    @Test
    void resultsWithoutAnInventoryAreMarkedAndGapsTravel() throws Exception {
        work.climate("secret-flour,kg,3")
                .file("inputs.csv", "activity,item,amount,unit", "resin,secret-flour,1,kg", "glue,secret-monomer,1,kg")
                .file("roles.csv", "role,dataset", "truck,none")
                .file("transport.csv", "activity,mode,km,mass_kg", "glue,truck,1,1")
                .run();
        assertThat(work.out).contains("resin: it rests on data that give only results");
        assertThat(process("Resin R1"))
                .contains("Not EF-compliant: it rests on data that give only results", "Not compliant")
                .doesNotContain("secret", "ammonia");
        customer(zip(), "Resin R1,2,t").expectClimate("crate", 6);
        assertThat(customer(zip(), "Glue G2,1,piece").withStatus("incomplete")).containsExactly("crate");
        work.run("--set", "disclose-inputs=true");
        assertThat(process("Resin R1")).contains("2 kg of secret-flour");
    }

    @Test
    void anyTextStaysValidAndAReviewIsTheUsersOwn() throws Exception {
        String wild = "<b>&\u0001]]>" + "😀".repeat(900);
        var rows = new ArrayList<>(List.of(
                "product,field,value",
                "*,review-type,independent external review",
                "*,licence,Other",
                "*,copyright,yes",
                "*,published,2026-06-25",
                "glue,valid-until,2029"));
        Stream.of(
                        "owner",
                        "email",
                        "address",
                        "website",
                        "classification",
                        "reviewer",
                        "review-report",
                        "commissioner",
                        "technology")
                .forEach(field -> rows.add("*," + field + "," + wild));
        work.file("study.csv", rows.toArray(String[]::new))
                .file("products.csv", "product,name,unit", "resin," + wild + ",tkm", "glue,Glue G2,h");
        assertThat(work.run()).isZero();
        assertThat(process("Glue G2"))
                .contains("Independent external review", "&lt;b&gt;&amp;", ">2029<", "2026-06-25T");
    }

    @Test
    void anIntermediateIsExportedWithTheDefaultAAndBiogenicCarbonByMass() throws Exception {
        work.file("products.csv", "product,name,unit,kind", "resin,Resin R1,kg,intermediate")
                .file("datasets.csv", "dataset,unit", "virgin,kg", "recycled,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "virgin,carbon dioxide (fossil),air,2,kg",
                        "recycled,carbon dioxide (biogenic),air,8,kg")
                .file("materials.csv", "material,virgin,recycled,r1", "pp,virgin,recycled,1")
                .file("activities.csv", "activity,allocation", "mill,economic")
                .file("outputs.csv", "activity,item,amount,unit,price", "mill,resin,1,kg,9", "mill,dust,1,kg,1")
                .file("inputs.csv", "activity,item,amount,unit", "mill,pp,1,kg")
                .run();
        assertThat(process("Resin R1")).contains("A 0.5, R1 1", "Allocation - market value");
        assertThat(IlcdZip.read(zip()).get(0).exchanges())
                .extracting(exchange -> exchange.flow().name() + " " + exchange.amount())
                .containsExactly("carbon dioxide (fossil) 0.9", "carbon dioxide (biogenic) 2.0");
    }
}
