package footprint.input.table;

import footprint.basics.problem.Words;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A production report repeats what a batch made on the row of each thing that it used. That output counts once. */
final class RepeatedOutputs {
    private static final List<String> SAME = List.of("activity", "amount", "unit", "year", "period");

    private RepeatedOutputs() {}

    /** The outputs without their repeats, given the inputs or emissions that the same rows gave. */
    static List<Fields> once(List<Fields> outputs, List<Fields> taken) {
        Map<Integer, Fields> takenInRow =
                taken.stream().collect(Collectors.toMap(Fields::row, Function.identity(), (first, scrap) -> first));
        Map<Integer, Fields> madeInRow = outputs.stream().collect(Collectors.toMap(Fields::row, Function.identity()));
        Set<Fields> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Fields output : outputs) {
            Fields beside = takenInRow.get(output.row());
            if (beside != null && output.raw("activity").isEmpty()) {
                output.put("activity", beside.value("activity"));
            }
            // The output may stand on its batch's first row only.
            if (beside != null && output.raw("amount").isEmpty() && outputs.get(0) != output && namesNoItem(output)) {
                dropped.add(output);
            }
        }
        boolean onEachRow = dropped.isEmpty();
        for (List<Fields> same : onEachRow ? alike(outputs) : List.<List<Fields>>of()) {
            Set<Long> times = Set.copyOf(same.stream()
                    .collect(Collectors.groupingBy(row -> subjectOf(takenInRow.get(row.row())), Collectors.counting()))
                    .values());
            if (times.size() == 1) {
                // If each thing is used twice, there were two batches.
                dropped.addAll(same.subList(times.iterator().next().intValue(), same.size()));
            } else {
                same.get(0)
                        .refuse(
                                "repeated-output",
                                "amount",
                                "This quantity stands on %d rows, and some of them use the same item, so it could be of one batch or of several. Give the batch's number as the column period in both layouts, and each item one row in a batch."
                                        .formatted(same.size()));
            }
        }
        for (List<Fields> same : alike(List.copyOf(takenInRow.values()))) {
            if (same.stream()
                            .map(row -> madeInRow.get(row.row()))
                            .filter(made -> made != null && onEachRow)
                            .map(RepeatedOutputs::subjectOf)
                            .distinct()
                            .count()
                    > 1) {
                same.stream()
                        .min(Comparator.comparingInt(Fields::row))
                        .ifPresent(
                                row -> row.refuse(
                                        "repeated-output",
                                        "amount",
                                        "This quantity stands beside several outputs, so it could be for each or for all. Give the inputs and the outputs sheets of their own."));
            }
        }
        return outputs.stream().filter(row -> !dropped.contains(row)).toList();
    }

    private static boolean namesNoItem(Fields output) {
        return output.raw("item").isEmpty() || !output.header().columns().containsKey("item");
    }

    private static Collection<List<Fields>> alike(List<Fields> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> List.of(subjectOf(row), row.values(SAME))))
                .values();
    }

    private static String subjectOf(@Nullable Fields row) {
        return row == null
                ? ""
                : Words.key(row.raw(row.header().table().columns().get(1)));
    }
}
