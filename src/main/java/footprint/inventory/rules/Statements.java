package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.inventory.index.Linking;
import footprint.inventory.system.Network;
import footprint.standards.api.RuleSets;
import footprint.standards.api.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Hands each statement to the activities that it is for: one, the products of a group, or with a star all products. */
public final class Statements {
    private static final String ALL = "*";

    private final Ledger ledger;
    private final RuleSets standards;
    private final Map<String, List<String>> groups = new HashMap<>();
    private final Map<String, List<Statement>> own = new HashMap<>();
    private final Map<String, List<Statement>> wide = new HashMap<>();
    private final Set<Entry> inTheirYears = Collections.newSetFromMap(new IdentityHashMap<>());

    public Statements(Ledger ledger, RuleSets standards, Problems problems) {
        this.standards = standards;
        this.ledger = ledger;
        ledger.products.forEach((key, product) -> groups.computeIfAbsent(
                        Words.key(product.details().group()), group -> new ArrayList<>())
                .add(key));
        groups.remove("");
        groups.put(ALL, List.copyOf(ledger.products.keySet()));
        for (Statement row : ledger.all(Statement.class)) {
            String key = Words.key(row.id());
            boolean isGroup = groups.containsKey(key) && !List.of(key).equals(groups.get(key));
            if (isGroup && (ledger.products.containsKey(key) || ledger.outputs.containsKey(key))) {
                problems.add(Problem.error(
                        "ambiguous-id",
                        row.idCell(),
                        row.id(),
                        "This is the name of a group, and also the id of a product or activity. Rename the group."));
                Stream.concat(Stream.of(key), members(key).stream())
                        .forEach(member -> ledger.spoilt.putIfAbsent(member, row.idCell()));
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

    /** The ids that have statements. */
    public Stream<String> keys() {
        return Stream.concat(own.keySet().stream(), wide.keySet().stream().flatMap(group -> members(group).stream()));
    }

    public List<Statement> of(String key) {
        List<Statement> rows = own.getOrDefault(key, List.of());
        Entry.Product product = ledger.products.get(key);
        if (wide.isEmpty() || product == null) {
            return rows;
        }
        var all = new ArrayList<>(rows);
        for (String group : List.of(Words.key(product.details().group()), ALL)) {
            wide.getOrDefault(group, List.of()).stream()
                    .filter(row -> row.suits(product)
                            && !(row.isPastGate()
                                    && standards.of(product.rules()).endsAtGate(product)))
                    .forEach(all::add);
        }
        return all;
    }

    /** An error in a group's row touches all its products. */
    public void spreadErrors() {
        groups.forEach((group, members) -> {
            Cell cell = ledger.spoilt.get(group);
            if (cell != null && !ledger.products.containsKey(group)) {
                members.forEach(member -> ledger.spoilt.putIfAbsent(member, cell));
            }
        });
    }

    public void noteApplied(Statement row) {
        inTheirYears.add(row);
    }

    /** Counts the statements that were never applied as skipped, and warns of those whose lines reach no result. */
    public void account(Linking linking, Network network, Set<Entry> withoutLines) {
        if (own.isEmpty() && wide.isEmpty()) {
            return;
        }
        Set<Entry> counting = Collections.newSetFromMap(new IdentityHashMap<>());
        counting.addAll(withoutLines);
        Stream.concat(network.products().stream().map(Network.Listed::node), network.shared().stream())
                .forEach(node -> node.kindsOfLine().stream()
                        .filter(line -> line.origin() instanceof Statement && node.counts(line))
                        .forEach(line -> counting.add(requireNonNull(line.origin()))));
        for (Statement row : ledger.all(Statement.class)) {
            if (!counting.contains(row) && !linking.refused().contains(row)) {
                ledger.tally.skip();
                if (inTheirYears.contains(row)) {
                    linking.problems()
                            .warn(
                                    "counts-nowhere",
                                    row.idCell(),
                                    row.id(),
                                    "This row counts in no result: it finds nothing to apply to, no product draws on it, or it asks for the use or end of life of an intermediate.");
                }
            }
        }
    }
}
