package footprint.input.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** Reads the old binary workbook format, whose 65,536 rows a sheet need no streaming. */
final class XlsReader {
    private XlsReader() {}

    static List<Sheet> read(byte[] content) throws IOException {
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw new EncryptedDocumentException("An encrypted .xlsx");
            }
            try (var workbook = new HSSFWorkbook(container)) {
                var sheets = new ArrayList<Sheet>();
                for (var sheet : workbook) {
                    var rows = new ArrayList<Row>();
                    int index = workbook.getSheetIndex(sheet);
                    var marks = new Sheet.Marks(
                            workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index),
                            new ArrayList<>(),
                            sheet.getMergedRegions().stream()
                                    .map(Sheet.Merged::of)
                                    .toList());
                    for (var row : sheet) {
                        if (row.getZeroHeight()) {
                            marks.hiddenRows().add(row.getRowNum() + 1);
                        }
                        var values =
                                new ArrayList<>(Collections.nCopies(Math.max(row.getLastCellNum(), 0), Value.BLANK));
                        row.forEach(cell -> values.set(cell.getColumnIndex(), valueOf(cell)));
                        rows.add(new Row(row.getRowNum() + 1, values));
                    }
                    sheets.add(new Sheet(sheet.getSheetName(), rows, false, marks));
                }
                return sheets;
            }
        }
    }

    private static Value valueOf(Cell cell) {
        return switch (cell.getCellType() == CellType.FORMULA
                ? cell.getCachedFormulaResultType()
                : cell.getCellType()) {
            case NUMERIC ->
                Value.ofNumber(
                        cell.getNumericCellValue(),
                        Value.shownBy(
                                cell.getCellStyle().getDataFormat(),
                                Objects.requireNonNullElse(cell.getCellStyle().getDataFormatString(), "")));
            case STRING -> Value.ofText(cell.getStringCellValue());
            case BOOLEAN -> Value.ofText(String.valueOf(cell.getBooleanCellValue()));
            case ERROR ->
                new Value(
                        Value.Kind.ERROR,
                        FormulaError.forInt(cell.getErrorCellValue()).getString());
            default -> Value.BLANK;
        };
    }
}
