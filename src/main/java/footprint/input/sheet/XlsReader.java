package footprint.input.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.RecalcIdRecord;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SaveRecalcRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.HorizontalAlignment;

/** Reads the old binary workbook format, whose 65,536 rows a sheet need no streaming. */
final class XlsReader {
    private final HSSFWorkbook workbook;
    private final Cells cells;
    private final Map<Short, CellStyle> styles = new HashMap<>();

    private XlsReader(HSSFWorkbook workbook, Cells cells) {
        this.workbook = workbook;
        this.cells = cells;
    }

    static List<Sheet> read(byte[] content, Cells cells) throws IOException {
        try (var container = new POIFSFileSystem(new ByteArrayInputStream(content))) {
            if (container.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw new EncryptedDocumentException("An encrypted .xlsx");
            }
            try (var workbook = new HSSFWorkbook(container)) {
                cells.calculation(calculationOf(container));
                if (workbook.getInternalWorkbook().isUsing1904DateWindowing()) {
                    cells.countDaysFrom(Cells.SYSTEM_1904);
                }
                return IntStream.range(0, workbook.getNumberOfSheets())
                        .mapToObj(new XlsReader(workbook, cells)::sheetAt)
                        .toList();
            }
        }
    }

    /** Excel and LibreOffice record which version calculated the workbook. POI's sheets do not tell their mode, so the records are walked. */
    private static Cells.Calculation calculationOf(POIFSFileSystem container) throws IOException {
        boolean recorded = false;
        boolean asked = false;
        boolean manual = false;
        boolean onSave = true;
        try (InputStream in =
                container.createDocumentInputStream(HSSFWorkbook.getWorkbookDirEntryName(container.getRoot()))) {
            var records = new RecordFactoryInputStream(in, false);
            for (var record = records.nextRecord(); record != null; record = records.nextRecord()) {
                recorded |= record instanceof RecalcIdRecord id && id.getEngineId() != 0;
                asked |= record instanceof UncalcedRecord;
                manual |= record instanceof CalcModeRecord mode && mode.getCalcMode() == CalcModeRecord.MANUAL;
                onSave &= !(record instanceof SaveRecalcRecord save) || save.getRecalc();
            }
        }
        return Cells.Calculation.of(recorded && !asked, manual && (asked || !onSave));
    }

    private Sheet sheetAt(int index) {
        var sheet = workbook.getSheetAt(index);
        var grid = new Grid(cells.held);
        for (var row : sheet) {
            grid.startRow(row.getRowNum() + 1, row.getZeroHeight());
            row.forEach(cell -> grid.put(cell.getColumnIndex(), valueOf((HSSFCell) cell)));
        }
        sheet.getMergedRegions().forEach(grid::merge);
        return grid.toSheet(sheet.getSheetName(), workbook.isSheetHidden(index) || workbook.isSheetVeryHidden(index));
    }

    private Value valueOf(HSSFCell cell) {
        CellStyle style = styles.computeIfAbsent(cell.getCellStyle().getIndex(), index -> styleOf(cell.getCellStyle()));
        boolean isFormula = cell.getCellType() == CellType.FORMULA;
        CellType type = isFormula ? cell.getCachedFormulaResultType() : cell.getCellType();
        Value value =
                switch (type) {
                    case NUMERIC -> cells.number(cell.getNumericCellValue(), style);
                    case STRING -> cells.text(textOf(cell.getRichStringCellValue()), style);
                    case BOOLEAN -> cells.truth(cell.getBooleanCellValue(), style);
                    case ERROR ->
                        cells.error(
                                FormulaError.forInt(cell.getErrorCellValue()).getString(), style);
                    default -> Value.BLANK;
                };
        if (!isFormula) {
            return value;
        }
        boolean isNothing = value.isBlank()
                || type == CellType.NUMERIC && cell.getNumericCellValue() == 0
                || type == CellType.BOOLEAN && !cell.getBooleanCellValue();
        return cells.formula(isNothing ? formulaOf(cell) : "", value, isNothing, style);
    }

    /** It serves only to name the cell, and POI cannot spell every formula. */
    private static String formulaOf(HSSFCell cell) {
        try {
            return cell.getCellFormula();
        } catch (RuntimeException e) {
            return "";
        }
    }

    private CellStyle styleOf(HSSFCellStyle style) {
        return new CellStyle(
                NumberFormat.of(style.getDataFormat(), style.getDataFormatString()),
                letteringOf(style.getFontIndex()),
                style.getAlignment() == HorizontalAlignment.RIGHT ? 0 : style.getIndention());
    }

    /** Fonts are numbered without a 4, so the last one's number is their count. */
    private Lettering letteringOf(int index) {
        if (index < 0 || index > workbook.getNumberOfFonts() || index <= 4 && index == workbook.getNumberOfFonts()) {
            return Lettering.PLAIN;
        }
        HSSFFont font = workbook.getFontAt(index);
        return new Lettering(font.getStrikeout(), Lettering.Height.numbered(font.getTypeOffset()));
    }

    private RichText textOf(HSSFRichTextString stored) {
        String all = stored.getString();
        var text = new RichText();
        int from = 0;
        Lettering lettering = null;
        for (int run = 0; run < stored.numFormattingRuns(); run++) {
            int to = Math.max(from, Math.min(all.length(), stored.getIndexOfFormattingRun(run)));
            text.add(all.substring(from, to), lettering);
            from = to;
            lettering = letteringOf(stored.getFontOfFormattingRun(run));
        }
        return text.add(all.substring(from), lettering);
    }
}
