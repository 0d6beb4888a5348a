package footprint.inventory.system;

import java.util.Map;

/** The amounts to solve a product system with, by the numbers of its exchanges. */
public interface Amounts {
    /** The amounts as they were linked. */
    Amounts STATED = (number, stated) -> stated;

    double of(int exchangeNumber, double stated);

    /** These amounts for some exchanges, and the stated ones for the rest. */
    static Amounts replacing(Map<Integer, Double> others) {
        Map<Integer, Double> copy = Map.copyOf(others);
        return copy::getOrDefault;
    }
}
