package footprint.output.questionnaire;

import footprint.basics.problem.Words;
import footprint.input.rows.Language;
import footprint.input.rows.Question;
import footprint.input.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.jspecify.annotations.Nullable;

/** The one sheet of a questionnaire: who asks, how to answer, and a row for each question. What is needed to read it back is hidden. */
record FormLayout(List<Question> questions, int year, Letterhead from, Wording words, OfferedUnits units) {
    private static final List<String> COLUMNS = Table.QUESTIONNAIRE.columns();
    private static final int LETTER = 256;
    private static final int LINE_POINTS = 15;
    private static final int QUESTION_LETTERS = 62;

    /** About as many as fit across the four columns that every form shows. */
    private static final int LETTERS_ACROSS = 130;

    void fill(XSSFSheet sheet) {
        List<String> shown = COLUMNS.stream()
                .filter(column ->
                        List.of("question", "answer", "unit", "comment").contains(column)
                                || questions.stream()
                                        .anyMatch(question -> question.also().contains(column)))
                .toList();
        say(sheet, words.of("title", Form.SITE, String.valueOf(year)), style(sheet, true, null, 15))
                .setHeightInPoints(2 * LINE_POINTS);
        XSSFCellStyle bold = style(sheet, true, null, 11);
        from.lines(words, true).forEach(line -> say(sheet, line, bold));
        XSSFCellStyle plain = style(sheet, false, null, 11);
        Stream.of(
                        Stream.of(
                                words.of("purpose"),
                                words.of("totals", String.valueOf(year)),
                                words.of("zero"),
                                words.of("figures")),
                        shown.stream()
                                .filter(column -> questions.stream()
                                        .anyMatch(question -> question.also().contains(column)))
                                .map(column -> words.of(column) + ": " + words.of("about-" + column)),
                        Stream.of(words.of("translated")).filter(line -> !line.isEmpty()))
                .flatMap(Function.identity())
                .forEach(line -> say(sheet, line, plain));
        titles(sheet, shown);
        XSSFCellStyle asked = style(sheet, false, IndexedColors.WHITE, 11);
        XSSFCellStyle toFill = style(sheet, false, IndexedColors.LEMON_CHIFFON, 11);
        IntStream.rangeClosed(1, questions.size()).forEach(number -> ask(sheet, number, asked, toFill));
        sheet.setDisplayGridlines(false);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
        sheet.getPrintSetup().setFitHeight((short) 0);
        sheet.setFitToPage(true);
    }

    private static XSSFRow say(XSSFSheet sheet, String line, XSSFCellStyle style) {
        XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.createCell(0).setCellValue(line);
        row.getCell(0).setCellStyle(style);
        row.setHeightInPoints(heightOf(line, LETTERS_ACROSS));
        sheet.addMergedRegion(new CellRangeAddress(row.getRowNum(), row.getRowNum(), 0, COLUMNS.indexOf("comment")));
        return row;
    }

    private static int heightOf(String text, int lettersALine) {
        return LINE_POINTS * (1 + text.length() / lettersALine) + 3;
    }

    /** A form is read by its English titles. In another language those are hidden, under a row of translated ones. */
    private void titles(XSSFSheet sheet, List<String> shown) {
        XSSFCellStyle heading = style(sheet, true, IndexedColors.GREY_25_PERCENT, 11);
        XSSFRow visible = sheet.createRow(sheet.getLastRowNum() + 2);
        XSSFRow read = words.language() == Language.EN ? visible : sheet.createRow(visible.getRowNum() + 1);
        read.setZeroHeight(read != visible);
        for (int i = 0; i < COLUMNS.size(); i++) {
            String column = COLUMNS.get(i);
            if (shown.contains(column)) {
                visible.createCell(i).setCellValue(words.of(column));
                visible.getCell(i).setCellStyle(heading);
            }
            read.createCell(i).setCellValue(column);
            read.getCell(i).setCellStyle(heading);
            sheet.setColumnWidth(
                    i,
                    LETTER * Map.of("question", QUESTION_LETTERS, "comment", 36).getOrDefault(column, 13));
            sheet.setColumnHidden(i, !shown.contains(column));
        }
    }

    private void ask(XSSFSheet sheet, int number, XSSFCellStyle asked, XSSFCellStyle toFill) {
        Question question = questions.get(number - 1);
        String text = question.textIn(words.language());
        var values = new HashMap<>(question.given());
        values.putAll(Map.of(
                "question",
                text,
                "asked",
                text,
                "unit",
                question.unit().symbol(),
                "activity",
                Form.SITE,
                "table",
                question.table().label(),
                "subject",
                question.subject(),
                "year",
                String.valueOf(year),
                "number",
                String.valueOf(number),
                "questions",
                String.valueOf(questions.size()),
                "language",
                Words.label(words.language())));
        XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.setHeightInPoints(heightOf(text, QUESTION_LETTERS) + 3);
        for (String column : COLUMNS) {
            XSSFCell cell = row.createCell(COLUMNS.indexOf(column));
            boolean isFigure = column.equals("answer") || question.also().contains(column);
            if (!values.getOrDefault(column, "").isEmpty()) {
                cell.setCellValue(values.get(column));
            }
            cell.setCellStyle(isFigure || column.equals("unit") ? toFill : asked);
            var rules = sheet.getDataValidationHelper();
            if (isFigure) {
                guard(
                        cell,
                        rules.createDecimalConstraint(
                                DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null),
                        words.of("type-figure"));
            } else if (column.equals("unit")) {
                guard(
                        cell,
                        rules.createExplicitListConstraint(units.of(question).toArray(String[]::new)),
                        words.of("choose-unit"));
            }
        }
    }

    private void guard(XSSFCell cell, DataValidationConstraint constraint, String advice) {
        var validation = cell.getSheet()
                .getDataValidationHelper()
                .createValidation(
                        constraint,
                        new CellRangeAddressList(
                                cell.getRowIndex(), cell.getRowIndex(), cell.getColumnIndex(), cell.getColumnIndex()));
        validation.createErrorBox(words.of("check"), advice);
        validation.setShowErrorBox(true);
        cell.getSheet().addValidationData(validation);
    }

    private static XSSFCellStyle style(XSSFSheet sheet, boolean bold, @Nullable IndexedColors fill, int points) {
        var font = sheet.getWorkbook().createFont();
        font.setBold(bold);
        font.setFontHeight(points);
        XSSFCellStyle style = sheet.getWorkbook().createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        style.setWrapText(true);
        if (fill != null) {
            style.setFillForegroundColor(fill.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
            style.setAlignment(HorizontalAlignment.LEFT);
            style.setIndention((short) 1);
            style.setBorderRight(BorderStyle.THIN);
            style.setRightBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
            style.setBorderLeft(BorderStyle.THIN);
            style.setLeftBorderColor(IndexedColors.GREY_40_PERCENT.getIndex());
        }
        return style;
    }
}
