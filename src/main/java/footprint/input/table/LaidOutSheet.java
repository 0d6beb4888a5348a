package footprint.input.table;

import static java.util.Objects.requireNonNull;

import footprint.input.sheet.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A sheet and the layouts that read it, each as another table. */
record LaidOutSheet(List<LayoutTable> tables) implements Source {
    @Override
    public Stream<Value> figures() {
        return tables.stream().flatMap(LayoutTable::figures);
    }

    @Override
    public List<Fields> rows(Numbers numbers, Consumer<LayoutDraft> drafts) {
        IntPredicate accounted = column -> tables.stream().anyMatch(table -> table.accountsFor(column));
        var read = new LinkedHashMap<Table, List<Fields>>();
        for (LayoutTable table : tables) {
            List<List<Fields>> lists = table.rows(numbers, table.checkUnread(numbers, accounted));
            read.put(
                    table.layout().table(),
                    lists.stream()
                            .flatMap(rows -> table.asBill(rows, numbers).stream())
                            .toList());
        }
        List<Fields> outputs = read.get(Table.OUTPUTS);
        tables.stream()
                .filter(table -> outputs != null && Bill.mayBe(table.layout().table()) && isLong(table))
                .findFirst()
                .filter(taken ->
                        tables.stream().anyMatch(table -> table.layout().table() == Table.OUTPUTS && isLong(table)))
                .ifPresent(taken -> read.put(
                        Table.OUTPUTS,
                        RepeatedOutputs.once(
                                requireNonNull(outputs),
                                read.getOrDefault(taken.layout().table(), List.of()))));
        return read.values().stream().flatMap(List::stream).toList();
    }

    private static boolean isLong(LayoutTable table) {
        return table.layout().wide().isEmpty();
    }
}
