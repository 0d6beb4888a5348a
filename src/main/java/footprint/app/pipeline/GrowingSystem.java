package footprint.app.pipeline;

import footprint.inventory.LinkedLeaves;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The shared system, to which a leaf product is added if it needs something that the system lacks. Any thread may use it. */
final class GrowingSystem {
    /** Each costs a linking of the shared system. After so many, all products are linked together. */
    private static final int MOST_ADDITIONS = 3;

    private final SharedLinker linker;
    private final String mode;
    private final Set<String> added = new HashSet<>();
    private int additions;
    private volatile ShardCalculator calculator;

    /** A shard's leaf products, and the calculator of the system that they are linked to. */
    record Linked(ShardCalculator calculator, LinkedLeaves leaves) {}

    GrowingSystem(SharedLinker linker, SolvedSystem first) {
        this.linker = linker;
        mode = first.mode();
        calculator = new ShardCalculator(first);
    }

    Map<String, String> headers() {
        return calculator.headers();
    }

    Linked link(Shard shard) {
        while (true) {
            ShardCalculator tried = calculator;
            LinkedLeaves leaves = tried.link(shard);
            if (leaves.unserved().isEmpty()) {
                return new Linked(tried, leaves);
            }
            add(leaves.unserved(), tried);
        }
    }

    /** It does nothing if another thread has just changed the system. */
    private synchronized void add(Set<String> unserved, ShardCalculator tried) {
        if (calculator != tried) {
            return;
        }
        if (additions > MOST_ADDITIONS) {
            throw new IllegalStateException("The whole portfolio lacks what these products need: " + unserved);
        }
        added.addAll(unserved);
        calculator =
                new ShardCalculator(linker.again(mode, ++additions > MOST_ADDITIONS ? key -> true : added::contains));
    }
}
