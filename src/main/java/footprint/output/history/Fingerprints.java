package footprint.output.history;

import static java.util.Objects.requireNonNull;

import com.dynatrace.hash4j.hashing.HashStream64;
import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.inventory.system.Basis;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StrongComponents;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UseMarks;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hashes everything that a product's result depends on, up its whole supply chain. While that fingerprint stays the same, the
 * last run's rows for the product can be reused. An input row is hashed as its position and the hash of its file, which covers
 * all its cells. Any thread may use it.
 */
public final class Fingerprints {
    private static final Hasher64 HASH = Hashing.komihash5_0();

    private final long context;
    private final UseMarks use;
    private final Map<String, Long> files = new HashMap<>();
    private final Map<Node, List<Exchange>> cutOff;
    private final Map<Node, Long> shared = new IdentityHashMap<>();

    /**
     * The context is a text of all that affects every product, such as the settings. The hashes are those of the input files,
     * by name.
     */
    public Fingerprints(ProductSystem system, List<CutOff> cutOffs, Map<String, String> hashes, String context) {
        this.context = HASH.hashCharsToLong(context + system.leading().label());
        use = system.use();
        hashes.forEach((file, hash) -> files.put(file, HASH.hashCharsToLong(file + hash)));
        cutOff = cutOffs.stream()
                .collect(Collectors.groupingBy(
                        CutOff::consumer, Collectors.mapping(CutOff::exchange, Collectors.toList())));
        StrongComponents.of(
                        system.shared(),
                        node -> Stream.concat(node.exchanges().stream(), cutOff.getOrDefault(node, List.of()).stream())
                                .map(Exchange::target))
                .forEach(this::hashComponent);
    }

    /**
     * Hashes a loop, or a node that is in none. Members of a loop depend on each other, so each is first hashed by its name
     * alone, and then combined with the hash of the whole loop.
     */
    private void hashComponent(Set<Node> members) {
        members.forEach(node -> shared.put(node, HASH.hashCharsToLong(NodeDifference.keyOf(node))));
        long whole = members.stream().mapToLong(this::of).sum();
        members.forEach(node -> shared.merge(node, whole, HASH::hashLongLongToLong));
    }

    public long of(StudiedProduct studied) {
        InputRow.Product product = studied.product();

        return HASH.hashStream()
                .putLong(context)
                .putLong(hashOf(studied.node()))
                .putString(product.id())
                .putString(product.name())
                .putString(product.measure().unit().symbol())
                .putDouble(Fields.given(product.measure().massKg()))
                .putInt(product.kind().ordinal())
                .putDouble(product.referenceAmount())
                .putString(product.site())
                .putInt(product.standard().number())
                .putString(
                        product.details() == InputRow.Details.NONE
                                ? ""
                                : product.details().toString())
                .putDouble(studied.yield())
                .putUnorderedIterable(
                        studied.ruleRows(),
                        row -> HASH.hashLongLongToLong(
                                files.getOrDefault(row.header().file(), 0L), row.row()))
                .putString(studied.location())
                .putInt(studied.year())
                .getAsLong();
    }

    private long hashOf(Node node) {
        return node.isShared() ? requireNonNull(shared.get(node)) : of(node);
    }

    private long of(Node node) {
        Impacts scores = node.scores();
        Node sole = node.soleInput();
        HashStream64 sum = HASH.hashStream()
                .putInt(node.kind().ordinal())
                .putString(node.id())
                .putString(node.name())
                .putString(node.measure().unit().symbol())
                .putDouble(Fields.given(node.measure().massKg()))
                .putBoolean(node.isOwn())
                .putBoolean(node.isPastGate())
                .putBoolean(node.isComponent())
                .putBoolean(node.has(Stage.USE))
                .putString(sole == null ? "" : sole.id())
                .putString(node.flags() == DataFlags.NONE ? "" : node.flags().toString())
                .putString(
                        node.quality() == DatasetQuality.UNKNOWN
                                ? ""
                                : node.quality().toString())
                .putDoubleArray(scores == null ? new double[0] : scores.toArray());
        // A dataset's exchanges have no input row, so findings cite the dataset's own place.
        sum.putString(
                node.kind() == Node.Kind.DATASET && !node.exchanges().isEmpty()
                        ? node.source().toString()
                        : "");
        Node last = null;
        long target = 0;
        for (Exchange exchange : node.exchanges()) {
            target = exchange.target() == last ? target : hashOf(exchange.target());
            last = exchange.target();
            put(
                    exchange,
                    sum.putBoolean(node.isShared() && use.counts(node, exchange))
                            .putLong(target));
        }
        cutOff.getOrDefault(node, List.of())
                .forEach(exchange -> put(exchange, sum.putInt(-1).putLong(hashOf(exchange.target()))));
        return sum.getAsLong();
    }

    private void put(Exchange exchange, HashStream64 sum) {

        sum.putDouble(exchange.amount()).putLong(exchange.routing().code()).putInt(exchange.standards());
        InputRow row = exchange.origin();
        if (row != null) {
            sum.putLong(files.getOrDefault(row.header().file(), 0L))
                    .putInt(row.header().sheet().hashCode())
                    .putInt(row.row());
        }
        Basis basis = exchange.basis();
        if (basis != null) {
            // These texts follow from the rows, so their short hashes, which Java keeps, are enough.
            sum.putInt(basis.kind().ordinal())
                    .putInt(basis.section().hashCode())
                    .putInt(basis.text().hashCode())
                    .putInt(basis.part().hashCode())
                    .putBoolean(basis.recovers());
        }
    }
}
