package footprint.input.table;

import static footprint.input.table.BrightwayActivity.idOf;
import static footprint.input.table.BrightwaySheets.starts;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brightway's layout: blocks of an activity, its properties and its exchanges. An id is "name | reference product | location". */
final class Brightway implements Source {
    private final String file;
    private final Problems problems;
    private final BrightwaySheets content;

    /** By name and location. */
    private final Map<String, List<BrightwayActivity>> byName;

    Brightway(String file, List<Sheet> sheets, Problems problems) {
        this.file = file;
        this.problems = problems;
        content = new BrightwaySheets(sheets);
        byName = content.activities.stream()
                .collect(Collectors.groupingBy(
                        activity -> Words.key(idOf(activity.name(), activity.property("location")))));
    }

    static boolean fits(Sheet sheet) {
        List<Row> head = sheet.rows().stream().limit(200).toList();
        return !isSkipped(sheet)
                && (head.stream().anyMatch(BrightwaySheets::startsSharedParameters)
                        || head.stream()
                                .dropWhile(row -> !starts(row, "activity"))
                                .anyMatch(row ->
                                        starts(row, "exchanges") && row.at(1).isBlank()));
    }

    /** Brightway itself leaves such a sheet alone. */
    static boolean isSkipped(Sheet sheet) {
        return starts(sheet.rows().get(0), "skip");
    }

    @Override
    public Stream<Value> figures() {
        return Stream.of(
                        content.projectParameters.stream(),
                        content.databaseParameters.stream(),
                        content.activities.stream()
                                .flatMap(activity -> Stream.of(activity.parameters(), activity.exchanges())))
                .flatMap(Function.identity())
                .flatMap(section -> section.rows().stream().map(row -> section.at(row, "amount")));
    }

    @Override
    public List<Fields> rows(Numbers numbers, Consumer<LayoutDraft> drafts) {
        var formulas = new BrightwayFormulas(content, numbers);
        return content.activities.stream()
                .flatMap(activity ->
                        new BrightwayConversion(file, problems, byName, activity, numbers, formulas).rows().stream())
                .toList();
    }
}
