package footprint.input.format.results;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.SharedValues;
import footprint.input.sheet.Row;
import footprint.input.sheet.Unreadable;
import footprint.input.table.IndicatorTitle;
import footprint.input.table.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The sheet of ecoinvent's cumulative LCIA workbook: a row for each dataset, under rows for method, category, indicator and unit. */
final class CumulativeSheet {
    private static final String ID = "activityuuidproductuuid";
    private static final List<String> DESCRIPTION = List.of(
            ID, "activityname", "geography", "referenceproductname", "referenceproductunit", "referenceproductamount");
    private static final String METHOD = "EF v3.1";
    private static final String INSTEAD =
            " Download the cumulative LCIA workbook of ecoinvent 3.9.1 or later, which has the method EF v3.1.";
    private static final Numbers NUMBERS = new Numbers(Numbers.Mark.AUTO, true);

    private final Cell place;
    private final String database;
    private final Row titles;
    private final List<Integer> description = new ArrayList<>();
    private final Map<Indicator, Column> columns = new EnumMap<>(Indicator.class);
    private final SharedValues shared = new SharedValues();

    private record Column(int index, double factor) {}

    /** Takes the first rows of a sheet that fits. */
    CumulativeSheet(List<Row> top, Cell place, String fileTitle, Problems problems) throws Unreadable {
        this.place = place;
        database = Words.key(fileTitle).contains("ecoinvent") ? fileTitle : "ecoinvent, " + fileTitle;
        titles = top.stream().filter(CumulativeSheet::isTitles).findFirst().orElseThrow();
        List<String> words = titles.values().stream()
                .map(title -> Words.squash(title.text()))
                .toList();
        DESCRIPTION.forEach(title -> description.add(words.indexOf(title)));
        if (description.contains(-1)) {
            throw new Unreadable(
                    "This is a cumulative workbook of ecoinvent, but one of its first six columns has been removed or renamed. Use the file as it was downloaded.");
        }
        List<Row> above = top.subList(0, top.indexOf(titles));
        for (int i = 0; i + 1 < above.size() && columns.isEmpty(); i++) {
            findColumns(above.get(i), above.get(i + 1), problems);
        }
        if (columns.isEmpty()) {
            boolean inventory = place.sheet().endsWith("LCI")
                    || above.stream()
                            .flatMap(row -> row.values().stream())
                            .anyMatch(value -> Words.key(value.text()).matches("compartment|air|natural resource"));
            throw new Unreadable((inventory
                            ? "This is ecoinvent's cumulative LCI workbook, which lists flows and is not read."
                            : "This cumulative LCIA workbook of ecoinvent has no results for the method EF v3.1.")
                    + INSTEAD);
        }
    }

    static boolean fits(List<Row> top) {
        return top.stream().anyMatch(CumulativeSheet::isTitles);
    }

    private static boolean isTitles(Row row) {
        return row.values().stream()
                .limit(DESCRIPTION.size())
                .anyMatch(title -> Words.squash(title.text()).equals(ID));
    }

    /** A method that is merged over its columns stands only in the first. */
    private void findColumns(Row methods, Row categories, Problems problems) throws Unreadable {
        String method = "";
        for (int i = 0; i < categories.values().size(); i++) {
            method = methods.at(i).isBlank() ? method : methods.at(i).text();
            IndicatorTitle title = method.equalsIgnoreCase(METHOD)
                    ? IndicatorTitle.of(categories.at(i).text(), titles.at(i).text())
                            .orElse(null)
                    : null;
            if (title == null) {
                continue;
            }
            if (title.factor().isEmpty()) {
                problems.warn("other-method", cell(titles, i), title.unit(), title.refusal());
            } else if (columns.put(
                            title.indicator(), new Column(i, title.factor().getAsDouble()))
                    != null) {
                throw new Unreadable(
                        "The category '%s' of EF v3.1 comes a second time in %s. Use the file as it was downloaded."
                                .formatted(
                                        categories.at(i).text(),
                                        cell(categories, i).address()));
            }
        }
    }

    IntPredicate wantedColumns() {
        var wanted = new BitSet();
        description.forEach(wanted::set);
        columns.values().forEach(column -> wanted.set(column.index));
        return wanted::get;
    }

    /** Empty for the titles, and for a row that names nothing. A treatment has the amount -1, and the results of treating one unit. */
    Optional<ProcessDataset> datasetOf(Row row) {
        List<String> texts =
                description.stream().map(index -> row.at(index).text()).toList();
        if (row.number() <= titles.number()
                || texts.get(0).isEmpty() && texts.get(3).isEmpty()) {
            return Optional.empty();
        }
        String product = shared.of(texts.get(3));
        String name = String.join(" | ", texts.get(1), product, texts.get(2));
        String id = texts.get(0).isEmpty() ? name : Words.key(texts.get(0));
        double amount = NUMBERS.parseIfAny(row.at(description.get(5)));
        DatasetFlow flow = shared.of(DatasetFlow.of(
                id.substring(id.indexOf('_') + 1),
                product,
                amount < 0 ? FlowType.WASTE : FlowType.PRODUCT,
                texts.get(4)));
        var results = new ArrayList<ProcessDataset.Result>(columns.size());
        var defects = new ArrayList<Problem>(0);
        columns.forEach((indicator, column) -> results.add(ProcessDataset.Result.of(
                indicator,
                column.factor * Series.figure(row.at(column.index), cell(row, column.index), NUMBERS, defects))));
        return Optional.of(new ProcessDataset(
                cell(row, description.get(0)),
                id,
                new ProcessDataset.Description(name, List.of(product), shared.of(texts.get(2)), database, null),
                ProcessDataset.Type.LCI_RESULT,
                new DatasetExchange(flow, false, amount),
                List.of(),
                List.copyOf(results),
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.NONE,
                List.copyOf(defects)));
    }

    private Cell cell(Row row, int column) {
        return new Cell(place.file(), place.sheet(), row.number(), column);
    }
}
