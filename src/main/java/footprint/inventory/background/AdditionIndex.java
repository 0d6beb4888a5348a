package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds the dataset that each row without indicators is about: the one with that id, or else the only one with that name. */
final class AdditionIndex {
    private final Map<String, List<InputRow.Dataset>> byDataset = new HashMap<>();
    private final Set<String> names = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();

    /** The processes are by the keys of their ids. */
    AdditionIndex(InputData input, Map<String, List<ProcessDataset>> processes) {
        Predicate<String> isId = key -> processes.containsKey(key)
                || input.exchangeRows().containsKey(key)
                || requireNonNull(input.datasets().get(key)).hasScores();
        var called = new HashMap<String, SortedSet<String>>();
        input.datasetsWithoutScores().keySet().stream()
                .filter(isId.negate())
                .forEach(key -> called.put(key, new TreeSet<>()));
        if (!called.isEmpty()) {
            BiConsumer<String, Stream<String>> note = (key, own) -> own.map(Words::key)
                    .flatMap(name -> Stream.ofNullable(called.get(name)))
                    .forEach(keys -> keys.add(key));
            processes.forEach((key, copies) -> note.accept(key, DatasetDefinitions.namesOf(copies.get(0))));
            input.datasets()
                    .forEach((key, row) -> note.accept(key, isId.test(key) ? row.names().stream() : Stream.empty()));
        }
        input.datasetsWithoutScores()
                .forEach((key, rows) -> place(key, rows, called.getOrDefault(key, Collections.emptySortedSet())));
    }

    private void place(String key, List<InputRow.Dataset> rows, SortedSet<String> namesakes) {
        if (!namesakes.isEmpty()) {
            names.add(key);
        }
        if (namesakes.size() > 1) {
            rows.forEach(row -> problems.add(Problem.warning(
                    "ambiguous-item",
                    row.idCell(),
                    row.id(),
                    "This row adds to no dataset, since its name fits more than one: %s. Write the id of one."
                            .formatted(Words.some(namesakes)))));
        } else {
            byDataset
                    .computeIfAbsent(namesakes.isEmpty() ? key : namesakes.first(), id -> new ArrayList<>())
                    .addAll(rows);
        }
    }

    Additions to(String key) {
        return new Additions(byDataset.getOrDefault(key, List.of()));
    }

    /** Whether rows under this key name another dataset, and so define none. */
    boolean isName(String key) {
        return names.contains(key);
    }

    List<Problem> problems() {
        return problems;
    }
}
