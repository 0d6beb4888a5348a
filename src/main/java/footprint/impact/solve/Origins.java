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
public final class Origins {
    private final List<Node> nodes;
    private final Map<Node, Integer> numbers = new IdentityHashMap<>();
    private final Map<Account, BitSet> reached = new ConcurrentHashMap<>();

    public Origins(List<Node> shared) {
        nodes = shared.stream()
                .filter(node -> node.kind() == Node.Kind.DATASET || node.kind() == Node.Kind.MATERIAL)
                .toList();
        nodes.forEach(node -> numbers.put(node, numbers.size()));
    }

    public List<Node> of(Result result) {
        var found = new BitSet();
        result.accounts().forEach(account -> collect(account, found));
        return found.stream().mapToObj(nodes::get).toList();
    }

    private void collect(Account account, BitSet found) {
        if (!account.isShared()) {
            account.takes.forEach(take -> collect(take.supplier(), found));
            return;
        }
        found.or(reached.computeIfAbsent(account, this::behind));
    }

    private BitSet behind(Account start) {
        var seen = new HashSet<>(List.of(start));
        for (var open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            Account account = open.remove();
            if (account.node().kind() != Node.Kind.DATASET) {
                account.takes.stream()
                        .map(Account.Take::supplier)
                        .filter(seen::add)
                        .forEach(open::add);
            }
        }
        return seen.stream()
                .map(account -> numbers.get(account.node()))
                .filter(Objects::nonNull)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
