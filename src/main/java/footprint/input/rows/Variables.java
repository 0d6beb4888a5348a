package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.input.formula.DecimalSign;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.table.Table;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The variables table: which row holds for which activity. An activity's own comes before its group's, and that before the general one. Any thread may use it. */
public final class Variables {
    /** By name, and then by the key of the activity or group, which is "" for all. */
    private final Map<String, Map<String, Variable>> byName;

    private final Set<String> scopes;
    private final Map<String, InputRow.Product> products;

    /** The places that keep a name from being used, such as a second definition, or a file that can no longer be read. */
    private final Map<String, Cell> faults;

    private final Map<String, ParsedFormula> parsed;
    private final Supplier<Set<String>> groups;
    private final Supplier<List<Variable>> inOrder;

    /** The activity and the group whose own variables hold; "" for either that has none. */
    public record Scope(String activity, String group) {}

    private Variables(
            Map<String, Map<String, Variable>> byName,
            Map<String, InputRow.Product> products,
            Map<String, Cell> faults,
            Map<String, ParsedFormula> parsed) {
        this.byName = byName;
        this.products = products;
        this.faults = faults;
        this.parsed = parsed;
        groups = new Lazy<>(() -> products.values().stream()
                .map(product -> Words.key(product.details().group()))
                .collect(Collectors.toSet()));
        inOrder = new Lazy<>(() -> byName.values().stream()
                .flatMap(rows -> rows.values().stream())
                .sorted(Comparator.comparing(Variable::name).thenComparing(Variable::scope))
                .toList());
        scopes =
                byName.values().stream().flatMap(rows -> rows.keySet().stream()).collect(Collectors.toSet());
    }

    /** It reports each variable that is defined twice. */
    static Variables of(InputData input, Problems problems) {
        var byName = new HashMap<String, Map<String, Variable>>();
        var faults = new HashMap<String, Cell>();
        String prefix = Table.VARIABLES.keyOf("");
        input.diagnostics().faults().forEach((key, cell) -> {
            if (key.startsWith(prefix)) {
                faults.put(key.substring(prefix.length()), cell);
            }
        });
        for (Variable row : input.whatIf().variables()) {
            Map<String, Variable> rows = byName.computeIfAbsent(row.name(), name -> new HashMap<>());
            Variable first = rows.putIfAbsent(row.scope(), row);
            if (first != null && !contentOf(first).equals(contentOf(row))) {
                problems.add(Problem.error(
                        "defined-twice",
                        row.idCell(),
                        row.id(),
                        "This variable has another value in %s. Keep one, or give each its own activity."
                                .formatted(first.figureCell())));
                rows.put(
                        row.scope(),
                        new Variable(
                                row.header(), row.row(), row.id(), Double.NaN, "", "", row.activity(), null, true));
            }
        }
        return new Variables(byName, input.products(), faults, new ConcurrentHashMap<>());
    }

    private static List<Object> contentOf(Variable row) {
        return List.of(
                row.number(),
                Words.key(row.formula()),
                Words.key(row.unit()),
                Optional.ofNullable(row.spread()).map(Spread::distribution),
                row.refused());
    }

    /** These, with some rows added or put in the place of those for the same activity. */
    public Variables with(List<Variable> rows) {
        var all = new HashMap<>(byName);
        for (Variable row : rows) {
            var ofName = new HashMap<>(all.getOrDefault(row.name(), Map.of()));
            ofName.put(row.scope(), row);
            all.put(row.name(), ofName);
        }
        return new Variables(all, products, faults, parsed);
    }

    public boolean isEmpty() {
        return byName.isEmpty() && faults.isEmpty();
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }

    /** In the order of their names and activities. */
    public List<Variable> all() {
        return inOrder.get();
    }

    /** These names, and those of all variables that use one of them at any depth. */
    Set<String> buildingOn(Set<String> names) {
        if (names.isEmpty()) {
            return names;
        }
        var found = new HashSet<>(names);
        List<Variable> derived =
                all().stream().filter(row -> !row.formula().isEmpty()).toList();
        for (boolean grows = true; grows; ) {
            grows = found.addAll(derived.stream()
                    .filter(row -> !Collections.disjoint(namesIn(row), found))
                    .map(Variable::name)
                    .toList());
        }
        return found;
    }

    List<String> namesIn(Variable row) {
        try {
            return row.formula().isEmpty() ? List.of() : formula(row.formula()).names();
        } catch (FormulaFault e) {
            throw new IllegalStateException("It was parsed when its row was read", e);
        }
    }

    Collection<Variable> named(String name) {
        return byName.getOrDefault(name, Map.of()).values();
    }

    public Scope scopeOf(String id) {
        String key = Words.key(id);
        String group = groupOf(key);
        return new Scope(scopes.contains(key) ? key : "", scopes.contains(group) ? group : "");
    }

    /** "" for an id that is no product, or is in no group. */
    public String groupOf(String key) {
        InputRow.Product product = products.get(key);
        return product == null ? "" : Words.key(product.details().group());
    }

    boolean isGroup(String key) {
        return groups.get().contains(key);
    }

    boolean isProduct(String key) {
        return products.containsKey(key);
    }

    public Optional<Variable> holding(String name, Scope scope) {
        Map<String, Variable> rows = byName.getOrDefault(name, Map.of());
        Variable own = scope.activity.isEmpty() ? null : rows.get(scope.activity);
        Variable ofGroup = own != null ? own : rows.get(scope.group);
        return Optional.ofNullable(ofGroup != null ? ofGroup : rows.get(""));
    }

    @Nullable
    Cell faultOf(String name) {
        return faults.get(name);
    }

    /** The text is one that has been parsed before. */
    ParsedFormula formula(String text) throws FormulaFault {
        ParsedFormula known = parsed.get(text);
        if (known == null) {
            known = ParsedFormula.ofTable(text, DecimalSign.POINT);
            parsed.put(text, known);
        }
        return known;
    }
}
