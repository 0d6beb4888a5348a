package footprint.table;

import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.problem.Problems;
import footprint.problem.Spelling;
import footprint.problem.Words;
import footprint.sheet.Row;
import footprint.sheet.Sheet;
import footprint.sheet.Unreadable;
import footprint.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns the sheets of one file into rows of our tables. */
public final class Tables {
    /** The sheet in which our templates keep their longer drop-down lists. */
    public static final String LISTS = "footprint lists";

    private final List<Table> known;
    private final String file;
    private final Problems problems;
    private final List<Found> found = new ArrayList<>();

    /** A table in a sheet. The rows of one that is not sound are all refused. */
    private record Found(Header header, Sheet sheet, int width, boolean sound) {
        List<Row> rows() {
            return sheet.rows().stream()
                    .filter(row -> row.number() > header.row())
                    .toList();
        }
    }

    private Tables(List<Table> known, String file, Problems problems) {
        this.known = Stream.concat(known.stream(), Stream.of(Table.QUESTIONNAIRE, Table.AGRIBALYSE))
                .toList();
        this.file = file;
        this.problems = problems;
    }

    public static List<Fields> rowsOf(
            List<Table> known, String file, List<Sheet> sheets, Numbers.Mark declared, Problems problems)
            throws Unreadable {
        var tables = new Tables(known, file, problems);
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> !sheet.rows().isEmpty() && !sheet.name().equals(LISTS))
                .toList();
        var foreign = new ArrayList<Sheet>();
        for (Sheet sheet : filled) {
            if (!tables.recognise(sheet, filled.size() == 1)) {
                foreign.add(sheet);
            }
        }
        String accepted =
                "Name a sheet or CSV file after its table: %s, or another of those that 'footprint init' writes."
                        .formatted(Table.CORE.stream().map(Table::label).collect(Collectors.joining(", ")));
        if (tables.found.isEmpty()) {
            throw new Unreadable("The file holds none of our tables. " + accepted);
        }
        foreign.forEach(sheet -> problems.warn(
                "unknown-sheet",
                Cell.wholeSheet(file, sheet.name()),
                sheet.name(),
                "This sheet is none of our tables and was skipped. " + accepted));
        Numbers numbers = Numbers.of(
                tables.found.stream()
                        .flatMap(table -> table.rows().stream().flatMap(row -> Numbers.figuresIn(table.header, row))),
                declared,
                filled.get(0).commaSeparated());
        var rows = new ArrayList<Fields>();
        for (Found table : tables.found) {
            var contexts = new IdentityHashMap<Header, Fields.Context>();
            Function<Row, Header> headers = Answers.headersOf(table.header);
            for (Row row : table.rows()) {
                rows.add(new Fields(
                        contexts.computeIfAbsent(
                                headers.apply(row),
                                header -> new Fields.Context(
                                        header, table.width, table.sound, numbers, problems, new HashMap<>())),
                        row));
            }
        }
        return rows;
    }

    private boolean recognise(Sheet sheet, boolean onlySheet) throws Unreadable {
        List<Header> candidates = candidates(sheet, onlySheet);
        if (candidates.isEmpty()) {
            return false;
        }
        Header header = candidates.get(0);
        Cell start = header.cell(header.row(), "");
        List<String> missing = Headers.missing(header);
        List<Value> titles = Headers.titles(header, sheet);
        boolean sound = candidates.size() == 1 && missing.isEmpty();
        if (candidates.size() > 1) {
            problems.add(Problem.error(
                    "ambiguous-table",
                    start,
                    "",
                    "These columns fit the tables %s. Name the sheet, or start the file's name, with the right one."
                            .formatted(candidates.stream()
                                    .map(c -> c.table().label())
                                    .collect(Collectors.joining(" and ")))));
        } else if (!missing.isEmpty()) {
            String message = "The %s table lacks the column %s. It needs: %s."
                    .formatted(
                            header.table().label(),
                            String.join(" and ", missing),
                            String.join(", ", header.table().required()));
            if (missing.contains(header.table().columns().get(0))) {
                throw new Unreadable((sheet.name().isEmpty() ? "" : "Sheet " + sheet.name() + ": ") + message);
            }
            problems.add(Problem.error(
                    "missing-column",
                    start,
                    titles.stream().map(Value::text).collect(Collectors.joining(", ")),
                    message));
        }
        if (header.table() != Table.AGRIBALYSE && header.table() != Table.QUESTIONNAIRE) {
            sound &= checkTitles(header, titles);
            warnOfUntitled(header, sheet, titles);
        }
        found.add(new Found(header, sheet, widthOf(sheet, titles), sound));
        return true;
    }

    /** A name such as "transport" is also a natural one for inputs or for notes, so the columns of a rule's table must bear it out. */
    private List<Header> candidates(Sheet sheet, boolean onlySheet) {
        Header named = Headers.named(known, file, sheet, onlySheet)
                .map(table -> Headers.of(table, file, sheet))
                .orElse(null);
        if (named != null && (Table.CORE.contains(named.table()) || named.table() == Table.QUESTIONNAIRE)) {
            return List.of(named);
        }
        List<Header> fitting = Headers.byColumns(known, file, sheet);
        if (named == null
                || !named.columns().containsKey(named.table().columns().get(0))) {
            return fitting;
        }
        int explained = fitting.isEmpty() ? 0 : fitting.get(0).columns().size();
        return explained < named.columns().size()
                        || explained == named.columns().size()
                                && Headers.missing(named).isEmpty()
                ? List.of(named)
                : fitting;
    }

    private boolean checkTitles(Header header, List<Value> titles) {
        boolean sound = true;
        for (int i = 0; i < titles.size(); i++) {
            String title = titles.get(i).text();
            var cell = new Cell(file, header.sheet(), header.row(), i);
            if (title.isEmpty()
                    || Headers.isRemark(titles.get(i))
                    || header.columns().containsValue(i)) {
                continue;
            }
            if (header.columns().keySet().stream().map(Words::squash).anyMatch(Words.squash(title)::equals)) {
                problems.add(Problem.error(
                        "repeated-column", cell, title, "This column appears twice. Remove or rename one."));
                sound = false;
            } else {
                problems.warn(
                        "unknown-column",
                        cell,
                        title,
                        "This column is not ours and was ignored.%s Accepted: %s, comment, source."
                                .formatted(
                                        Spelling.hint(title, header.table().columns()),
                                        String.join(", ", header.table().columns())));
            }
        }
        return sound;
    }

    /** A value beyond this may be the rest of a number or name that held the separator. */
    private static int widthOf(Sheet sheet, List<Value> titles) {
        if (!sheet.name().isEmpty()) {
            return Integer.MAX_VALUE;
        }
        return sheet.commaSeparated()
                ? 1
                        + IntStream.range(0, titles.size())
                                .filter(i -> !titles.get(i).isBlank())
                                .max()
                                .orElse(0)
                : titles.size();
    }

    private void warnOfUntitled(Header header, Sheet sheet, List<Value> titles) {
        var seen = new HashSet<Integer>();
        int width = widthOf(sheet, titles);
        for (Row row : sheet.rows()) {
            for (int i = 0;
                    row.number() > header.row()
                            && i < Math.min(width, row.values().size());
                    i++) {
                if ((i >= titles.size() || titles.get(i).isBlank())
                        && !row.at(i).isBlank()
                        && seen.add(i)) {
                    problems.warn(
                            "unknown-column",
                            new Cell(file, header.sheet(), row.number(), i),
                            row.at(i).text(),
                            "This column has no title and was ignored.");
                }
            }
        }
    }
}
