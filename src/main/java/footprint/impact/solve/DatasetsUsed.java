package footprint.impact.solve;

import footprint.inventory.system.Node;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Which datasets and materials a result rests on. That is far quicker to find than how much of each. Any thread may use it. */
public final class DatasetsUsed {
    private final List<Node> nodes;
    private final Map<Node, Integer> numbers = new IdentityHashMap<>();
    private final Map<StageImpact, BitSet> reached = new ConcurrentHashMap<>();

    public DatasetsUsed(List<Node> shared) {
        nodes = shared.stream()
                .filter(node -> node.kind() == Node.Kind.DATASET || node.kind() == Node.Kind.MATERIAL)
                .toList();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
    }

    public List<Node> of(Result result) {
        var found = new BitSet();
        result.stageImpacts().forEach(impact -> collect(impact, found));
        return found.stream().mapToObj(nodes::get).toList();
    }

    private void collect(StageImpact impact, BitSet found) {
        if (!impact.isShared()) {
            impact.links.forEach(link -> collect(link.supplier(), found));
            return;
        }
        found.or(reached.computeIfAbsent(impact, this::behind));
    }

    private BitSet behind(StageImpact start) {
        var seen = new HashSet<>(List.of(start));
        for (var open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            StageImpact impact = open.remove();
            if (impact.node().kind() != Node.Kind.DATASET) {
                impact.links.stream()
                        .map(StageImpact.Link::supplier)
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }
        return seen.stream()
                .map(impact -> numbers.get(impact.node()))
                .filter(Objects::nonNull)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
