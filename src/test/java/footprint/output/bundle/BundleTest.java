package footprint.output.bundle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Sent;
import footprint.Workspace;
import footprint.output.files.ZipEntries;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bread takes 0.8 kg of dough, which takes 0.5 kg of flour at 0.9 and a tenth of itself as leaven. So bread is 0.8 x 0.45 / 0.9 = 0.4. */
class BundleTest {
    private static Workspace work;
    private static Path zip;
    private static String told;

    @TempDir
    Path elsewhere;

    @BeforeAll
    static void bundleTheBread(@TempDir Path folder) throws IOException {
        work = new Workspace(folder)
                .climate("flour,kg,0.9", "licensed-and-unused,kg,7.654")
                .file("products.csv", "product,unit", "bread,kg", "roll,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,dough,800,g",
                        "dough,flour,0.5,kg",
                        "dough,dough,0.1,kg",
                        "roll,flour,1,kg")
                .file("study.csv", "product,field,value", "*,owner,Us", "roll,summary,A secret launch")
                .file("outputs.csv", "activity,item,amount,unit", "dough,dough,1,kg")
                .file("products-cake.csv", "product,unit", "cake,kg")
                .file("inputs-cake.csv", "activity,item,amount,unit", "cake,sugar,2,kg")
                .file(
                        "background/datasets-rated.csv",
                        "dataset,unit,climate_change,ter,ger,tir,p",
                        "sugar,kg,1,2,2,2,2");
        work.run();
        assertThat(work.command("bundle", "bread")).as(work.err).isZero();
        zip = work.output.resolve("bundles/bread-bundle.zip");
        told = work.out;
    }

    private int verify(Path bundle) throws IOException {
        Files.copy(
                work.place("background/datasets.csv"),
                Files.createDirectories(elsewhere.resolve("mine")).resolve("any name.csv"));
        return work.execute(
                "verify",
                bundle.toString(),
                "--background",
                elsewhere.resolve("mine").toString());
    }

    /** The manifest's hash follows the change, as it would with someone who meant it. */
    private Path changed(String name, String text, String other) throws IOException {
        Map<String, byte[]> files = Sent.filesIn(zip);
        byte[] before = files.get(name);
        assertThat(before).asString(UTF_8).contains(text);
        files.put(name, new String(before, UTF_8).replace(text, other).getBytes(UTF_8));
        files.put(
                Manifest.NAME,
                new String(files.get(Manifest.NAME), UTF_8)
                        .replace(DigestUtils.sha256Hex(before), DigestUtils.sha256Hex(files.get(name)))
                        .getBytes(UTF_8));
        return Files.write(elsewhere.resolve("changed.zip"), ZipEntries.zip(files));
    }

    @Test
    void itHoldsTheFilesThatTheProductDrawsOnAndOnlyTheHashOfTheBackground() throws IOException {
        Map<String, byte[]> files = Sent.filesIn(zip);
        assertThat(files.keySet())
                .filteredOn(name -> name.startsWith("input/"))
                .containsExactlyInAnyOrder(
                        "input/products.csv", "input/inputs.csv", "input/outputs.csv", "input/study.csv");
        assertThat(Sent.allTextIn(zip))
                .contains(DigestUtils.sha256Hex(Files.readAllBytes(work.place("background/datasets.csv"))))
                .doesNotContain("licensed-and-unused", "cake", "datasets-rated");
        assertThat(told).contains("the recipes of other products: roll", "what the study table says of: roll");
        assertThat(zip.resolveSibling("bread-bundle-reveals.txt")).content().contains("roll");
    }

    @Test
    void itsStudiesStandAlone() throws IOException {
        Map<String, byte[]> files = Sent.filesIn(zip);
        assertThat(files.get("studies/bread.html"))
                .asString(UTF_8)
                .contains("<style>", "bar-chart")
                .doesNotContain("<script", "stylesheet");
        assertThat(Sent.textOf(files.get("studies/bread.pdf")))
                .contains("Goal of the study", "0.4")
                .doesNotContain("dough");
        assertThat(Sent.textOf(files.get("studies/bread.confidential.pdf"))).contains("dough");
    }

    @Test
    void theWorkbooksFormulasGiveTheResultAndFollowAChangedFactor() throws IOException {
        try (var book =
                new XSSFWorkbook(new ByteArrayInputStream(Sent.filesIn(zip).get(CalculationBook.NAME)))) {
            var climate = book.getSheet("results").getRow(1);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(climate.getCell(4).getNumericCellValue()).isCloseTo(0.4, within(1e-12));
            assertThat(climate.getCell(6).getStringCellValue()).isEqualTo("yes");
            book.getSheet("factors").getRow(1).getCell(3).setCellValue(1.8);
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(climate.getCell(4).getNumericCellValue()).isCloseTo(0.8, within(1e-12));
            assertThat(climate.getCell(6).getStringCellValue()).isNotEqualTo("yes");
            // The dough leads into a loop.
            book.getSheet("amounts").forEach(row -> {
                if (row.getCell(6).toString().equals("800.0")) {
                    row.getCell(6).setCellValue(400);
                }
            });
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
            assertThat(climate.getCell(4).getNumericCellValue()).isCloseTo(0.4, within(1e-12));
        }
    }

    @Test
    void itAgreesWithAVerifiersOwnCopyOfTheBackground() throws IOException {
        assertThat(verify(zip)).as(work.out + work.err).isZero();
        assertThat(work.out).contains("AGREES: every figure");
    }

    @Test
    void anotherBackgroundIsNotTakenForIt() throws IOException {
        new Workspace(elsewhere).climate("flour,kg,0.91");
        assertThat(work.execute(
                        "verify",
                        zip.toString(),
                        "--background",
                        elsewhere.resolve("input").toString()))
                .isEqualTo(3);
        assertThat(work.err).contains("background/datasets.csv");
    }

    @ParameterizedTest
    @CsvSource({"input/inputs.csv,800,700", "results/results.csv,',0.4',',0.3'", "studies/bread.html,0.4,0.3"})
    void aChangedFigureIsFound(String file, String figure, String other) throws IOException {
        assertThat(verify(changed(file, figure, other))).as(work.out + work.err).isOne();
        assertThat(work.out).contains("DOES NOT AGREE");
    }

    @Test
    void aNameThatLeavesItsFolderIsRefused() throws IOException {
        assertThat(verify(changed(Manifest.NAME, "input/outputs.csv", "input/../../outputs.csv")))
                .isEqualTo(3);
        assertThat(work.err).contains("outside its own folders");
    }
}
