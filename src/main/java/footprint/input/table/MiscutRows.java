package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import java.util.HashMap;
import java.util.Map;

/** Finds the rows of a text file that may have been cut into the wrong cells. */
final class MiscutRows {
    private MiscutRows() {}

    /** The error of each such row, by the row's number. */
    static Map<Integer, Problem> in(Header header, Sheet sheet) {
        var faults = new HashMap<Integer, Problem>();
        if (sheet.commaSeparated()) {
            SplitFigures.in(header, sheet)
                    .forEach(fault -> faults.putIfAbsent(fault.cell().row(), fault));
        }
        for (Row row : sheet.rows()) {
            for (int i = 0; i < row.values().size(); i++) {
                // The reader of text marks such a quotation mark as an error. A workbook's own errors start with #.
                if (row.at(i).kind() == Value.Kind.ERROR && row.at(i).text().startsWith("\"")) {
                    faults.put(
                            row.number(),
                            Problem.error(
                                    "stray-quote",
                                    new Cell(header.file(), header.sheet(), row.number(), i),
                                    row.at(i).text(),
                                    "This quotation mark is closed only in a later line, so what looks like further rows would vanish in this cell. Remove both marks in a text editor. If it is one comment, put it on one line."));
                }
            }
        }
        return faults;
    }
}
