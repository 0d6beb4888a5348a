package footprint.output.questionnaire;

import footprint.basics.unit.Units;
import footprint.input.rows.InputRow.Question;
import footprint.input.table.Table;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;

/** A questionnaire workbook. It is laid out once, and each site's copy differs only in the site's id. */
final class Form {
    private static final String SITE = "{{site}}";
    private static final int LETTER = 256;
    private static final int LINE_POINTS = 16;
    private static final int QUESTION_LETTERS = 70;
    private static final Map<String, String> EXTRAS = Map.of(
            "fat",
            "fat: fat content in percent, such as 4.2.",
            "protein",
            "protein: protein content in percent, such as 3.4.",
            "price",
            "price: what you were paid for one of the unit you chose, in one currency throughout.",
            "mass_kg",
            "mass_kg: what one of the unit you chose weighs, in kg.",
            "key",
            "key: the property that the question names, for one of the unit you chose.");

    private final Map<String, byte[]> parts;

    private Form(Map<String, byte[]> parts) {
        this.parts = parts;
    }

    static Form of(List<Question> questions, int year) throws IOException {
        var parts = new LinkedHashMap<String, byte[]>();
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("Footprint");
            layOut(workbook.createSheet("questionnaire"), questions, year);
            workbook.write(bytes);
        }
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return new Form(parts);
    }

    void write(Path file, String site) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        part.getKey().endsWith("sharedStrings.xml")
                                ? new String(part.getValue(), StandardCharsets.UTF_8)
                                        .replace(SITE, StringEscapeUtils.escapeXml10(site))
                                        .getBytes(StandardCharsets.UTF_8)
                                : part.getValue());
            }
        }
    }

    private static void layOut(XSSFSheet sheet, List<Question> questions, int year) {
        List<String> columns = Table.QUESTIONNAIRE.columns();
        List<String> extras = columns.stream()
                .filter(column ->
                        questions.stream().anyMatch(question -> question.also().contains(column)))
                .toList();
        var lines = new ArrayList<>(
                List.of(
                        "Questionnaire for " + SITE + ", year " + year,
                        "Your answers are used to work out the environmental footprint of what you supply.",
                        "Fill in the yellow cells with totals for your whole site in %d, not only for what you sell to us."
                                .formatted(year),
                        "Type 0 if the answer is none. A blank means 'not answered', and your other answers then cannot be used.",
                        "Type figures only. If you count in another unit, choose it from the list. Then save this file and send it back."));
        extras.forEach(column -> lines.add(EXTRAS.get(column)));
        XSSFCellStyle heading = style(sheet, true, null);
        lines.forEach(
                line -> sheet.createRow(sheet.getLastRowNum() + 1).createCell(0).setCellValue(line));
        sheet.getRow(0).getCell(0).setCellStyle(heading);
        var header = sheet.createRow(lines.size() + 1);
        for (int i = 0; i < columns.size(); i++) {
            header.createCell(i).setCellValue(columns.get(i));
            header.getCell(i).setCellStyle(heading);
            sheet.setColumnWidth(i, LETTER * (i == 0 ? QUESTION_LETTERS : lettersOf(columns.get(i))));
            sheet.setColumnHidden(
                    i,
                    !extras.contains(columns.get(i))
                            && !List.of("question", "answer", "unit", "comment").contains(columns.get(i)));
        }
        XSSFCellStyle asked = style(sheet, false, IndexedColors.WHITE);
        XSSFCellStyle toFill = style(sheet, false, IndexedColors.LEMON_CHIFFON);
        IntStream.rangeClosed(1, questions.size())
                .forEach(number -> ask(sheet, questions, number, year, asked, toFill));
        sheet.getPrintSetup().setLandscape(true);
        sheet.setFitToPage(true);
    }

    private static void ask(
            XSSFSheet sheet,
            List<Question> questions,
            int number,
            int year,
            XSSFCellStyle asked,
            XSSFCellStyle toFill) {
        Question question = questions.get(number - 1);
        var values = new HashMap<>(question.given());
        values.putAll(Map.of(
                "question",
                question.text(),
                "unit",
                question.unit().symbol(),
                "activity",
                SITE,
                "table",
                question.table().label(),
                "subject",
                question.subject(),
                "year",
                String.valueOf(year),
                "number",
                String.valueOf(number),
                "questions",
                String.valueOf(questions.size())));
        var row = sheet.createRow(sheet.getLastRowNum() + 1);
        row.setHeightInPoints(LINE_POINTS * (1 + question.text().length() / QUESTION_LETTERS) + 2);
        var rules = sheet.getDataValidationHelper();
        for (String column : Table.QUESTIONNAIRE.columns()) {
            var cell = row.createCell(Table.QUESTIONNAIRE.columns().indexOf(column));
            boolean figure = column.equals("answer") || question.also().contains(column);
            if (!values.getOrDefault(column, "").isEmpty()) {
                cell.setCellValue(values.get(column));
            }
            cell.setCellStyle(figure || column.equals("unit") ? toFill : asked);
            if (figure || column.equals("unit")) {
                var validation = rules.createValidation(
                        figure
                                ? rules.createDecimalConstraint(
                                        DataValidationConstraint.OperatorType.GREATER_OR_EQUAL, "0", null)
                                : rules.createExplicitListConstraint(
                                        Units.like(question.unit()).toArray(String[]::new)),
                        new CellRangeAddressList(
                                row.getRowNum(), row.getRowNum(), cell.getColumnIndex(), cell.getColumnIndex()));
                validation.createErrorBox(
                        "Please check",
                        figure ? "Type a figure of 0 or more, without its unit." : "Choose a unit from the list.");
                validation.setShowErrorBox(true);
                sheet.addValidationData(validation);
            }
        }
    }

    private static XSSFCellStyle style(XSSFSheet sheet, boolean bold, @Nullable IndexedColors fill) {
        var font = sheet.getWorkbook().createFont();
        font.setBold(bold);
        XSSFCellStyle style = sheet.getWorkbook().createCellStyle();
        style.setFont(font);
        style.setVerticalAlignment(VerticalAlignment.CENTER);
        if (fill != null) {
            style.setFillForegroundColor(fill.getIndex());
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
            style.setBorderBottom(BorderStyle.THIN);
            style.setWrapText(true);
        }
        return style;
    }

    private static int lettersOf(String column) {
        return column.equals("comment") ? 36 : 13;
    }
}
