package footprint.input.sheet;

import java.util.List;

/** A row of a sheet, with its number as Excel shows it. */
public record Row(int number, List<Value> values) {
    public Value at(int column) {
        return column >= 0 && column < values.size() ? values.get(column) : Value.BLANK;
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
