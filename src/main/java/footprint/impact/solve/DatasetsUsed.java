package footprint.impact.solve;

import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Which datasets and materials a result rests on. That is far quicker to find than how much of each. Any thread may use it. */
public final class DatasetsUsed {
    /** The materials come first. */
    private final List<Node> nodes;

    private final int materials;
    private final BitSet resultsOnly = new BitSet();
    private final Map<Node, Integer> numbers = new IdentityHashMap<>();
    private final Map<StageImpact, BitSet> reached = new ConcurrentHashMap<>();

    /** @param lacksInventory whether any of the datasets gives only its results */
    public record Used(int datasets, List<Node> materials, boolean lacksInventory) {}

    public DatasetsUsed(List<Node> shared) {
        nodes = Stream.of(Node.Kind.MATERIAL, Node.Kind.DATASET)
                .flatMap(kind -> shared.stream().filter(node -> node.kind() == kind))
                .toList();
        materials = (int)
                nodes.stream().filter(node -> node.kind() == Node.Kind.MATERIAL).count();
        for (Node node : nodes) {
            resultsOnly.set(numbers.size(), node.scores() != null && node.inventory() == null);
            numbers.put(node, numbers.size());
        }
    }

    public Used of(Result result) {
        var found = new BitSet(nodes.size());
        result.stageImpacts().forEach(impact -> collect(impact, found));
        List<Node> ofMaterials =
                found.get(0, materials).stream().mapToObj(nodes::get).toList();
        return new Used(found.cardinality() - ofMaterials.size(), ofMaterials, found.intersects(resultsOnly));
    }

    private void collect(StageImpact impact, BitSet found) {
        if (impact.isShared()) {
            found.or(reachedBy(impact));
            return;
        }
        StageImpact last = null;
        for (StageImpact.Link link : impact.links) {
            if (link.supplier() != last) {
                collect(link.supplier(), found);
            }
            last = link.supplier();
        }
    }

    private BitSet reachedBy(StageImpact impact) {
        BitSet known = reached.get(impact);
        if (known == null) {
            // The members of a loop reach each other, unless the way leads through a dataset, where the search ends.
            List<StageImpact> alike = impact.loop != null
                            && impact.node().kind() != Node.Kind.DATASET
                            && impact.loop.members().stream()
                                    .noneMatch(member -> member.node().kind() == Node.Kind.DATASET)
                    ? impact.loop.members()
                    : List.of(impact);
            known = behind(impact);
            for (StageImpact member : alike) {
                reached.put(member, known);
            }
        }
        return known;
    }

    private BitSet behind(StageImpact start) {
        var found = new BitSet();
        var seen = new HashSet<>(List.of(start));
        for (var open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            StageImpact impact = open.remove();
            BitSet known = reached.get(impact);
            if (known != null) {
                found.or(known);
                continue;
            }
            Optional.ofNullable(numbers.get(impact.node())).ifPresent(found::set);
            if (impact.node().kind() != Node.Kind.DATASET) {
                impact.links.stream()
                        .map(StageImpact.Link::supplier)
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }
        return found;
    }
}
