package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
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
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;
import org.apache.poi.ss.SpreadsheetVersion;

/** Writes results.xlsx: each shard renders its products' rows, and the rest comes from the files of the run's draft. */
public final class Workbook {
    /** A large portfolio has several findings a product, which would take longer to write than its results. */
    private static final int MOST_FINDINGS = 50_000;

    private static final int HEADER_POINTS = 62;
    private static final XlsxWriter.Layout FINDINGS = new XlsxWriter.Layout(
            List.of("Product", "Rule", "Title", "Verdict", "Message"), List.of(26, 15, 40, 12, 120), 15);
    private static final List<String> ORGANISATION = List.of("View", "Name", "Note");

    private static final List<String> PRODUCT = List.of("Product", "Name", "Rules", "Amount", "Unit", "Status", "Note");

    /** Holds each shard's stretches of the products' sheets, after a list of their sizes. */
    static final String SHEETS = ".sheets";

    private static final int LISTED = 2 * Integer.BYTES + 2 * Long.BYTES;

    private final Path run;
    private final Method method;
    private final XlsxWriter book;

    /** A sheet with a row for each product that it lists. */
    private record ProductSheet(String name, Level level, Predicate<Result> lists, Function<Result, Impacts> scores) {
        static final List<ProductSheet> ALL = Stream.of(
                        Stream.of(Level.values())
                                .map(level ->
                                        new ProductSheet(Words.label(level), level, result -> true, Result::total)),
                        Stream.of(Level.values())
                                .map(level -> new ProductSheet(
                                        Words.label(level) + ", no use",
                                        level,
                                        result -> true,
                                        result -> result.total().minus(useOf(result)))),
                        Stream.of(new ProductSheet(
                                "use stage",
                                Level.CHARACTERISED,
                                result -> !useOf(result).isZero(),
                                ProductSheet::useOf)))
                .flatMap(Function.identity())
                .toList();

        private static Impacts useOf(Result result) {
            return result.stages().getOrDefault(Stage.USE, Impacts.ZERO);
        }
    }

    private enum Level {
        CHARACTERISED,
        NORMALISED,
        WEIGHTED;

        List<Indicator> indicators() {
            return this == CHARACTERISED ? Indicator.ALL : Indicator.CATEGORIES;
        }
    }

    private Workbook(Path run, Method method, XlsxWriter book) {
        this.run = run;
        this.method = method;
        this.book = book;
    }

    /** Any thread may call it. */
    static void render(List<Result> results, Method method, ShardPart part) {
        List<XlsxWriter.Stretch> stretches = ProductSheet.ALL.stream()
                .map(sheet -> XlsxWriter.Stretch.of(
                        results.stream().filter(sheet.lists).toList(), (result, cells) -> {
                            texts(result, cells);
                            figures(sheet.level, sheet.scores.apply(result), method, cells);
                        }))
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

    private static void texts(Result result, SheetXml cells) {
        InputRow.Product product = result.product();
        List.of(product.id(), product.name(), product.standard().label()).forEach(cells::text);
        cells.number(product.shownAmount());
        List.of(product.shownUnit().symbol(), Words.label(result.status()), result.note())
                .forEach(cells::text);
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
            for (Level level : Level.values()) {
                book.table("organisation, " + Words.label(level), layout(ORGANISATION, level), rows, (row, cells) -> {
                    copy(ORGANISATION, row, cells);
                    figures(level, Impacts.of(indicator -> Csv.number(row, indicator.column())), method, cells);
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
            book.table(ProductSheet.ALL.get(i).name, layout(PRODUCT, ProductSheet.ALL.get(i).level), bySheet.get(i));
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

    private static void figures(Level level, Impacts scores, Method method, SheetXml cells) {
        if (level == Level.WEIGHTED) {
            cells.number(method.singleScore(scores));
        }
        for (Indicator indicator : level.indicators()) {
            cells.number(
                    switch (level) {
                        case CHARACTERISED -> scores.get(indicator);
                        case NORMALISED -> method.normalised(scores, indicator);
                        case WEIGHTED -> method.weighted(scores, indicator);
                    });
        }
    }

    private static XlsxWriter.Layout layout(List<String> texts, Level level) {
        Stream<String> figures = level.indicators().stream()
                .map(indicator -> "%s (%s)"
                        .formatted(
                                indicator.title(),
                                switch (level) {
                                    case CHARACTERISED -> indicator.unit();
                                    case NORMALISED -> "person-years";
                                    case WEIGHTED -> "Pt";
                                }));
        List<String> titles = Stream.of(
                        texts.stream(),
                        level == Level.WEIGHTED ? Stream.of("Single score (Pt)") : Stream.<String>empty(),
                        figures)
                .flatMap(Function.identity())
                .toList();
        return new XlsxWriter.Layout(
                titles, titles.stream().map(Workbook::lettersOf).toList(), HEADER_POINTS);
    }

    private static int lettersOf(String title) {
        return switch (title) {
            case "Product", "Name" -> 26;
            case "Amount", "Unit" -> 10;
            default -> 17;
        };
    }
}
