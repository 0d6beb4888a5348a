package footprint.input.sheet;

import java.util.List;

/** A row of a sheet, with its number as Excel shows it. */
public record Row(int number, List<Value> values) {
    public Value at(int column) {
        return column >= 0 && column < values.size() ? values.get(column) : Value.BLANK;
    }

    /** Whether every filled cell is struck out from end to end. */
    public boolean isStruckOut() {
        boolean struck = false;
        for (Value value : values) {
            if (value.kind() == Value.Kind.STRUCK_OUT) {
                struck = true;
            } else if (!value.isBlank()) {
                return false;
            }
        }
        return struck;
    }

    boolean isBlank() {
        for (Value value : values) {
            if (!value.isBlank()) {
                return false;
            }
        }
        return true;
    }
}
