package footprint.app.pipeline;

import footprint.input.rows.ContentHash;
import footprint.input.rows.ProductRows;
import footprint.inventory.SharedSystem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Products that follow each other, and are linked, calculated and written together.
 *
 * @param keys those of all its products, in order
 * @param leaves the rows of those that the shared system lacks
 */
public record Shard(int number, List<String> keys, List<ProductRows> leaves) {
    private static final int LONGEST = 4;

    static Shard of(int number, List<String> keys, SharedSystem shared) {
        return new Shard(
                number,
                keys,
                keys.stream()
                        .filter(shared.leaves()::contains)
                        .map(shared::rowsOf)
                        .toList());
    }

    /**
     * Cuts the keys into shards of about this size. A shard ends where a key's hash says so, and not after a fixed count. So a
     * new product changes its own shard, and leaves the others as they were.
     */
    static List<List<String>> cut(Collection<String> keys, int size) {
        var shards = new ArrayList<List<String>>();
        var open = new ArrayList<String>();
        int least = (size + 1) / 2;
        for (String key : keys) {
            open.add(key);
            if (open.size() >= least && Math.floorMod(ContentHash.HASHER.hashCharsToLong(key), size - least + 1) == 0
                    || open.size() == LONGEST * size) {
                shards.add(List.copyOf(open));
                open.clear();
            }
        }
        if (!open.isEmpty()) {
            shards.add(List.copyOf(open));
        }
        return shards;
    }
}
