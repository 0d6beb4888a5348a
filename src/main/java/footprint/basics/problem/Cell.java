package footprint.basics.problem;

import java.util.Comparator;

/** A place in an input file. Rows count from 1 and columns from 0; row 0 stands for the whole sheet. */
public record Cell(String file, String sheet, int row, int column) implements Comparable<Cell> {
    private static final Comparator<Cell> ORDER = Comparator.comparing(Cell::file)
            .thenComparing(Cell::sheet)
            .thenComparingInt(Cell::row)
            .thenComparingInt(Cell::column);

    public static Cell wholeFile(String file) {
        return wholeSheet(file, "");
    }

    public static Cell wholeSheet(String file, String sheet) {
        return new Cell(file, sheet, 0, 0);
    }

    /** The address as Excel shows it, such as C4. */
    public String address() {
        if (row == 0) {
            return "";
        }
        var letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.append((char) ('A' + (rest - 1) % 26));
        }
        return letters.reverse().toString() + row;
    }

    @Override
    public int compareTo(Cell other) {
        return ORDER.compare(this, other);
    }

    @Override
    public String toString() {
        return file + (sheet.isEmpty() ? "" : " [" + sheet + "]") + (row == 0 ? "" : " " + address());
    }

    public Cell startOfRow() {
        return new Cell(file, sheet, row, 0);
    }

    Cell inRow(int other) {
        return other == row ? this : new Cell(file, sheet, other, column);
    }
}
