package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.output.files.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.SpreadsheetVersion;

/** Writes results.xlsx from the files of a run's draft. */
public final class Workbook {
    /** A large portfolio has several findings a product, which would take longer to write than its results. */
    private static final int MOST_FINDINGS = 50_000;

    private static final int HEADER_POINTS = 62;
    private static final XlsxWriter.Layout FINDINGS = new XlsxWriter.Layout(
            List.of("Product", "Rule", "Title", "Verdict", "Message"), List.of(26, 15, 40, 12, 120), 15);
    private static final List<String> ORGANISATION = List.of("View", "Name", "Note");

    private final Path run;
    private final Method method;
    private final XlsxWriter book;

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

    public static void write(Path run, Method method) throws IOException {
        try (var book = new XlsxWriter(run.resolve("results.xlsx"), SpreadsheetVersion.EXCEL2007.getMaxRows())) {
            new Workbook(run, method, book).fill();
            book.finish();
        }
    }

    private void fill() throws IOException {
        for (Level level : Level.values()) {
            products(Words.label(level), level, row -> true, WorkbookRow::total);
        }
        for (Level level : Level.values()) {
            products(
                    Words.label(level) + ", no use",
                    level,
                    row -> true,
                    row -> row.total().minus(row.use()));
        }
        products("use stage", Level.CHARACTERISED, row -> !row.use().isZero(), WorkbookRow::use);
        if (Files.exists(run.resolve("organisation.csv"))) {
            List<CSVRecord> rows = rowsOf("organisation.csv", Long.MAX_VALUE);
            for (Level level : Level.values()) {
                book.table(
                        "organisation, " + Words.label(level),
                        layout(ORGANISATION, level),
                        rows.iterator(),
                        (row, cells) -> {
                            copy(ORGANISATION, row, cells);
                            figures(level, Impacts.of(indicator -> Csv.number(row, indicator.column())), cells);
                        });
            }
        }
        book.table(
                "findings", FINDINGS, rowsOf("findings.csv", MOST_FINDINGS + 1).iterator(), (row, cells) -> {
                    if (row.getRecordNumber() > MOST_FINDINGS) {
                        cells.text("The rest are in findings.csv.");
                    } else {
                        copy(FINDINGS.titles(), row, cells);
                    }
                });
    }

    private void products(
            String name, Level level, Predicate<WorkbookRow> isListed, Function<WorkbookRow, Impacts> scores)
            throws IOException {
        try (Stream<WorkbookRow> rows = WorkbookRow.allIn(run)) {
            book.table(
                    name,
                    layout(WorkbookRow.TITLES, level),
                    rows.filter(isListed).iterator(),
                    (row, cells) -> {
                        row.writeTexts(cells);
                        figures(level, scores.apply(row), cells);
                    });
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

    private void figures(Level level, Impacts scores, SheetXml cells) {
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
