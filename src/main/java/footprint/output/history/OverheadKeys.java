package footprint.output.history;

import footprint.inventory.system.Driver;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The figures by which each site's overheads were shared out, by the key of its node. There are some for every product, so they
 * are kept apart from the product system, and read only to say why a share has moved.
 */
public record OverheadKeys(Map<Long, List<Driver>> bySite) {
    public static final String NAME = ".overheads";
    public static final OverheadKeys NONE = new OverheadKeys(Map.of());

    public static OverheadKeys of(ProductSystem system) {
        return new OverheadKeys(system.shared().stream()
                .filter(node -> node.kind() == Node.Kind.OVERHEADS)
                .collect(Collectors.toMap(Node::key, Node::drivers, (one, other) -> one, TreeMap::new)));
    }

    public byte[] toBytes() {
        var out = new Bytes();
        return out.all(bySite.entrySet(), site -> SnapshotWriter.drivers(out.large(site.getKey()), site.getValue()))
                .toArray();
    }

    static OverheadKeys read(Bytes.Reading in) {
        return new OverheadKeys(in.all(() -> Map.entry(in.large(), SnapshotReader.drivers(in))).stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    /** For each site, the first few figures that differ from those of an earlier run. */
    public OverheadKeys editedSince(OverheadKeys earlier) {
        return new OverheadKeys(bySite.keySet().parallelStream()
                .collect(Collectors.toMap(Function.identity(), site -> Causes.edited(earlier.of(site), of(site)))));
    }

    List<Driver> of(long site) {
        return bySite.getOrDefault(site, List.of());
    }
}
