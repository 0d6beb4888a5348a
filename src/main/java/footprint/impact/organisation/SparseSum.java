package footprint.impact.organisation;

import java.util.Arrays;

/** Amounts by number, added up in the order in which they come. */
final class SparseSum {
    private int[] numbers = new int[256];
    private double[] amounts = new double[256];
    private int size;

    void add(int number, double amount) {
        if (size == numbers.length) {
            compact();
            if (2 * size > numbers.length) {
                numbers = Arrays.copyOf(numbers, 4 * size);
                amounts = Arrays.copyOf(amounts, 4 * size);
            }
        }
        numbers[size] = number;
        amounts[size++] = amount;
    }

    /** Leaves each number once, where it first came. */
    private void compact() {
        int[] places = new int[Arrays.stream(numbers, 0, size).max().orElse(0) + 1];
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int place = places[numbers[i]];
            if (place == 0) {
                numbers[kept] = numbers[i];
                amounts[kept++] = amounts[i];
                places[numbers[i]] = kept;
            } else {
                amounts[place - 1] += amounts[i];
            }
        }
        size = kept;
    }

    int[] numbers() {
        compact();
        return Arrays.copyOf(numbers, size);
    }

    /** In the order of the numbers. */
    double[] amounts() {
        compact();
        return Arrays.copyOf(amounts, size);
    }
}
