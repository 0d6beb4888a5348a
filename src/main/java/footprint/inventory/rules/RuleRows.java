package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.ProductSystem;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standards;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Assigns each rule row to the activities that it names: one activity, the products of a group, or all products ("*").
 */
public final class RuleRows {
    private static final String ALL = "*";

    private final LinkContext context;
    private final InputData input;
    private final Standards standards;
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<String, List<RuleRow>> own = new HashMap<>();
    private final Map<String, List<RuleRow>> wide;
    private final Set<InputRow> counting = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<InputRow> inTheirYears = Collections.newSetFromMap(new IdentityHashMap<>());

    private RuleRows(LinkContext context, Standards standards, Map<String, List<RuleRow>> wide) {
        this.wide = wide;
        this.context = context;
        input = context.input();
        this.standards = standards;
    }

    public static RuleRows of(LinkContext context, Standards standards) {
        var rows = new RuleRows(context, standards, new HashMap<>());
        rows.sortByScope();
        return rows;
    }

    /** It knows only the rows for groups and for all products. */
    public RuleRows forLeaves(LinkContext theirs) {
        return new RuleRows(theirs, standards, wide);
    }

    /** The rows that were applied to some activity. */
    public Set<InputRow> applied() {
        return Collections.unmodifiableSet(inTheirYears);
    }

    /** The rows that reach a result, once {@link #reportUnused} has found them. */
    public Set<InputRow> counting() {
        return Collections.unmodifiableSet(counting);
    }

    private void sortByScope() {
        input.products()
                .forEach((key, product) -> groups.computeIfAbsent(
                                Words.key(product.details().group()), group -> new ArrayList<>())
                        .add(key));
        groups.remove("");
        groups.put(ALL, List.copyOf(input.products().keySet()));
        for (RuleRow row : input.all(RuleRow.class)) {
            String key = Words.key(row.id());
            boolean isGroup = groups.containsKey(key) && !List.of(key).equals(groups.get(key));
            if (isGroup && (input.products().containsKey(key) || input.outputs().containsKey(key))) {
                context.problems()
                        .add(
                                Problem.error(
                                        "ambiguous-id",
                                        row.idCell(),
                                        row.id(),
                                        "This is the name of a group, and also the id of a product or activity. Rename the group."));
                Stream.concat(Stream.of(key), members(key).stream())
                        .forEach(member -> context.diagnostics().fault(member, row.idCell()));
            }
            (isGroup ? wide : own).computeIfAbsent(key, id -> new ArrayList<>()).add(row);
        }
    }

    public Set<String> groupNames() {
        return groups.keySet();
    }

    private List<String> members(String group) {
        return groups.getOrDefault(group, List.of());
    }

    /** The keys of the activities that have rule rows. */
    public Stream<String> keys() {
        return Stream.concat(own.keySet().stream(), wide.keySet().stream().flatMap(group -> members(group).stream()));
    }

    /** The rows with an activity's own id. */
    public List<RuleRow> ownOf(String key) {
        return own.getOrDefault(key, List.of());
    }

    public List<RuleRow> of(String key) {
        return withWide(ownOf(key), input.products().get(key));
    }

    /** These rows of a product's own, and then those of its group and for all products. */
    public List<RuleRow> withWide(List<RuleRow> rows, InputRow.@Nullable Product product) {
        if (wide.isEmpty() || product == null) {
            return rows;
        }
        var all = new ArrayList<>(rows);
        for (String group : List.of(Words.key(product.details().group()), ALL)) {
            wide.getOrDefault(group, List.of()).stream()
                    .filter(row -> row.suits(product)
                            && !(row.isPastGate()
                                    && standards.of(product.standard()).endsAtGate(product)))
                    .forEach(all::add);
        }
        return all;
    }

    /** Marks all products of a group as faulty if a row for that group is. */
    public void spreadErrors() {
        groups.forEach((group, members) -> {
            Cell cell = context.faults().get(group);
            if (cell != null && !input.products().containsKey(group)) {
                members.forEach(member -> context.diagnostics().fault(member, cell));
            }
        });
    }

    public void noteApplied(RuleRow row) {
        inTheirYears.add(row);
    }

    /** Counts rule rows that reach no result as skipped, and warns of those that were applied all the same. */
    public void reportUnused(ProductSystem system, Collection<InputRow> withoutExchanges) {
        if (own.isEmpty() && wide.isEmpty()) {
            return;
        }
        counting.addAll(withoutExchanges);
        system.nodes()
                .filter(node -> node.kindsOfExchange().stream()
                        .anyMatch(kind -> kind.origin() instanceof RuleRow && !counting.contains(kind.origin())))
                .forEach(node -> node.exchanges().stream()
                        .filter(exchange -> exchange.origin() instanceof RuleRow
                                && system.use().counts(node, exchange))
                        .forEach(exchange -> counting.add(requireNonNull(exchange.origin()))));
        for (RuleRow row : input.all(RuleRow.class)) {
            if (!counting.contains(row) && !context.isRefused(row)) {
                context.diagnostics().recount(RowCounts.Count.SKIPPED, 1);
                if (inTheirYears.contains(row)) {
                    context.problems()
                            .warn(
                                    "counts-nowhere",
                                    row.idCell(),
                                    row.id(),
                                    row.actsOnPurchases()
                                            ? "This row counts in no result: no product draws on it, or it finds nothing to carry. Tap water, energy, and what you make or its maker delivers get no default transport."
                                            : "This row counts in no result: it finds nothing to apply to, no product draws on it, or it asks for the use or end of life of an intermediate.");
                }
            }
        }
    }
}
