package footprint.input.format.ecospold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.Distribution;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.ReaderCase;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EcoSpold1Test extends ReaderCase {
    private static String file(String... datasets) {
        return "<ecoSpold>" + String.join("", datasets) + "</ecoSpold>";
    }

    private static String dataset(int number, String name, String location, String... flows) {
        return """
        <dataset number="%d"><metaInformation><processInformation><referenceFunction name="%s" unit="kg"/><geography location="%s"/>
        <dataSetInformation type="1"/></processInformation></metaInformation><flowData>%s</flowData></dataset>""".formatted(number, name, location, String.join("", flows));
    }

    /** The group is such as "output 0". */
    private static String line(int number, String name, String location, double kg, String group) {
        return "<exchange number=\"%d\" name=\"%s\" location=\"%s\" unit=\"kg\" meanValue=\"%s\"><%sGroup>%s</%5$sGroup></exchange>"
                .formatted(number, name, location, kg, group.split(" ", 0)[0], group.split(" ", 0)[1]);
    }

    private static String emits(double kg) {
        return line(99, "CO2 ", "", kg, "output 4").replace("unit=", "category=\"air\" unit=");
    }

    private static String maker(int number, String name, String location, double kg) {
        return dataset(number, name, location, line(number, name, location, 1, "output 0"), emits(kg));
    }

    private static String share(int product, double percent) {
        return "<allocation referenceToCoProduct=\"%d\" fraction=\"%s\"><referenceToInputOutput>99</referenceToInputOutput></allocation>"
                .formatted(product, percent);
    }

    private static String farm(String allocation) {
        return dataset(
                1,
                "Farming",
                "ES",
                line(1, "Milk", "ES", 100, "output 2"),
                line(2, "Cow", "ES", 2, "output 2"),
                emits(50),
                allocation);
    }

    private static String cheese(String... flows) {
        return dataset(9, "Cheese", "ES", line(9, "Cheese", "ES", 2, "output 0"), String.join("", flows));
    }

    private static ProcessDataset withId(List<ProcessDataset> datasets, String id) {
        return datasets.stream()
                .filter(dataset -> dataset.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void looseFilesLinkWithAllocationWasteAndAvoidedProducts() throws IOException {
        work.file("background/farm.xml", file(farm(share(1, 80) + share(2, 20))))
                .file("background/disposal.xml", file(maker(1, "Disposal", "ES", 3)))
                .file("background/feed.xml", file(maker(1, "Feed", "ES", 0.5)))
                .file(
                        "background/cheese.xml",
                        file(cheese(
                                line(1, "Milk", "ES", 10, "input 5"),
                                line(2, "Disposal", "ES", 1, "output 3"),
                                line(3, "Feed", "ES", 4, "output 1"))));
        expectCarbonDioxide("Cheese | ES", (10 * 0.8 * 50 / 100 + 3 - 4 * 0.5) / 2);
        expectCarbonDioxide("Cow", 0.2 * 50 / 2);
    }

    @Test
    void repeatedNamesGetTheSameIdsInAnyOrder() throws Exception {
        String first = maker(1, "Power", "US", 1);
        String second = maker(2, "Power", "US", 2);
        String user = cheese(line(2, "Power", "US", 1, "input 5"));
        List<ProcessDataset> datasets = read(file(first, second, user));
        assertThat(datasets)
                .isEqualTo(read(file(user, second, first, second)))
                .extracting(ProcessDataset::id)
                .containsExactly("Cheese | ES", "Power | US #1", "Power | US #2");
        assertThat(datasets.get(0).exchanges().get(0).provider()).isEqualTo("Power | US #2");
        assertThat(datasets.get(1).description().aliases()).containsExactly("Power | US", "Power");
        assertThat(datasets.get(1).description().database()).isEqualTo("dairy");
        String sameNumber = maker(1, "Power", "US", 3);
        assertThat(read(file(first, sameNumber)))
                .isEqualTo(read(file(sameNumber, first)))
                .extracting(ProcessDataset::id)
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    @Test
    void aLinkByNameIsInDoubtWhileAFileIsDamaged() throws IOException {
        work.file("background/db/1.xml", file(maker(1, "Power", "PL", 1)).substring(0, 200))
                .file("background/db/2.xml", file(maker(2, "Power", "NO", 0.01)))
                .file("background/db/3.xml", file(cheese(line(1, "Power", "NO", 2, "input 5"))))
                .file(
                        "background/db/4.xml",
                        file(dataset(
                                4,
                                "Butter",
                                "ES",
                                line(4, "Butter", "ES", 1, "output 0"),
                                line(2, "Power", "NO", 2, "input 5"))))
                .file("products.csv", "product,unit", "wedge,piece", "pat,piece")
                .file("inputs.csv", "activity,item,amount,unit", "wedge,Cheese,1,kg", "pat,Butter,1,kg")
                .run();
        assertThat(work.problems("warning"))
                .filteredOn(problem -> problem.startsWith("doubtful-provider"))
                .containsExactly("doubtful-provider background/db/");
        assertThat(work.err).contains("no provider for Power", "1.xml");
        assertThat(work.err).doesNotContain("Dataset 'Butter | ES': It names no provider");
    }

    @Test
    void aNumberOutweighsALocationAndSaysSo() throws Exception {
        var datasets = readFile(
                "dairy.xml",
                file(
                        maker(1, "Power", "ES", 1),
                        maker(2, "Power", "NO", 2),
                        cheese(line(2, "Power", "CH", 1, "input 5"))));
        assertThat(datasets.get(0).exchanges().get(0).provider()).isEqualTo("Power | NO");
        assertThat(codesWithFiles(problems.list())).containsExactly("linked-by-number dairy.xml");
    }

    @Test
    void numbersThatEachDatasetCountsAnewLinkNothing() throws Exception {
        var datasets = read(file(
                maker(1, "Power", "ES", 1),
                maker(2, "Power", "NO", 2),
                maker(1, "Salt", "ES", 2),
                cheese(
                        line(2, "Power", "ES", 1, "input 5"),
                        line(1, "Rennet", "ES", 1, "input 5"),
                        line(3, "Salt", "", 1, "input 5"),
                        line(4, "Power", "", 1, "input 5"))));
        assertThat(datasets.get(0).exchanges())
                .extracting(DatasetExchange::provider)
                .containsExactly("Power | ES", "", "Salt | ES", "");
    }

    @Test
    void percentagesThatAreNoSharesAreAFault() throws Exception {
        for (String allocation : List.of(
                share(1, 1) + share(2, 0),
                share(1, 150) + share(2, -50),
                share(1, 80) + share(7, 20),
                share(1, 80) + share(2, 20) + share(2, 30),
                (share(1, 80) + share(2, 20)).replace("99", "98"))) {
            assertThat(read(file(farm(allocation))))
                    .hasSize(2)
                    .allSatisfy(dataset -> assertThat(dataset.defects())
                            .singleElement()
                            .satisfies(defect -> assertThat(
                                            defect.isError() && defect.code().equals("faulty-allocation"))
                                    .isTrue()));
        }
        assertThat(read(file(farm(share(1, 66) + share(2, 33)))))
                .allSatisfy(dataset -> assertThat(dataset.defects()).isEmpty());
        assertThat(codesWithFiles(withId(readFile("farm.xml", file(farm(share(1, 100)))), "Cow | ES")
                        .defects()))
                .containsExactly("faulty-allocation farm.xml");
    }

    @Test
    void coProductsWithoutAllocationAreAGap() throws IOException {
        work.file("background/farm.xml", file(farm("")));
        expectCarbonDioxide("Milk", 50.0 / 100);
        assertThat(work.err).contains("co-products have no allocation", "Cow");
    }

    @Test
    void oneFlowInTwoUnitsIsOneFlowAndKeepsItsUncertainty() throws Exception {
        String normal =
                emits(500).replace("unit=\"kg\"", "unit=\"Bq\" uncertaintyType=\"2\" standardDeviation95=\"100\"");
        String lognormal =
                emits(1).replace("unit=\"kg\"", "unit=\"kBq\" uncertaintyType=\"1\" standardDeviation95=\"4\"");
        List<DatasetExchange> lines =
                read(file(cheese(normal, lognormal))).get(0).exchanges();
        assertThat(lines.get(0).flow()).isEqualTo(lines.get(1).flow());
        assertThat(lines).extracting(DatasetExchange::amount).containsExactly(0.5, 1.0);
        assertThat(lines)
                .extracting(DatasetExchange::spread)
                .containsExactly(Distribution.normal(0.05), Distribution.lognormal(2));
    }

    @Test
    void twoReferenceAmountsAreDoubted() throws Exception {
        String text = file(cheese(emits(1))).replace("name=\"Cheese\" unit", "name=\"Cheese\" amount=\"1000\" unit");
        assertThat(codesWithFiles(readFile("cheese.xml", text).get(0).defects()))
                .containsExactly("two-reference-amounts cheese.xml");
    }

    @Test
    void whatIsNearlyEcoSpoldIsRefusedByName() throws Exception {
        String sound = file(maker(1, "Salt", "ES", 1));
        String renamed = file(maker(2, "Feed", "ES", 1)).replace("ecoSpold", "notecoSpold");
        assertThatThrownBy(() -> read(renamed))
                .isInstanceOf(Unreadable.class)
                .hasMessageContaining("root element is 'notecoSpold'");
        assertThatThrownBy(() -> read(sound.replace("type=\"1\"", "type=\"4\"")))
                .hasMessageContaining("impact category");
        assertThatThrownBy(() -> read(sound + sound)).hasMessageContaining("not valid XML");
        assertThatThrownBy(() -> read(sound.replace("</ecoSpold>", "<dataset>")))
                .hasMessageContaining("not valid XML");
        assertThat(read(sound, renamed)).hasSize(1);
        assertThat(codes(problems.list())).containsExactly("unreadable-dataset");
    }

    @Test
    void damageNeverCrashes() throws IOException {
        fuzz(file(
                farm(share(1, 80) + share(2, 20)),
                cheese(line(1, "Milk", "ES", 10, "input 5"), line(2, "Cow", "ES", 1, "output 1"), emits(1))));
    }

    @Test
    void aSupplyRowChoosesAmongNamesakes() throws IOException {
        work.file(
                "background/db.xml",
                file(
                        maker(1, "Power", "US", 1),
                        maker(2, "Power", "US", 3),
                        cheese(line(7, "Power", "US", 4, "input 5"), emits(2))));
        expectCarbonDioxide("Cheese", 2.0 / 2);
        assertThat(work.err).contains("Several processes provide");
        work.file("supply.csv", "item,from,share", "Power | US,Power | US #2,1");
        expectCarbonDioxide("Cheese", (2.0 + 4 * 3) / 2);
        assertThat(work.err).doesNotContain("Several processes provide");
    }

    @Test
    void aLargeFileIsStreamedInItsTurn() throws Exception {
        String large = file(IntStream.range(0, 3000)
                .mapToObj(i -> maker(100 + i, "Part " + i, "ES", 1))
                .toArray(String[]::new));
        assertThat(large.length()).isGreaterThan(1 << 20);
        assertThat(read(file(maker(1, "Salt", "ES", 1)), large)).hasSize(3001);
    }
}
