package footprint.output.report;

import footprint.basics.method.Indicator;
import footprint.output.files.Csv;
import footprint.output.files.ScenarioFiles;
import footprint.output.files.UncertaintyFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** The workbook's sheets for scenarios, uncertainty and sensitivity. One with no rows is left out. */
record WhatIfSheets(Path run, XlsxWriter book, WhatIfOutcome outcome) {
    /** The CSV files have the rest. */
    private static final int MOST_ROWS = 50_000;

    /** A sheet has 16,384 columns, and each scenario takes two. */
    private static final int MOST_SIDE_BY_SIDE = 1000;

    private static final int HEADER_POINTS = 48;
    private static final Set<String> TEXTS = Set.of(
            "scenario",
            "product",
            "status",
            "cause",
            "file",
            "sheet",
            "cell",
            "detail",
            "note",
            "category",
            "name",
            "enough",
            "kind");

    void write() throws IOException {
        if (!outcome.scenarios().isEmpty()) {
            book.table(
                    "scenario ranking",
                    layout(List.of(
                            "Scenario",
                            "Products reached",
                            "Mean change in climate change",
                            "Saved a year (t CO2 eq)",
                            "Saved a year (Pt)",
                            "Note")),
                    outcome.scenarios(),
                    (row, cells) -> {
                        cells.text(row.name());
                        cells.number(row.products());
                        cells.share(row.meanChange());
                        DoubleStream.of(row.saving().tonnes(), row.saving().scores()[Indicator.COUNT])
                                .forEach(cells::number);
                        cells.text(row.note());
                    });
            sideBySide("scenarios, climate", 0, "kg CO2 eq");
            sideBySide("scenarios, single score", 1, "Pt");
        }
        copy("scenarios", ScenarioFiles.RESULTS);
        copy("scenario causes", ScenarioFiles.CAUSES);
        copy("uncertainty", UncertaintyFiles.INTERVALS);
        copy("sensitivity", UncertaintyFiles.INFLUENCES);
    }

    /** A product that a scenario does not reach keeps its baseline. */
    private void sideBySide(String sheet, int score, String unit) throws IOException {
        List<String> names =
                outcome.products().scenarios().stream().limit(MOST_SIDE_BY_SIDE).toList();
        List<String> titles = Stream.concat(
                        Stream.of("Product", "Baseline (%s)".formatted(unit)),
                        names.stream().flatMap(name -> Stream.of("%s (%s)".formatted(name, unit), name + " (change)")))
                .toList();
        book.table(
                sheet,
                layout(titles),
                outcome.products().products().values().stream()
                        .filter(product -> !product.scenarios.isEmpty())
                        .toList(),
                (product, cells) -> {
                    double baseline = product.baseline[score];
                    cells.text(product.id);
                    cells.number(baseline);
                    for (String name : names) {
                        double under = product.scenarios.containsKey(name)
                                ? product.scenarios.get(name).scores()[score]
                                : baseline;
                        cells.number(under);
                        cells.share((under - baseline) / Math.abs(baseline));
                    }
                });
    }

    private void copy(String sheet, String file) throws IOException {
        var rows = new ArrayList<CSVRecord>();
        Csv.read(run.resolve(file), MOST_ROWS + 1, rows::add);
        if (rows.isEmpty()) {
            return;
        }
        List<String> columns = rows.get(0).getParser().getHeaderNames();
        book.table(sheet, layout(columns), rows, (row, cells) -> {
            if (row.getRecordNumber() > MOST_ROWS) {
                cells.text("The rest are in %s.".formatted(file));
                return;
            }
            for (String column : columns) {
                if (TEXTS.contains(column)) {
                    cells.text(Csv.text(row, column));
                } else if (column.matches(
                        "(single_score|climate_change)_change|covered|probability_lower|variance_share")) {
                    cells.share(Csv.number(row, column));
                } else {
                    cells.number(Csv.number(row, column));
                }
            }
        });
    }

    private static XlsxWriter.Layout layout(List<String> titles) {
        return new XlsxWriter.Layout(
                titles, titles.stream().map(WhatIfSheets::widthOf).toList(), HEADER_POINTS);
    }

    private static int widthOf(String title) {
        if (title.matches("(?i)note|detail")) {
            return 70;
        }
        return title.matches("(?i)scenario|product|name|file|category") ? 28 : 17;
    }
}
