package footprint.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XlsxWriterTest {
    @Test
    void aLongTableGoesOnInFurtherSheetsAndEveryTextComesBack(@TempDir Path folder) throws IOException {
        List<String> texts = List.of("=1+1", " a & <b> ", "_x0041_", "two\nlines", "Käse 𠀀");
        try (var book = new XlsxWriter(folder.resolve("book.xlsx"), 9001)) {
            book.table(
                    "rows",
                    new XlsxWriter.Layout(List.of("Text", "Unknown", "Figure"), List.of(10, 10, 10), 15),
                    IntStream.range(0, 9100).boxed().toList(),
                    (i, cells) -> {
                        cells.text(texts.get(i % texts.size()));
                        cells.number(Double.NaN);
                        cells.number(i * 1e-9);
                    });
            book.finish();
        }

        try (var book = new XSSFWorkbook(Files.newInputStream(folder.resolve("book.xlsx")))) {
            assertThat(book.getSheet("rows").getLastRowNum()).isEqualTo(9000);
            assertThat(book.getSheet("rows 2").getLastRowNum()).isEqualTo(100);
            for (int i = 0; i < 9100; i++) {
                var row = book.getSheetAt(i / 9000).getRow(1 + i % 9000);
                assertThat(row.getCell(0).getStringCellValue()).isEqualTo(texts.get(i % texts.size()));
                assertThat(row.getCell(1).getCellType()).isEqualTo(CellType.BLANK);
                assertThat(row.getCell(2).getNumericCellValue()).isEqualTo(i * 1e-9);
            }
        }
    }
}
