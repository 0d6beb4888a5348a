package footprint.app.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileChoiceTest extends WorkspaceCase {
    private static final String BILL = "Bill, spring\nactivity\titem\tamount\tunit\nchair\twood\t3\tkg\n";

    @BeforeEach
    void oneSoundProduct() throws IOException {
        work.climate("steel,kg,2", "wood,kg,1")
                .file("products.csv", "product,unit", "chair,piece")
                .file("inputs.csv", "activity,item,amount,unit", "chair,steel,1,kg");
    }

    @ParameterizedTest
    @CsvSource({"inputs-b.txt,UTF-16", "inputs-b.DAT,UTF-8", "inputs-b,UTF-8"})
    void aTableIsReadUnderTheEndingsOfExports(String file, String charset) throws IOException {
        Files.write(work.place(file), BILL.getBytes(charset));

        assertThat(work.run()).as(work.err).isZero();

        work.expectClimate("chair", 2 + 3);
    }

    @Test
    void filesThatMayHoldRowsMakeProductsIncomplete() throws IOException {
        Map<String, String> files = Map.of(
                "inputs.csv.tmp", BILL,
                "bill.prn", "chair   wood   3   kg",
                "bill.xml", "<bill><row item='wood' amount='3'/></bill>",
                "bill.json", "[{\"item\": \"wood\"}]",
                "bill.numbers", "PK",
                "bill.dbf", "\3",
                "bill.bin", "PAR1",
                "bills.rar", "Rar!\u001A\u0007",
                "prices.txt", "part;price\nwood;3");
        for (var file : files.entrySet()) {
            work.file(file.getKey(), file.getValue());
        }
        for (String name : List.of("new.bak", "older.old")) {
            try (var workbook = WorkbookFactory.create(name.startsWith("new"));
                    var out = Files.newOutputStream(work.place(name))) {
                workbook.createSheet("inputs");
                workbook.write(out);
            }
        }

        assertThat(work.run()).isOne();

        assertThat(work.problems("error"))
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(files.keySet().stream(), Stream.of("new.bak", "older.old"))
                                .map(file -> "unreadable-file " + file)
                                .toList());
        assertThat(work.withStatus("incomplete")).containsExactly("chair");
        work.expectClimate("chair", 2);
    }

    @Test
    void documentsAndExactCopiesOnlyWarn() throws IOException {
        Map<String, String> files = Map.of(
                "README.txt", "Fill in the bill like this:\n\nitem,amount,unit\nwood,3,kg\n\nThen send it to Ann.",
                "notes.txt",
                        "Dear Ann,\nIn 2024, 2025, and 2026 we made 1,000 chairs,\nand 2,500 stools, too, in all.\nFrom:\tBob\nYear:\t2026",
                "LICENSE", "1.\tUse it freely, and share it.\n2.\tThere is no warranty; none at all.",
                "offer.pdf", "%PDF-1.7\n1,2,3\n4,5,6",
                "mail.eml", "MIME-Version: 1.0\n\n<table><tr><td>Ann</td></tr></table>",
                "logo.svg", "<svg xmlns='http://www.w3.org/2000/svg'></svg>",
                "photo.png", "\u0089PNG\r\n\0\0",
                "page.html", "<html><body>Welcome</body></html>",
                "inputs.csv.bak", "activity,item,amount,unit\nchair,steel,1,kg");
        for (var file : files.entrySet()) {
            work.file(file.getKey(), file.getValue());
        }
        try (var zip = new ZipOutputStream(Files.newOutputStream(work.place("letter.docx.bak")))) {
            zip.putNextEntry(new ZipEntry("[Content_Types].xml"));
        }

        assertThat(work.run()).as(work.err).isZero();

        assertThat(work.problems("warning"))
                .filteredOn(problem -> problem.startsWith("skipped-file"))
                .hasSize(files.size() + 1);
        assertThat(work.withStatus("complete")).containsExactly("chair");
    }
}
