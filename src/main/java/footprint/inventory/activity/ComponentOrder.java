package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.system.StrongComponents;
import footprint.standards.api.RuleRow;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The order in which to link the items that others take: each before its takers, so that a taker's rules can see what
 * it buys. In a loop no member comes first, so none is seen through by another.
 */
public final class ComponentOrder {
    private final Map<String, Set<String>> loops = new LinkedHashMap<>();

    private ComponentOrder() {}

    /** It is empty where nothing depends on the order. Leaf products take nothing that others do not. */
    public static ComponentOrder of(
            InputData input,
            Catalogue catalogue,
            Map<String, ActivityRows> rowsByActivity,
            Set<String> leaves,
            boolean needed) {
        var order = new ComponentOrder();
        if (!needed) {
            return order;
        }
        var keys = new HashMap<String, String>();
        Function<String, Stream<String>> takenBy = key -> namesIn(key, input, rowsByActivity)
                .map(name -> keys.computeIfAbsent(name, text -> Words.key(catalogue.idOf(text))))
                .filter(catalogue.items()::containsKey);
        Set<String> taken = Stream.concat(
                        rowsByActivity.keySet().stream().filter(key -> !leaves.contains(key)),
                        input.supply().keySet().stream())
                .flatMap(takenBy)
                .collect(Collectors.toCollection(TreeSet::new));
        StrongComponents.of(taken, takenBy)
                .forEach(loop -> new TreeSet<>(loop).forEach(key -> order.loops.put(key, loop)));
        return order;
    }

    private static Stream<String> namesIn(String key, InputData input, Map<String, ActivityRows> rowsByActivity) {
        ActivityRows rows = rowsByActivity.get(key);
        Stream<String> sources =
                input.supply().getOrDefault(key, List.of()).stream().map(InputRow.Supply::from);
        return rows == null
                ? sources
                : Stream.of(
                                sources,
                                rows.exchangeRows().stream()
                                        .filter(row -> !row.isEmission())
                                        .map(ExchangeRow::subject),
                                rows.ruleRows().stream().map(RuleRow::buys))
                        .flatMap(Function.identity())
                        .filter(name -> !name.isEmpty());
    }

    /** The keys of all items that are taken, suppliers first. */
    public Set<String> taken() {
        return Collections.unmodifiableSet(loops.keySet());
    }

    boolean areInOneLoop(String one, String other) {
        return loops.getOrDefault(one, Set.of()).contains(other);
    }
}
