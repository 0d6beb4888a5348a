package footprint.input.rows;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Fields;
import footprint.input.table.LayoutDraft;
import footprint.input.table.Numbers;
import footprint.input.table.SkippedSheet;
import footprint.input.table.Table;
import footprint.input.table.Tables;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What one input file holds, and what was wrong with it. It depends on no other file.
 *
 * @param layouts what the layouts that read it say, or "" if none did
 * @param mayHaveFormulas whether words stand where figures belong
 */
public record FileRows(
        List<CheckedRow> rows,
        List<ProcessDataset> processes,
        List<Problem> problems,
        List<LayoutDraft> drafts,
        List<SkippedSheet> skipped,
        String layouts,
        boolean mayHaveFormulas) {
    public static final FileRows NONE = new FileRows(List.of(), List.of(), List.of(), "");

    /** As measured on Java 17. */
    private static final long BYTES_A_NAME = 600;

    private static final long BYTES_A_DEFINITION = 1000;

    private FileRows(List<CheckedRow> rows, List<ProcessDataset> processes, List<Problem> problems, String layouts) {
        this(rows, processes, problems, List.of(), List.of(), layouts, false);
    }

    /** Recognises the tables in a file's sheets and checks their rows. No variable is known yet, so a formula is no number. */
    public static FileRows parse(Cells cells) throws Unreadable {
        return parse(cells, null);
    }

    /** A file's cells, with all that is needed to read them. The warnings are those of reading the sheets. */
    public record Cells(
            String file,
            List<Sheet> sheets,
            List<Problem> warnings,
            InputSchema schema,
            Tables.Known known,
            Numbers.Mark decimalMark) {
        Cells toReadOften() {
            return new Cells(file, sheets, warnings, schema, known.remembering(), decimalMark);
        }
    }

    static FileRows parse(Cells cells, @Nullable FileFormulas formulas) throws Unreadable {
        var problems = new Problems();
        problems.addAll(cells.warnings);
        var hasWords = new AtomicBoolean();
        Tables.Found tables = Tables.in(
                cells.known,
                cells.file,
                cells.sheets,
                cells.decimalMark,
                (row, column, text) -> {
                    hasWords.set(true);
                    return formulas == null ? OptionalDouble.empty() : formulas.valueOf(row, column, text);
                },
                problems);
        List<Fields> found = tables.rows();
        var block = new ExchangeRowBlock.Builder((int) found.stream()
                .map(row -> row.header().table())
                .filter(table -> table == Table.INPUTS || table == Table.EMISSIONS)
                .count());
        var parser = new RowParser(cells.schema, block);
        if (formulas != null) {
            found.forEach(formulas::edit);
        }
        var rows = new ArrayList<CheckedRow>(found.size());
        SurveyRows.deletedFrom(found).forEach(question -> rows.add(new CheckedRow(question, false)));
        found.forEach(row -> rows.add(parser.parse(row)));
        found.forEach(row -> FormRow.of(row).ifPresent(typed -> rows.add(new CheckedRow(typed, false))));
        boolean isSoundBill = rows.size() == block.block().size()
                && !rows.isEmpty()
                && !hasWords.get()
                && !problems.hasErrors()
                && tables.drafts().isEmpty()
                && tables.skipped().isEmpty()
                && rows.stream().noneMatch(CheckedRow::refused);
        return isSoundBill
                ? ofBill(block.block(), forSender(problems.list()), tables.layouts())
                : new FileRows(
                        Collections.unmodifiableList(rows),
                        List.of(),
                        forSender(problems.list()),
                        tables.drafts(),
                        tables.skipped(),
                        tables.layouts(),
                        hasWords.get());
    }

    /** What is found while a file is read alone can quote no other file, so its maker may be told the same words. A formula's fault may quote the variables. */
    private static List<Problem> forSender(List<Problem> problems) {
        return problems.stream()
                .map(problem ->
                        problem.code().equals(Fields.BAD_FORMULA) ? problem : problem.withForSender(problem.message()))
                .toList();
    }

    /** A file that holds only inputs and emissions, none of them refused. */
    public static FileRows ofBill(ExchangeRowBlock rows, List<Problem> warnings, String layouts) {
        return new FileRows(new Bill(rows), List.of(), warnings, layouts);
    }

    public static FileRows ofProcesses(List<ProcessDataset> processes, List<Problem> warnings) {
        return new FileRows(List.of(), List.copyOf(processes), forSender(warnings), "");
    }

    FileRows with(List<Problem> others) {
        return new FileRows(rows, processes, others, drafts, skipped, layouts, mayHaveFormulas);
    }

    /** A file that gives no rows, for this reason. */
    public static FileRows leftOut(Problem reason) {
        return new FileRows(List.of(), List.of(), List.of(reason), "");
    }

    /** Its rows as columns, if it holds only inputs and emissions and none is refused. */
    public Optional<ExchangeRowBlock> bill() {
        return rows instanceof Bill bill ? Optional.of(bill.block) : Optional.empty();
    }

    /** A list that makes each row only when it is read, so that millions of rows need no objects. */
    private static final class Bill extends AbstractList<CheckedRow> {
        private final ExchangeRowBlock block;

        Bill(ExchangeRowBlock block) {
            this.block = block;
        }

        @Override
        public CheckedRow get(int index) {
            return new CheckedRow(block.get(index), false);
        }

        @Override
        public int size() {
            return block.size();
        }
    }

    /** The least memory, in bytes, that linking its rows will take. Each id becomes a node, and each name is looked up. */
    public long bytesToLink() {
        ExchangeRowBlock block = bill().orElse(null);
        if (block != null) {
            return BYTES_A_NAME * block.names();
        }
        long makers = rows.stream()
                .map(CheckedRow::row)
                .filter(InputRow.Output.class::isInstance)
                .map(InputRow::id)
                .distinct()
                .count();
        long others = rows.stream()
                .filter(checked -> !(checked.row() instanceof ExchangeRow || checked.row() instanceof InputRow.Unused)
                        && !checked.row().id().isEmpty())
                .count();
        return BYTES_A_DEFINITION * (others + makers)
                + BYTES_A_NAME
                        * rows.stream()
                                .map(CheckedRow::row)
                                .filter(ExchangeRow.class::isInstance)
                                .findFirst()
                                .map(row -> ((ExchangeRow) row).block().names())
                                .orElse(0);
    }
}
