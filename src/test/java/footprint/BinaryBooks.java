package footprint;

import footprint.Book.Font;
import footprint.Book.Formulas;
import footprint.Book.Piece;
import footprint.Book.Rich;
import footprint.Book.Styled;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.SaveRecalcRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Writes .xls through POI, and .xlsb record by record as MS-XLSB lays them out. */
final class BinaryBooks {
    private static final int EXCEL_VERSION = 191_029;

    private BinaryBooks() {}

    static byte[] xls(Book book) throws IOException {
        try (var workbook = new HSSFWorkbook()) {
            List<HSSFFont> fonts = Stream.of(Font.values())
                    .map(kind -> {
                        HSSFFont font = workbook.createFont();
                        font.setStrikeout(kind == Font.STRUCK);
                        font.setTypeOffset((short) heightOf(kind));
                        return font;
                    })
                    .toList();
            var styles = new HashMap<Styled, HSSFCellStyle>();
            for (Styled one : book.styles()) {
                HSSFCellStyle style = workbook.createCellStyle();
                style.setDataFormat(workbook.createDataFormat().getFormat(one.format()));
                style.setFont(fonts.get(one.font().ordinal()));
                style.setIndention((short) one.indent());
                styles.put(one, style);
            }
            var sheet = workbook.createSheet(book.sheet());
            for (int r = 0; r < book.rows().size(); r++) {
                var row = sheet.createRow(r);
                for (int c = 0; c < book.rows().get(r).size(); c++) {
                    Styled cell = Styled.of(book.rows().get(r).get(c));
                    row.createCell(c).setCellStyle(styles.get(cell.style()));
                    fill(row.getCell(c), cell, fonts);
                }
            }
            if (book.formulas() != Formulas.NO_RECORD) {
                workbook.getInternalWorkbook().getRecalcId().setEngineId(EXCEL_VERSION);
            }
            sheet.setForceFormulaRecalculation(book.formulas() == Formulas.ON_OPENING);
            return withSettings(workbook.getBytes(), book);
        }
    }

    private static int heightOf(Font font) {
        return Math.max(0, font.ordinal() - 1);
    }

    private static void fill(HSSFCell target, Styled cell, List<HSSFFont> fonts) {
        if (!cell.formula().isEmpty()) {
            target.setCellFormula(cell.formula());
        }
        if (cell.value() instanceof Double number) {
            target.setCellValue(number);
        } else if (cell.value() instanceof Rich rich) {
            var text = new HSSFRichTextString(rich.text());
            int from = 0;
            for (Piece piece : rich.pieces()) {
                text.applyFont(
                        from,
                        from + piece.text().length(),
                        fonts.get(piece.font().ordinal()));
                from += piece.text().length();
            }
            target.setCellValue(text);
        } else if (!cell.isBlank()) {
            target.setCellValue(cell.value().toString());
        }
    }

    /** POI has no setters for these, so their records are changed in place. */
    private static byte[] withSettings(byte[] records, Book book) throws IOException {
        ByteBuffer stream = ByteBuffer.wrap(records).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + 4 <= records.length; at += 4 + stream.getChar(at + 2)) {
            short type = stream.getShort(at);
            if (type == DateWindow1904Record.sid && book.from1904()) {
                records[at + 4] = 1;
            } else if ((type == CalcModeRecord.sid || type == SaveRecalcRecord.sid)
                    && book.formulas() == Formulas.ON_REQUEST) {
                records[at + 4] = 0;
            }
        }
        var bytes = new ByteArrayOutputStream();
        try (var container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(records), "Workbook");
            container.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }

    static byte[] xlsb(Book book) throws IOException {
        var workbook = new Records()
                .add(131)
                .add(153, book.from1904() ? 1 : 0, 0, "")
                .add(143)
                .add(156, 0, 1, "rId1", book.sheet())
                .add(144);
        if (book.formulas() != Formulas.NO_RECORD) {
            boolean manual = book.formulas() == Formulas.ON_REQUEST;
            int flags = 0x4A | (manual ? 0 : 0x20) | (book.formulas() == Formulas.ON_OPENING ? 1 : 0);
            workbook.add(157, EXCEL_VERSION, manual ? 0 : 1, 100, 0.001, 1, (short) flags);
        }
        List<Styled> styles = book.styles();
        var texts = new Records().add(159, 0, 0);
        var sheet = new Records().add(129).add(145);
        int count = 0;
        for (int r = 0; r < book.rows().size(); r++) {
            sheet.add(0, r, 0, (short) 300, (short) 0, (byte) 0, 0);
            for (int c = 0; c < book.rows().get(r).size(); c++) {
                Styled cell = Styled.of(book.rows().get(r).get(c));
                int style = styles.indexOf(cell.style());
                if (!cell.formula().isEmpty()) {
                    // The reader needs no formula's tokens, so each is the whole number 1.
                    sheet.add(
                            cell.value() instanceof Double ? 9 : 8,
                            c,
                            style,
                            cell.value(),
                            (short) 0,
                            3,
                            (byte) 0x1E,
                            (short) 1,
                            0);
                } else if (cell.value() instanceof Double number && number == number.shortValue()) {
                    sheet.add(2, c, style, number.intValue() << 2 | 2);
                } else if (cell.value() instanceof Double number) {
                    sheet.add(5, c, style, number);
                } else if (!cell.isBlank()) {
                    texts.add(19, fieldsOf(cell));
                    sheet.add(7, c, style, count++);
                }
            }
        }
        return OpenXmlBooks.pack(
                "bin",
                OpenXmlBooks.LINKS,
                workbook.end(132),
                sheet.add(146).end(130),
                stylesOf(styles),
                texts.end(160));
    }

    private static Object[] fieldsOf(Styled text) {
        if (!(text.value() instanceof Rich rich)) {
            return new Object[] {(byte) 0, text.value()};
        }
        var fields = new ArrayList<Object>(
                List.of((byte) 1, rich.text(), rich.pieces().size()));
        int from = 0;
        for (Piece piece : rich.pieces()) {
            fields.addAll(List.of((short) from, (short) piece.font().ordinal()));
            from += piece.text().length();
        }
        return fields.toArray();
    }

    private static byte[] stylesOf(List<Styled> styles) {
        var part = new Records().add(278).add(615, styles.size());
        styles.forEach(style -> part.add(44, (short) (164 + styles.indexOf(style)), style.format()));
        part.add(616).add(611, Font.values().length);
        for (Font font : Font.values()) {
            part.add(
                    43,
                    (short) 220,
                    (short) (font == Font.STRUCK ? 8 : 0),
                    (short) 400,
                    (short) heightOf(font),
                    0,
                    0,
                    0,
                    (byte) 0,
                    "Calibri");
        }
        part.add(612)
                .add(626, 1)
                .add(47, (short) -1, (short) 0, (short) 0, 0, (short) 0, 0)
                .add(627)
                .add(617, styles.size());
        styles.forEach(style -> part.add(
                47,
                (short) 0,
                (short) (164 + styles.indexOf(style)),
                (short) style.font().ordinal(),
                0,
                (byte) 0,
                (byte) style.indent(),
                (short) 1,
                (short) 0x07));
        return part.add(618).end(279);
    }

    private static final class Records {
        private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

        /** A field takes as many bytes as its type has. */
        Records add(int type, Object... fields) {
            int most = Stream.of(fields)
                    .mapToInt(field -> 8 + 2 * field.toString().length())
                    .sum();
            ByteBuffer body = ByteBuffer.allocate(most).order(ByteOrder.LITTLE_ENDIAN);
            for (Object field : fields) {
                if (field instanceof Byte one) {
                    body.put(one);
                } else if (field instanceof Short two) {
                    body.putShort(two);
                } else if (field instanceof Integer four) {
                    body.putInt(four);
                } else if (field instanceof Double eight) {
                    body.putDouble(eight);
                } else {
                    body.putInt(field.toString().length()).put(field.toString().getBytes(StandardCharsets.UTF_16LE));
                }
            }
            whole(type);
            whole(body.position());
            bytes.write(body.array(), 0, body.position());
            return this;
        }

        private void whole(int number) {
            int rest = number;
            for (; rest >= 0x80; rest >>= 7) {
                bytes.write(rest & 0x7F | 0x80);
            }
            bytes.write(rest);
        }

        byte[] end(int type) {
            return add(type).bytes.toByteArray();
        }
    }
}
