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

/**
 * What one input file holds, and what was wrong with it. It depends on no other file.
 *
 * @param layouts what the layouts that read it say, or "" if none did
 */
public record FileRows(
        List<CheckedRow> rows,
        List<ProcessDataset> processes,
        List<Problem> problems,
        List<LayoutDraft> drafts,
        List<SkippedSheet> skipped,
        String layouts) {
    /** As measured on Java 17. */
    private static final long BYTES_A_NAME = 600;

    private static final long BYTES_A_DEFINITION = 1000;

    private FileRows(List<CheckedRow> rows, List<ProcessDataset> processes, List<Problem> problems, String layouts) {
        this(rows, processes, problems, List.of(), List.of(), layouts);
    }

    /**
     * Recognises the tables in a file's sheets and checks their rows.
     *
     * @param warnings those of reading the sheets
     */
    public static FileRows parse(
            String file,
            List<Sheet> sheets,
            List<Problem> warnings,
            InputSchema schema,
            Tables.Known known,
            Numbers.Mark decimalMark)
            throws Unreadable {
        var problems = new Problems();
        problems.addAll(warnings);
        Tables.Found tables = Tables.in(known, file, sheets, decimalMark, problems);
        List<Fields> found = tables.rows();
        var block = new ExchangeRowBlock.Builder((int) found.stream()
                .map(row -> row.header().table())
                .filter(table -> table == Table.INPUTS || table == Table.EMISSIONS)
                .count());
        var parser = new RowParser(schema, block);
        var rows = new ArrayList<CheckedRow>(found.size());
        SurveyRows.deletedFrom(found).forEach(question -> rows.add(new CheckedRow(question, false)));
        found.forEach(row -> rows.add(parser.parse(row)));
        boolean isSoundBill = rows.size() == block.block().size()
                && !rows.isEmpty()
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
                        tables.layouts());
    }

    /** What is found while a file is read alone can quote no other file, so its maker may be told the same words. */
    private static List<Problem> forSender(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.withForSender(problem.message()))
                .toList();
    }

    /** A file that holds only inputs and emissions, none of them refused. */
    public static FileRows ofBill(ExchangeRowBlock rows, List<Problem> warnings, String layouts) {
        return new FileRows(new Bill(rows), List.of(), warnings, layouts);
    }

    public static FileRows ofProcesses(List<ProcessDataset> processes, List<Problem> warnings) {
        return new FileRows(List.of(), List.copyOf(processes), forSender(warnings), "");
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
