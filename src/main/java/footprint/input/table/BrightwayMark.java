package footprint.input.table;

/**
 * What a row from Brightway's layout leaves to settle once all files are known. There a treatment makes -1 of its waste and is
 * drawn on with a minus sign, whereas ours count per unit treated.
 */
public enum BrightwayMark {
    /** An output whose sign was turned. */
    TREATMENT,
    /** An input from outside its file, with the sign that was written. */
    TECHNOSPHERE,
    /** A substitution of something outside its file, as a negative input. */
    SUBSTITUTION;

    private final String column = "brightway " + name();

    /** A mark is kept as a column of the row's header, under a name that no table has. */
    String column() {
        return column;
    }

    public boolean isOn(Header header) {
        return header.columns().containsKey(column);
    }
}
