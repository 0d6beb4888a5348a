package footprint.interpretation.montecarlo;

import java.util.Arrays;

/** Amounts of a few suppliers, in the order of their keys. */
record SparseVector(long[] keys, double[] amounts) {
    static final SparseVector EMPTY = new SparseVector(new long[0], new double[0]);

    /** Adds up amounts. The sum for each key is taken in the order in which they come. */
    static final class Builder {
        private long[] keys = new long[4];
        private double[] amounts = new double[4];
        private int size;

        Builder add(long key, double amount) {
            int at = Arrays.binarySearch(keys, 0, size, key);
            if (at >= 0) {
                amounts[at] += amount;
                return this;
            }
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, 2 * size);
                amounts = Arrays.copyOf(amounts, 2 * size);
            }
            at = -at - 1;
            System.arraycopy(keys, at, keys, at + 1, size - at);
            System.arraycopy(amounts, at, amounts, at + 1, size - at);
            keys[at] = key;
            amounts[at] = amount;
            size++;
            return this;
        }

        Builder add(double times, SparseVector other) {
            for (int i = 0; i < other.keys.length; i++) {
                add(other.keys[i], times * other.amounts[i]);
            }
            return this;
        }

        SparseVector build() {
            return new SparseVector(Arrays.copyOf(keys, size), Arrays.copyOf(amounts, size));
        }
    }

    double get(long key) {
        int at = Arrays.binarySearch(keys, key);
        return at < 0 ? 0 : amounts[at];
    }

    /** The amounts by which the other differs from this one by more than this share of either, times a factor. */
    SparseVector differenceTo(SparseVector other, double noise, double times) {
        SparseVector all = new Builder().add(1, other).add(-1, this).build();
        var difference = new Builder();
        for (int i = 0; i < all.keys.length; i++) {
            if (!(Math.abs(all.amounts[i])
                    <= noise * Math.max(Math.abs(get(all.keys[i])), Math.abs(other.get(all.keys[i]))))) {
                difference.add(all.keys[i], times * all.amounts[i]);
            }
        }
        return difference.build();
    }

    boolean isEmpty() {
        return keys.length == 0;
    }
}
