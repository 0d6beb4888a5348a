package footprint.input.format.unusable;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class UnusableFormatTest extends WorkspaceCase {
    private static final String METHOD = "<LCIAMethodDataSet xmlns=\"m\"></LCIAMethodDataSet>";
    private static final String SEVEN_ZIP = "7z\u00BC\u00AF'\u001C";

    @BeforeEach
    void oneSoundProduct() throws IOException {
        work.climate("flour,kg,2")
                .file("products.csv", "product,unit", "loaf,piece")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,flour,1,kg");
    }

    private void bytes(String name, String content) throws IOException {
        Files.writeString(work.place("background/" + name), content, StandardCharsets.ISO_8859_1);
    }

    private void zip(String name, String... pathsAndContents) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(work.place("background/" + name)))) {
            for (int i = 0; i < pathsAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(pathsAndContents[i]));
                zip.write(pathsAndContents[i + 1].getBytes(StandardCharsets.ISO_8859_1));
            }
        }
    }

    private void expectLine(String file, String... words) {
        assertThat(work.err.lines().filter(line -> line.contains("background/" + file)))
                .as(work.err)
                .singleElement()
                .asString()
                .contains(words);
    }

    @Test
    void aKindOfFileThatIsNeverReadIsNamedAndSpoilsNoResult() throws IOException {
        bytes("ecoinvent.7z", SEVEN_ZIP);
        bytes("data.rar", "Rar!\u001A\u0007");
        bytes("Process.nx1", "NX");
        bytes("db.bw2package", "BZh");
        zip("db.zolca", "service.properties", "derby.storage");
        try (var out = new GZIPOutputStream(Files.newOutputStream(work.place("background/backup.tgz")))) {
            out.write("bakery/.project-name.json".getBytes(StandardCharsets.ISO_8859_1));
        }

        assertThat(work.run()).isZero();

        assertThat(work.withStatus("complete")).containsExactly("loaf");
        expectLine("ecoinvent.7z", "warning", "Unpack it into a folder", ".zip");
        expectLine("data.rar", ".rar archive");
        expectLine("Process.nx1", "SimaPro's own database", "SimaPro CSV");
        expectLine("db.bw2package", "Brightway", "Excel");
        expectLine("backup.tgz", "Brightway", "Excel");
        expectLine("db.zolca", "openLCA", "JSON-LD");
    }

    @Test
    void aTableOrZipOfNothingUsableIsRefused() throws IOException {
        bytes("method.csv", "{SimaPro 9.5}\n{methods}\n\nMethod\n\nName\nReCiPe\n");
        bytes("stages.csv", "{SimaPro 9.5}\n{product stages}\n\nProduct stage\n\nProducts\nLoaf;p;1\n\nEnd\n");
        bytes("header.csv", "{SimaPro 9.5}\n");
        zip("ef.zip", "ILCD/lciamethods/a.xml", METHOD);
        zip("renamed.zip", "service.properties", "derby.storage");

        try (var book = new XSSFWorkbook();
                var out = Files.newOutputStream(work.place("background/process.xlsx"))) {
            var sheet = book.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("SimaPro 9.5.0.0");
            sheet.createRow(3).createCell(0).setCellValue("Category type");
            book.write(out);
        }

        assertThat(work.run()).isOne();

        expectLine("method.csv", "error", "SimaPro impact assessment method");
        expectLine("stages.csv", "product stages", "inputs table");
        expectLine("header.csv", "holds no process");
        expectLine("ef.zip", "method package", "input/method/");
        expectLine("renamed.zip", "openLCA", "JSON-LD");
        expectLine("process.xlsx", "SimaPro CSV");
    }

    @Test
    void whatIsUsableBesideItIsRead() throws IOException {
        zip(
                "mixed.zip",
                "old.7z",
                SEVEN_ZIP,
                "mill.csv",
                "{SimaPro 9.5}\n\nProcess\n\nProducts\nBran;kg;1;100\n\nEnd\n");
        zip(
                "ilcd.zip",
                "ILCD/lciamethods/a.xml",
                METHOD,
                "ILCD/external_docs/a.7z",
                SEVEN_ZIP,
                "ILCD/processes/a.xml",
                "<processDataSet><processInformation><dataSetInformation><UUID>a</UUID></dataSetInformation></processInformation></processDataSet>");

        assertThat(work.run()).as(work.err).isZero();

        assertThat(work.problems("warning"))
                .filteredOn(problem -> problem.startsWith("unusable-format"))
                .containsExactly("unusable-format background/mixed.zip");
    }
}
