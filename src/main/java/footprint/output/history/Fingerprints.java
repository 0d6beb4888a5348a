package footprint.output.history;

import com.dynatrace.hash4j.hashing.HashStream64;
import com.dynatrace.hash4j.hashing.Hasher64;
import footprint.basics.method.Inventory;
import footprint.basics.problem.Words;
import footprint.input.rows.ContentHash;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.ProductRows;
import footprint.input.rows.Sale;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.SharedSystem;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.system.Basis;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Haulage;
import footprint.inventory.system.Node;
import footprint.inventory.system.StrongComponents;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Disclosure;
import footprint.standards.api.RuleRow;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Hashes everything that the files of a shard depend on. While that stays the same, those that were made last night, or by a
 * worker, are the right ones. Any thread may use it.
 */
public final class Fingerprints {
    private static final Hasher64 HASH = ContentHash.HASHER;
    private final SharedSystem system;
    private final InventoryModel model;
    private final long general;
    private final Map<Node, List<Exchange>> cutOff;

    /** For each node that is no product's own, the hash of its whole supply chain. */
    private final Map<Node, Long> deep = new IdentityHashMap<>();

    /** The same by the hash of each name that finds a node, and by each node's key. */
    private final Map<Long, Long> byName = new HashMap<>();

    /** The hash of each product that a rule row looks at, by its key. */
    private final Map<String, Long> otherProducts = new HashMap<>();

    /** The context is a text of all that affects every product and is not in the input's rows, such as the settings. */
    public Fingerprints(SharedSystem system, String context) {
        this.system = system;
        model = system.model();

        cutOff = model.cutOffs().stream()
                .collect(Collectors.groupingBy(
                        CutOff::consumer, Collectors.mapping(CutOff::exchange, Collectors.toList())));
        var content = new ContentHash();
        Set<Node> nodes = system.nodesOfNoProduct();
        StrongComponents.of(
                        nodes,
                        node -> Stream.concat(node.exchanges().stream(), cutOff.getOrDefault(node, List.of()).stream())
                                .map(Exchange::target)
                                .filter(nodes::contains))
                .forEach(members -> hashComponent(members, content));

        List<RuleRow> looking = system.input().ruleTables().values().stream()
                .flatMap(List::stream)
                .filter(RuleRow.class::isInstance)
                .map(RuleRow.class::cast)
                .filter(row -> !row.otherProducts().isEmpty())
                .toList();
        Set<String> lookedAt = looking.stream()
                .flatMap(row -> row.otherProducts().stream())
                .map(Words::key)
                .collect(Collectors.toSet());
        model.system().products().stream()
                .filter(studied -> lookedAt.contains(studied.key()))
                .forEach(studied -> otherProducts.put(studied.key(), of(studied, content)));
        long forGroups = ofOtherProducts(looking.stream()
                .filter(row -> !system.input().products().containsKey(Words.key(row.id())))
                .toList());
        general = new ContentHash().of(List.of(context, system.generalFacts(), generalRows(), forGroups));

        system.forEachName((name, node) -> {
            if (deep.containsKey(node)) {
                byName.merge(ofName(name), deep.get(node), Long::sum);
            }
        });
        system.input().sites().keySet().forEach(site -> byName.merge(ofName(site), rowsOf(site, content), Long::sum));
        deep.forEach((node, hash) -> byName.merge(node.key(), hash, Long::sum));
        // A node's key stands for its names too, which something else may come to share.
        system.forEachName((name, node) -> {
            if (deep.containsKey(node)) {
                byName.merge(node.key(), byName.getOrDefault(ofName(name), 0L), Long::sum);
            }
        });
    }

    /** The rows that are not those of one activity, and the faults in them. */
    private List<Object> generalRows() {
        InputData input = system.input();
        Predicate<String> hasOwnRows = key -> Stream.of(input.products(), input.exchangeRows(), input.outputs())
                .anyMatch(table -> table.containsKey(key));
        Set<List<InputRow.OfRuleTable>> rows = input.ruleTables().values().stream()
                .filter(table -> !(table.get(0) instanceof Sale || table.get(0) instanceof FormRow))
                .map(table -> table.stream()
                        .filter(row -> !(row instanceof RuleRow && hasOwnRows.test(Words.key(row.id()))))
                        .toList())
                .filter(table -> !table.isEmpty())
                .collect(Collectors.toSet());
        var faults = new HashMap<>(model.diagnostics().faults());
        faults.keySet().removeIf(hasOwnRows.or(key -> key.startsWith(Table.SALES.keyOf(""))));
        return List.of(rows, faults, input.sites(), input.population());
    }

    private long rowsOf(String key, ContentHash content) {
        InputData input = system.input();
        return content.of(Arrays.asList(
                input.products().get(key),
                input.activities().get(key),
                input.outputs().get(key),
                input.supply().get(key),
                input.exchangeRows().get(key),
                system.ruleRowsOf(key),
                model.diagnostics().faults().get(key),
                model.allocatedCarbon().get(key)));
    }

    /** Hashes a loop, or a node that is in none. Members of a loop depend on each other, so each is first hashed by its name alone, and then combined with the hash of the whole loop. */
    private void hashComponent(Set<Node> members, ContentHash content) {
        members.forEach(node -> deep.put(node, node.key()));
        long whole = members.stream().mapToLong(node -> of(node, content)).sum();
        members.forEach(node -> deep.merge(node, whole, HASH::hashLongLongToLong));
    }

    /** Of a shard's own: the rows of its leaf products, and all of its other products. Each has the information that the rules report for it. */
    public long of(
            List<ProductRows> leaves,
            List<StudiedProduct> others,
            Function<StudiedProduct, List<Disclosure.Information>> stated) {
        var content = new ContentHash();
        HashStream64 sum = HASH.hashStream().putLong(general).putLong(content.of(leaves));
        leaves.forEach(leaf -> sum.putLong(ofOtherProducts(leaf.others())));
        for (StudiedProduct studied : others) {
            sum.putLong(of(studied, content))
                    .putLong(content.of(stated.apply(studied)))
                    .putLong(ofOtherProducts(studied.ruleRows()));
        }
        return sum.getAsLong();
    }

    private long of(StudiedProduct studied, ContentHash content) {
        return HASH.hashStream()
                .putLong(hashOf(studied.node(), content))
                .putBoolean(studied.node().isShared())
                .putBoolean(studied.item().isShared())
                .putLong(content.of(Arrays.asList(
                        studied.product(),
                        studied.yield(),
                        studied.ruleRows(),
                        studied.location(),
                        studied.year(),
                        model.disclosure().carbon().get(studied.key()),
                        model.disclosure().otherUnits().get(studied.key()))))
                .getAsLong();
    }

    /** Of the products that some rule rows look at, which may lie in any shard. */
    private long ofOtherProducts(List<? extends InputRow> rows) {
        long sum = 0;
        for (InputRow row : rows) {
            if (row instanceof RuleRow rule) {
                for (String id : rule.otherProducts()) {
                    sum = HASH.hashLongLongToLong(sum, otherProducts.getOrDefault(Words.key(id), 0L));
                }
            }
        }
        return sum;
    }

    /** The names that leaf products have looked up and the nodes that they take, to be given to {@link #behind} in any later run. */
    public static long[] lookUpsOf(LinkedLeaves leaves) {
        return LongStream.concat(
                        leaves.names().stream().mapToLong(Fingerprints::ofName).sorted(),
                        leaves.taken().stream().mapToLong(Node::key).sorted())
                .toArray();
    }

    /** Of all that those look-ups find now, up its whole supply chain. */
    public long behind(long[] lookUps) {
        HashStream64 sum = HASH.hashStream();
        for (long name : lookUps) {
            sum.putLong(byName.getOrDefault(name, 0L));
        }
        return sum.getAsLong();
    }

    private static long ofName(String key) {
        return HASH.hashCharsToLong(key);
    }

    private long hashOf(Node node, ContentHash content) {
        Long known = deep.get(node);
        return known != null ? known : of(node, content);
    }

    private long of(Node node, ContentHash content) {
        Node sole = node.soleInput();
        Haulage haulage = model.haulage();
        BackgroundDataset dataset = model.datasets().get(node);
        HashStream64 sum = HASH.hashStream()
                .putLong(node.key())
                .putString(node.name())
                .putBoolean(node.isOwn())
                .putBoolean(node.isPastGate())
                .putBoolean(node.isComponent())
                .putBoolean(node.has(Stage.USE))
                .putBoolean(haulage.contractors().contains(node))
                .putLong(sole == null ? 0 : sole.key())
                .putLong(content.of(Arrays.asList(
                        node.measure(),
                        node.flags(),
                        node.quality(),
                        node.scores(),
                        haulage.counted().get(node),
                        haulage.undelivered().get(node),
                        dataset == null ? null : List.of(dataset.boundary(), dataset.treats()))));
        Inventory inventory = node.inventory();
        if (inventory != null) {
            inventory
                    .flows()
                    .forEach(flow -> sum.putInt(flow.flow().uuid().hashCode()).putString(flow.location()));
            sum.putDoubleArray(inventory.amounts());
        }
        if (dataset == null) {
            sum.putLong(rowsOf(Words.key(node.name()), content))
                    .putLong(
                            node.kind() == Node.Kind.OVERHEADS
                                    ? content.of(system.siteKeys().get(Words.key(node.id())))
                                    : 0);
        } else if (!node.exchanges().isEmpty()) {
            // A dataset's exchanges have no input row, so findings cite the dataset's own place.
            sum.putLong(content.of(node.source()));
        }
        putExchanges(node, sum, content);
        return sum.getAsLong();
    }

    private void putExchanges(Node node, HashStream64 sum, ContentHash content) {
        Node last = null;
        long target = 0;
        int index = 0;
        for (Exchange exchange : node.exchanges()) {
            target = exchange.target() == last ? target : hashOf(exchange.target(), content);
            last = exchange.target();
            put(
                    exchange,
                    sum.putBoolean(node.isShared() && model.system().use().counts(node, exchange))
                            .putLong(target));
            int number = node.exchangeNumber(index++);
            model.alternatives().forEach(other -> sum.putDouble(other.amounts().of(number, exchange.amount())));
        }
        model.alternatives().forEach(other -> sum.putInt(other.changed().getOrDefault(node, 0)));
        cutOff.getOrDefault(node, List.of())
                .forEach(exchange -> put(exchange, sum.putInt(-1).putLong(hashOf(exchange.target(), content))));
    }

    private static void put(Exchange exchange, HashStream64 sum) {
        sum.putDouble(exchange.amount())
                .putDouble(exchange.amountAtGate())
                .putLong(exchange.routing().code())
                .putInt(exchange.standards());
        // These texts follow from the rows, so their short hashes, which Java keeps, are enough.
        InputRow row = exchange.origin();
        if (row != null) {
            sum.putInt(row.header().file().hashCode())
                    .putInt(row.header().sheet().hashCode())
                    .putInt(row.row())
                    .putInt(row instanceof Sale ? row.figureCell().column() : 0);
        }
        Basis basis = exchange.basis();
        if (basis != null) {
            sum.putInt(basis.kind().ordinal())
                    .putInt(basis.section().hashCode())
                    .putInt(basis.item().hashCode())
                    .putInt(basis.words().hashCode())
                    .putInt(basis.part().hashCode())
                    .putBoolean(basis.recovers());
        }
    }
}
