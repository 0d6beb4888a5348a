package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.interpretation.Profile;
import footprint.output.files.Csv;
import footprint.output.files.PartIndex;
import footprint.output.files.ShardPart;
import footprint.output.history.Disk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.apache.poi.ss.SpreadsheetVersion;

/** Writes results.xlsx: each shard renders its products' rows, and the rest comes from the files of the run's draft. */
public final class Workbook {
    /** A large portfolio has several findings a product, which would take longer to write than its results. */
    private static final int MOST_FINDINGS = 50_000;

    private static final XlsxWriter.Layout FINDINGS = new XlsxWriter.Layout(
            List.of("Product", "Rule", "Title", "Verdict", "Message"), List.of(26, 15, 40, 12, 120), 15);
    private static final List<String> ORGANISATION = List.of("View", "Name", "Note");

    /** Holds each shard's stretches of the products' sheets, after a list of their sizes. */
    static final String SHEETS = ".sheets";

    private static final int LISTED = 2 * Integer.BYTES + 2 * Long.BYTES;

    private final Path run;
    private final Method method;
    private final XlsxWriter book;

    private Workbook(Path run, Method method, XlsxWriter book) {
        this.run = run;
        this.method = method;
        this.book = book;
    }

    /** Any thread may call it. */
    static void render(List<Profile> profiles, Method method, ShardPart part) {
        List<XlsxWriter.Stretch> stretches = ProductSheet.ALL.stream()
                .map(sheet -> sheet.render(profiles, method))
                .toList();
        ByteBuffer out = ByteBuffer.allocate(stretches.stream()
                .mapToInt(stretch -> LISTED + stretch.packedSize())
                .sum());
        stretches.forEach(stretch -> out.putInt(stretch.rows())
                .putLong(stretch.crc())
                .putLong(stretch.size())
                .putInt(stretch.packedSize()));
        stretches.forEach(stretch -> out.put(Uncheck.get(stretch.bytes())));
        part.stretches().put(SHEETS, out.array());
    }

    public static void write(Path run, PartIndex parts, Method method, WhatIfOutcome whatIf) throws IOException {
        try (var book = new XlsxWriter(run.resolve("results.xlsx"), SpreadsheetVersion.EXCEL2007.getMaxRows())) {
            new Workbook(run, method, book).fill(parts);
            new WhatIfSheets(run, book, whatIf).write();
            book.finish();
        }
    }

    private void fill(PartIndex parts) throws IOException {
        products(parts);
        if (Files.exists(run.resolve("organisation.csv"))) {
            List<CSVRecord> rows = rowsOf("organisation.csv", Long.MAX_VALUE);
            for (ResultLevel level : ResultLevel.values()) {
                book.table(
                        "organisation, " + Words.label(level),
                        level.layout(ORGANISATION, List.of()),
                        rows,
                        (row, cells) -> {
                            copy(ORGANISATION, row, cells);
                            level.write(Impacts.of(indicator -> Csv.number(row, indicator.column())), method, cells);
                        });
            }
        }
        book.table("findings", FINDINGS, rowsOf("findings.csv", MOST_FINDINGS + 1), (row, cells) -> {
            if (row.getRecordNumber() > MOST_FINDINGS) {
                cells.text("The rest are in findings.csv.");
            } else {
                copy(FINDINGS.titles(), row, cells);
            }
        });
    }

    private void products(PartIndex parts) throws IOException {
        Path file = run.resolve(SHEETS);
        List<List<XlsxWriter.Stretch>> bySheet = Stream.<List<XlsxWriter.Stretch>>generate(ArrayList::new)
                .limit(ProductSheet.ALL.size())
                .toList();
        for (long start : parts.startsIn(SHEETS)) {
            ByteBuffer list = Disk.read(file, start, (long) LISTED * bySheet.size());
            long next = start + list.limit();
            for (List<XlsxWriter.Stretch> stretches : bySheet) {
                long place = next;
                int length = list.getInt(list.position() + LISTED - Integer.BYTES);
                stretches.add(new XlsxWriter.Stretch(
                        list.getInt(),
                        list.getLong(),
                        list.getLong(),
                        list.getInt(),
                        () -> Disk.read(file, place, length).array()));
                next += length;
            }
        }
        for (int i = 0; i < bySheet.size(); i++) {
            book.table(ProductSheet.ALL.get(i).name(), ProductSheet.ALL.get(i).layout(), bySheet.get(i));
        }
    }

    private List<CSVRecord> rowsOf(String file, long most) throws IOException {
        var rows = new ArrayList<CSVRecord>();
        Csv.read(run.resolve(file), most, rows::add);
        return rows;
    }

    private static void copy(List<String> titles, CSVRecord row, SheetXml cells) {
        titles.forEach(title -> cells.text(Csv.text(row, title.toLowerCase(Locale.ROOT))));
    }
}
