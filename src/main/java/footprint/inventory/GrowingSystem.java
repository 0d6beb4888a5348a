package footprint.inventory;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The shared system, to which a leaf product is added if it needs something that the system lacks. Any thread may use it.
 *
 * @param <S> a shared system, with whatever its user works out from it
 */
public final class GrowingSystem<S> {
    /** Each costs a linking of the shared system. After so many, all products are linked together. */
    private static final int MOST_ADDITIONS = 3;

    private final Function<Predicate<String>, S> linking;
    private final Set<String> added = new HashSet<>();
    private int additions;
    private volatile S system;

    /** Some leaf products, and the system that they are linked to. */
    public record Linked<S>(S system, LinkedLeaves leaves) {}

    /** The function links the shared system again, with those of the leaves whose keys pass a test. */
    public GrowingSystem(S first, Function<Predicate<String>, S> linking) {
        this.linking = linking;
        system = first;
    }

    public S current() {
        return system;
    }

    public Linked<S> link(Function<S, LinkedLeaves> leavesTo) {
        while (true) {
            S tried = system;
            LinkedLeaves leaves = leavesTo.apply(tried);
            if (leaves.unserved().isEmpty()) {
                return new Linked<>(tried, leaves);
            }
            add(leaves.unserved(), tried);
        }
    }

    /** It does nothing if another thread has just changed the system. */
    private synchronized void add(Set<String> unserved, S tried) {
        if (system != tried) {
            return;
        }
        if (additions > MOST_ADDITIONS) {
            throw new IllegalStateException("The whole portfolio lacks what these products need: " + unserved);
        }
        added.addAll(unserved);
        system = linking.apply(++additions > MOST_ADDITIONS ? key -> true : added::contains);
    }
}
