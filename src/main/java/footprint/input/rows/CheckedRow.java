package footprint.input.rows;

/** A row and the verdict on it. A refused row is kept, so that what it touches can be withheld. */
public record CheckedRow(InputRow row, boolean refused) {}
