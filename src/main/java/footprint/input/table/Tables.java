package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Unreadable;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the sheets of one file into rows of our tables. */
public final class Tables {
    /** The sheet in which our templates keep their longer drop-down lists. */
    public static final String LISTS = "footprint lists";

    public static final String OLDER_AGRIBALYSE =
            "This is an older Agribalyse, whose results are not for EF 3.1. Download version 3.2 or later from https://doc.agribalyse.fr (the CSV files 'synthese' and 'detail par etape'), and put it in place of this file.";

    private final List<Table> known;
    private final String file;
    private final Problems problems;
    private final List<Source> found = new ArrayList<>();
    private final List<String> layoutsUsed = new ArrayList<>();

    /**
     * What a file may hold. The user's layouts come first, then the built-in ones, then our tables.
     *
     * @param recognised the tables that each sheet with no layout may be, by the sheet's identity; null if they are not remembered
     */
    public record Known(
            List<Table> tables,
            List<SheetLayout> layouts,
            List<SheetLayout> builtIn,
            @Nullable Map<Sheet, List<Header>> recognised) {
        public Known(List<Table> tables, List<SheetLayout> layouts, List<SheetLayout> builtIn) {
            this(tables, layouts, builtIn, null);
        }

        /** For cells that are read again in every iteration, where recognising their tables would take most of the time. */
        public Known remembering() {
            return new Known(tables, layouts, builtIn, Collections.synchronizedMap(new IdentityHashMap<>()));
        }
    }

    private Tables(List<Table> known, String file, Problems problems) {
        this.known =
                Stream.concat(known.stream(), Stream.of(Table.QUESTIONNAIRE)).toList();
        this.file = file;
        this.problems = problems;
    }

    /**
     * The rows of a file's tables, and what we make of the sheets that could not be read as they are.
     *
     * @param layouts what the layouts that were used say, or ""
     */
    public record Found(List<Fields> rows, List<LayoutDraft> drafts, List<SkippedSheet> skipped, String layouts) {}

    public static Found in(
            Known known, String file, List<Sheet> sheets, Numbers.Mark declared, Formulas formulas, Problems problems)
            throws Unreadable {
        var tables = new Tables(known.tables, file, problems);
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> !sheet.rows().isEmpty() && !sheet.name().equals(LISTS))
                .toList();
        List<Sheet> wanted = filled.stream()
                .filter(sheet -> known.layouts.stream().noneMatch(layout -> layout.leavesOut(file, sheet.name())))
                .toList();
        if (wanted.isEmpty() && !filled.isEmpty()) {
            return new Found(List.of(), List.of(), List.of(), "");
        }
        List<Sheet> foreign = tables.sort(known, wanted, filled.size() == 1);
        if (tables.found.isEmpty() && foreign.stream().anyMatch(Tables::isAgribalyse30)) {
            throw new Unreadable(OLDER_AGRIBALYSE);
        }
        var drafts = new ArrayList<LayoutDraft>();
        var skipped = new ArrayList<SkippedSheet>();
        for (Sheet sheet : foreign) {
            Optional<LayoutDraft> draft = Drafts.ofUnknown(file, sheet);
            draft.ifPresent(drafts::add);
            SkippedSheet.of(file, sheet, draft.isPresent()).ifPresent(skipped::add);
        }
        if (tables.found.isEmpty()) {
            throw new UnknownLayout(
                    "The file holds none of our tables. " + tables.advice(foreign, filled.size() == 1, drafts), drafts);
        }
        foreign.forEach(sheet -> problems.warn(
                "unknown-sheet",
                Cell.wholeSheet(file, sheet.name()),
                sheet.name(),
                "This sheet is none of our tables and was skipped. " + tables.advice(List.of(sheet), false, drafts)));
        Numbers numbers = Numbers.of(
                        tables.found.stream().flatMap(Source::figures),
                        declared,
                        filled.get(0).commaSeparated())
                .with(formulas);
        List<Fields> rows = tables.found.stream()
                .flatMap(source -> source.rows(numbers, drafts::add).stream())
                .toList();
        return new Found(rows, List.copyOf(drafts), List.copyOf(skipped), String.join("", tables.layoutsUsed));
    }

    /** Notes the tables in the sheets, and returns the sheets that hold none. */
    private List<Sheet> sort(Known layouts, List<Sheet> sheets, boolean onlySheet) throws Unreadable {
        List<Sheet> blocks = sheets.stream().filter(Brightway::fits).toList();
        if (!blocks.isEmpty()) {
            found.add(new Brightway(file, blocks, problems));
        }
        var foreign = new ArrayList<Sheet>();
        for (Sheet sheet : sheets) {
            boolean taken = blocks.stream().anyMatch(block -> block == sheet)
                    || !blocks.isEmpty() && Brightway.isSkipped(sheet);
            if (!taken && !take(layouts, sheet, onlySheet)) {
                foreign.add(sheet);
            }
        }
        return foreign;
    }

    private boolean take(Known layouts, Sheet sheet, boolean onlySheet) throws Unreadable {
        Map<Sheet, List<Header>> recognised = layouts.recognised;
        List<Header> candidates = recognised == null ? null : recognised.get(sheet);
        if (candidates == null) {
            if (layOut(layouts.layouts, sheet)
                    || layOut(layouts.builtIn, sheet)
                    || PublishedAnnex.of(known, file, sheet, problems)
                            .map(found::add)
                            .isPresent()) {
                return true;
            }
            candidates = candidates(sheet, onlySheet);
            if (recognised != null) {
                recognised.put(sheet, candidates);
            }
        }
        return recognise(sheet, candidates, onlySheet);
    }

    private String advice(List<Sheet> foreign, boolean onlySheet, List<LayoutDraft> drafts) {
        Optional<Sheet> drafted = foreign.stream()
                .filter(sheet ->
                        drafts.stream().anyMatch(draft -> draft.name().equals(LayoutDraft.nameFor(file, sheet.name()))))
                .findFirst();
        return foreign.stream()
                .flatMap(sheet -> Headers.named(known, file, sheet.name(), onlySheet).stream())
                .findFirst()
                .map(table -> "It is named like the %s table, which needs the columns: %s."
                        .formatted(table.label(), String.join(", ", table.required())))
                .or(() -> drafted.map(sheet ->
                        "If it is a bill of materials, it needs titles for the parent, the item, the amount and the unit, but has: %s.%s"
                                .formatted(
                                        Words.some(
                                                TitleRow.of(
                                                                sheet,
                                                                Drafts.headerOf(file, sheet)
                                                                        .row())
                                                        .values()
                                                        .stream()
                                                        .map(Value::text)
                                                        .filter(title -> !title.isEmpty())
                                                        .toList()),
                                        LayoutDraft.advice(file, sheet.name()))))
                .orElse(
                        "Name a sheet or CSV file after its table: %s, or another of those that 'footprint init' writes. A bill of materials is the table inputs, with activity, item, amount and unit. For other layouts, add a file to jobs/layouts."
                                .formatted(Table.CORE.stream().map(Table::label).collect(Collectors.joining(", "))));
    }

    /** Several layouts may read one sheet, but as different tables. */
    private boolean layOut(List<SheetLayout> layouts, Sheet sheet) throws Unreadable {
        List<LayoutTable> fitting = layouts.stream()
                .flatMap(layout -> LayoutTable.of(layout, file, sheet, problems).stream())
                .toList();
        if (fitting.stream().map(one -> one.layout().table()).distinct().count() < fitting.size()) {
            throw new LayoutClash(
                    fitting.stream().map(one -> one.layout().name()).toList());
        }
        fitting.forEach(one -> layoutsUsed.add(sheet.name() + one.layout().reading()));
        return !fitting.isEmpty() && found.add(new LaidOutSheet(fitting));
    }

    private boolean recognise(Sheet sheet, List<Header> candidates, boolean onlySheet) throws Unreadable {
        if (candidates.isEmpty()) {
            return false;
        }
        Header header = candidates.get(0);
        Cell start = header.cell(header.row(), "");
        boolean mayGuess =
                onlySheet || Headers.named(known, file, sheet.name(), false).isPresent();
        List<String> missing = Headers.missing(header, sheet, mayGuess);
        List<Value> titles = TitleRow.of(sheet, header.row()).values();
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
            List<LayoutDraft> drafts = header.table() == Table.INPUTS
                    ? Drafts.ofUnknown(file, sheet).stream().toList()
                    : List.of();
            message += drafts.isEmpty() ? "" : LayoutDraft.advice(file, sheet.name());
            if (missing.contains(header.table().columns().get(0))) {
                throw new UnknownLayout(
                        (sheet.name().isEmpty() ? "" : "Sheet " + sheet.name() + ": ") + message, drafts);
            }
            problems.add(Problem.error(
                    "missing-column",
                    start,
                    titles.stream().map(Value::text).collect(Collectors.joining(", ")),
                    message));
        }
        found.add(new OwnTable(header, sheet, sound, mayGuess, problems));
        return true;
    }

    /**
     * The tables that a sheet may be. A name such as "transport" is also a natural one for inputs or notes, so a rule
     * table's columns must match too.
     */
    private List<Header> candidates(Sheet sheet, boolean onlySheet) {
        Header named = Headers.named(known, file, sheet.name(), onlySheet)
                .map(table -> Headers.of(table, file, sheet))
                .orElse(null);
        if (named != null && (Table.CORE.contains(named.table()) || named.table() == Table.QUESTIONNAIRE)) {
            return List.of(named);
        }
        List<Header> fitting = Headers.byColumns(known, file, sheet, onlySheet).stream()
                .filter(header -> onlySheet || !header.table().equals(Table.SCENARIOS) || namesAChange(header, sheet))
                .toList();
        // Any workbook may have a sheet of scenarios or variables that is not meant for us.
        if (named == null
                || !named.columns().containsKey(named.table().columns().get(0))
                || Table.WHAT_IF.contains(named.table())
                        && !onlySheet
                        && !Headers.missing(named, sheet, false).isEmpty()) {
            return fitting;
        }
        int explained = fitting.isEmpty() ? 0 : Headers.ownColumns(fitting.get(0));
        return explained < named.columns().size()
                        || explained == named.columns().size()
                                && Headers.missing(named, sheet, false).isEmpty()
                ? List.of(named)
                : fitting;
    }

    private static boolean namesAChange(Header header, Sheet sheet) {
        return sheet.rows().stream()
                .anyMatch(row -> Words.key(row.at(header.columns().getOrDefault("change", -1))
                                .text())
                        .matches("set|scale|replace"));
    }

    /** The number of columns. A value beyond them may be the rest of a number or name that contained the separator. */
    static int widthOf(Sheet sheet, List<Value> titles) {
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

    /** Whether one of these layouts reads any of the sheets. */
    public static boolean fitAny(List<SheetLayout> layouts, String file, List<Sheet> sheets) {
        return sheets.stream()
                .anyMatch(sheet -> layouts.stream()
                        .anyMatch(layout -> layout.leavesOut(file, sheet.name())
                                || LayoutTable.of(layout, file, sheet, new Problems())
                                        .isPresent()));
    }

    /** Agribalyse 3.0 has units in its titles, which later versions dropped. */
    private static boolean isAgribalyse30(Sheet sheet) {
        return sheet.rows().stream()
                .limit(Headers.TITLE_ROWS)
                .flatMap(row -> row.values().stream())
                .map(title -> Words.squash(title.text()))
                .anyMatch(title -> title.matches("scoreuniqueef(mptkgdeproduit.*|[23]0?)"));
    }
}
