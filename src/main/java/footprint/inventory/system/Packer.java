package footprint.inventory.system;

import java.util.ArrayList;
import java.util.List;

/** Packs the lines of linked nodes a batch at a time, on all cores, so that a large portfolio is never held unpacked. */
public final class Packer {
    private static final int BATCH = 1000;
    private final List<Node> waiting = new ArrayList<>();

    public void add(Node node) {
        waiting.add(node);
        if (waiting.size() == BATCH) {
            waiting.parallelStream().forEach(Node::sortAndPack);
            waiting.clear();
        }
    }
}
