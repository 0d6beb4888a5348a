package footprint.inventory.scenario;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.Mapping;
import footprint.input.rows.RowTexts;
import footprint.input.table.Table;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.index.Substitutions;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.RuleRow;
import footprint.standards.circular.Material;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the products whose results a version of the input may change, so that the other leaf products need not be linked at all. */
public final class Reach {
    /** The tables whose rows bear on nothing but the nodes of their own id. */
    private static final Set<String> LOCAL = Stream.of(
                    Table.INPUTS, Table.EMISSIONS, Table.OUTPUTS, Table.SUPPLY, Table.DATASETS, Material.TABLE.table())
            .map(Table::label)
            .collect(Collectors.toSet());

    private final InputVersion version;
    private final SharedSystem before;
    private final SharedSystem after;

    /** The keys of the ids whose rows have changed, and of all names of the nodes that draw on those. */
    private final Set<String> names = new HashSet<>();

    private final Map<String, Boolean> texts = new HashMap<>();
    private final Map<RuleRow, Boolean> ruleRows = new IdentityHashMap<>();
    private final Map<String, StudiedProduct> linked;
    private boolean isEverywhere;

    private Reach(InputVersion version, SharedSystem after) {
        this.version = version;
        this.after = after;
        before = version.baseline().system();
        linked = before.model().system().products().stream()
                .collect(Collectors.toMap(StudiedProduct::key, Function.identity()));
    }

    /** Their keys, in order. */
    public static List<String> of(InputVersion version, SharedSystem linked) {
        var reach = new Reach(version, linked);
        reach.noteRows();
        Set<Node> changed = reach.noteNodes();
        Set<String> rules = reach.noteTargets();
        return version.data().products().keySet().stream()
                .filter(key -> reach.isEverywhere
                        || !reach.before.leaves().contains(key) && reach.takesAny(key, changed)
                        || reach.mayReach(key, rules))
                .toList();
    }

    private void noteRows() {
        names.addAll(version.edited().ids());
        version.edited().cells().forEach(edited -> noteRow(edited.table().label(), edited.id()));
        Map<Cell, Double> old = version.baseline().files().data().whatIf().figures().stream()
                .collect(Collectors.toMap(CalculatedFigure::cell, CalculatedFigure::value, (one, other) -> one));
        version.data().whatIf().figures().stream()
                .filter(figure -> old.getOrDefault(figure.cell(), Double.NaN) != figure.value())
                .forEach(figure -> noteRow(figure.table(), figure.id()));
        version.changes().parameters().forEach(row -> noteRow("", row.activity()));
        isEverywhere |= !before.siteKeys().equals(after.siteKeys())
                || !version.data()
                        .diagnostics()
                        .faults()
                        .equals(version.baseline().files().data().diagnostics().faults());
    }

    private void noteRow(String table, String id) {
        names.add(Words.key(id));
        isEverywhere |= !LOCAL.contains(table) && !version.data().products().containsKey(Words.key(id));
    }

    /** Returns the baseline's shared nodes that have changed, or draw on one that has. */
    private Set<Node> noteNodes() {
        Map<Long, Node> others = after.model().system().shared().stream()
                .collect(Collectors.toMap(Node::key, Function.identity(), (one, other) -> one));
        boolean sharesProcesses = version.baseline().sharesProcessesWith(after.model());
        Predicate<Node> summedUp = node -> sharesProcesses
                && Optional.ofNullable(before.model().datasets().get(node))
                        .map(BackgroundDataset::process)
                        .isPresent();
        List<Node> differing = before.model().system().shared().stream()
                .filter(node -> {
                    Node other = others.get(node.key());
                    return other == null
                            ? node.kind() != Node.Kind.FLOW
                            : names.contains(Words.key(node.id())) || !summedUp.test(node) && differ(node, other);
                })
                .toList();
        Set<Node> changed = before.model().system().firstReached(differing).keySet();
        // No row of a product names its roles or its overheads.
        isEverywhere |=
                changed.stream().anyMatch(node -> node.kind() == Node.Kind.ROLE || node.kind() == Node.Kind.OVERHEADS);
        before.forEachName((name, node) -> {
            if (changed.contains(node)) {
                names.add(name);
            }
        });
        version.data().all(Mapping.class).stream()
                .filter(row -> names.contains(Words.key(row.to())))
                .map(row -> Words.key(row.id()))
                .toList()
                .forEach(names::add);
        return changed;
    }

    private static boolean differ(Node one, Node other) {
        List<Exchange> old = one.exchanges();
        List<Exchange> now = other.exchanges();
        return old.size() != now.size()
                || !one.measure().equals(other.measure())
                || !Objects.equals(one.scores(), other.scores())
                || !Objects.equals(one.flags().error(), other.flags().error())
                || IntStream.range(0, old.size()).anyMatch(i -> differ(old.get(i), now.get(i)));
    }

    private static boolean differ(Exchange one, Exchange other) {
        return one.target().key() != other.target().key()
                || one.amount() != other.amount()
                || Double.compare(one.amountAtGate(), other.amountAtGate()) != 0
                || one.standards() != other.standards()
                || !one.routing().equals(other.routing());
    }

    /** Returns the names by which a rule's row may take something that is scaled or replaced. Any rule may emit a flow without naming it. */
    private Set<String> noteTargets() {
        var targets = new HashSet<String>();
        for (Substitutions.Substitution one : version.changes().substitutions().all()) {
            before.forEachName((name, node) -> {
                if (node == one.item()) {
                    targets.add(name);
                }
            });
            if (one.item() == null) {
                targets.add("");
            }
        }
        version.data().all(Mapping.class).stream()
                .filter(row -> targets.contains(Words.key(row.to())))
                .map(row -> Words.key(row.id()))
                .toList()
                .forEach(targets::add);
        return targets;
    }

    private boolean takesAny(String key, Set<Node> changed) {
        StudiedProduct studied = requireNonNull(linked.get(key));
        return changed.contains(studied.node())
                || studied.ownNodes().stream()
                        .flatMap(node -> node.exchanges().stream())
                        .anyMatch(exchange -> changed.contains(exchange.target()));
    }

    private boolean mayReach(String key, Set<String> targets) {
        return names.contains(key)
                || version.data().exchangeRows().getOrDefault(key, List.of()).stream()
                        .anyMatch(row -> isChanged(row.subject())
                                || isChanged(row.attributes().terms().material()))
                || before.ruleRowsFor(key).stream()
                        .anyMatch(row -> ruleRows.computeIfAbsent(row, unseen -> mayChange(row, targets)));
    }

    private boolean mayChange(RuleRow row, Set<String> targets) {
        var own = new HashSet<>(Set.of(""));
        RowTexts.forEach(row, text -> own.add(Words.key(text)));
        Substitutions substitutions = version.changes().substitutions();
        return own.stream().anyMatch(this::isChanged)
                || !Collections.disjoint(own, targets)
                        && substitutions.all().stream().anyMatch(one -> substitutions.isFor(one, row.id()));
    }

    private boolean isChanged(String text) {
        return !text.isEmpty() && texts.computeIfAbsent(text, unseen -> names.contains(Words.key(text)));
    }
}
