package footprint.input.rows;

/**
 * Names a standard, as the column rules of the products table does.
 *
 * @param number its bit in an exchange's set of standards. Kept runs store those sets, so a number is never changed or used again.
 */
public record StandardId(String label, int number) implements Comparable<StandardId> {
    public static final StandardId PEF = new StandardId("pef", 0);

    public StandardId {
        if (number < 0 || number >= Integer.SIZE - 1) {
            throw new IllegalArgumentException("A standard's number lies between 0 and 30, but was " + number);
        }
    }

    public int bit() {
        return 1 << number;
    }

    @Override
    public int compareTo(StandardId other) {
        return Integer.compare(number, other.number);
    }
}
