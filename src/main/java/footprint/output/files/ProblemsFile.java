package footprint.output.files;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** problems.csv: each error and warning, with the cell that it concerns. */
public final class ProblemsFile {
    public static final String NAME = "problems.csv";

    private static final Columns<Problem> COLUMNS = Columns.<Problem>none()
            .label("severity", Problem::severity)
            .text("code", Problem::code)
            .place(Problem::cell)
            .text("value", Problem::value)
            .text("message", Problem::message);

    private ProblemsFile() {}

    public static void write(Path folder, List<Problem> problems) throws IOException {
        COLUMNS.write(folder.resolve(NAME), problems.stream());
    }

    /** A problem as the file lists it. The cell is an address such as B7. */
    public record Listed(String cell, String message) {}

    /** The problems in the same row of the input as this cell. */
    public static List<Listed> inRowOf(Path run, Cell cell) throws IOException {
        String number = cell.row() == 0 ? "" : String.valueOf(cell.row());
        var found = new ArrayList<Listed>();
        Csv.read(run.resolve(NAME), row -> {
            if (Csv.text(row, "file").equals(cell.file())
                    && Csv.text(row, "sheet").equals(cell.sheet())
                    && row.get("cell").replaceAll("\\D", "").equals(number)) {
                found.add(new Listed(row.get("cell"), Csv.text(row, "message")));
            }
        });
        return found;
    }
}
