package footprint.input.table;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A sheet that holds one of our tables. If its header is faulty, all its rows are refused. */
final class OwnTable implements Source {
    private final Header header;
    private final Sheet sheet;
    private final TitleRow titles;
    private final Captions captions;
    private final boolean whole;
    private final Problems problems;
    private final List<Row> body;
    private final Map<Integer, Problem> miscut;

    /** It is whole if it is one table only, and has all the columns that this needs. */
    OwnTable(Header header, Sheet sheet, boolean whole, boolean mayGuess, Problems problems) {
        this.header = header;
        this.sheet = sheet;
        this.whole = whole;
        this.problems = problems;
        titles = TitleRow.of(sheet, header.row());
        captions = Bill.mayBe(header.table()) ? Captions.of(header, sheet, titles, mayGuess) : Captions.NONE;
        var read = new Body(
                header,
                sheet,
                titles,
                captions,
                header.columns().keySet().stream()
                        .filter(Numbers::addsUp)
                        .map(this::indexOf)
                        .collect(Collectors.toSet()),
                problems);
        body = read.rows;
        miscut = new HashMap<>(read.faults);
        miscut.putAll(MiscutRows.in(header, sheet));
    }

    private int indexOf(String column) {
        return header.columns().getOrDefault(column, -1);
    }

    @Override
    public Stream<Value> figures() {
        return header.columns().keySet().stream().filter(Bill::holdsFigures).flatMap(column -> {
            int index = indexOf(column);
            boolean quantity = Quantity.COLUMNS.contains(column) || Bill.COLUMNS.contains(column);
            return body.stream().map(row -> quantity ? TitledFigures.withoutUnit(row.at(index)) : row.at(index));
        });
    }

    @Override
    public List<Fields> rows(Numbers numbers, Consumer<LayoutDraft> drafts) {
        int width = Tables.widthOf(sheet, titles.values());
        var check = new TitleCheck(header, titles, body, problems);
        boolean isForm = header.table() == Table.QUESTIONNAIRE;
        List<UnreadColumns.Doubt> doubts = isForm || !whole
                ? List.of()
                : new UnreadColumns(new SheetColumns(header, titles, body, numbers), false)
                        .find(check::isRemarkOrRepeat);
        boolean sound = (isForm || check.report(doubts, width))
                && whole
                && captions.unread().isEmpty();
        captions.unread()
                .forEach(label -> problems.add(Problem.error(
                        "unread-caption",
                        label.cell(),
                        label.text(),
                        "This looks like a quantity, a factor or scrap for the rows below, and is not read. If their quantities are for this much of the product, label it 'Base quantity'. If it changes nothing, remove it."
                                + LayoutDraft.advice(header.file(), header.sheet()))));
        var figures = new TitledFigures(header, titles, body, Set.of(), numbers, problems);

        var contexts = new IdentityHashMap<Header, Fields.Context>();
        Function<Row, Header> headers = Answers.headersOf(header);
        var rows = new ArrayList<Fields>(body.size());
        for (Row row : body) {
            var fields = new Fields(
                    contexts.computeIfAbsent(
                            headers.apply(row),
                            own -> new Fields.Context(own, width, sound, numbers, problems, new HashMap<>(), miscut)),
                    row);
            figures.apply(fields);
            rows.add(fields);
        }
        Bill.Read read = Bill.mayBe(header.table())
                ? new Bill(header, titles, captions, false, false, null)
                        .read(rows, numbers, problems, LayoutDraft.advice(header.file(), header.sheet()))
                : new Bill.Read(rows, false);
        if (doubts.stream().anyMatch(doubt -> doubt.guess().equals("amount"))
                || !whole && header.table() == Table.INPUTS) {
            Drafts.ofUnknown(header.file(), sheet).ifPresent(drafts);
        } else if (read.asks() || !doubts.isEmpty() || !captions.unread().isEmpty()) {
            drafts.accept(Drafts.ofDoubts(header, titles, body, doubts, read.asks(), captions, List.of()));
        }
        return read.rows();
    }
}
