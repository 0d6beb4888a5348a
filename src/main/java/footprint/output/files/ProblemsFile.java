package footprint.output.files;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.math.NumberUtils;

/** problems.csv: each error and warning, with the cell that it concerns. */
public final class ProblemsFile {
    public static final String NAME = "problems.csv";

    private static final Columns<Problem> COLUMNS = Columns.<Problem>none()
            .label("severity", Problem::severity)
            .text("code", Problem::code)
            .place(Problem::cell)
            .text("value", Problem::value)
            .text("message", Problem::messageWithRange)
            .text("last_cell", problem -> problem.lastCell().address())
            .whole("count", problem -> 1 + problem.repeats().size());

    /** The kept copy also lists each row in which a problem repeats. */
    private static final Columns<Problem> KEPT = COLUMNS.text(
            "rows", problem -> problem.rows().mapToObj(String::valueOf).collect(Collectors.joining(" ")));

    private ProblemsFile() {}

    public static void write(Path folder, List<Problem> problems) throws IOException {
        COLUMNS.write(folder.resolve(NAME), problems.stream());
        KEPT.write(
                KeptCopies.packing(Files.newOutputStream(folder.resolve(KeptCopies.nameOf(NAME)))), problems.stream());
    }

    /** A problem as the file lists it. The cell is an address such as B7. */
    public record Listed(String cell, String message) {}

    /** The problems in the same row of the input as this cell. */
    public static List<Listed> inRowOf(Path run, Cell cell) {
        return KeptCopies.read(
                        run,
                        NAME,
                        row -> Optional.of(row)
                                .filter(any -> isIn(row, cell))
                                .map(any -> new Listed(
                                        row.get("cell").replaceAll("\\d+", String.valueOf(cell.row())),
                                        Csv.text(row, "message"))))
                .orElse(List.of());
    }

    private static boolean isIn(CSVRecord problem, Cell cell) {
        if (!Csv.text(problem, "file").equals(cell.file())
                || !Csv.text(problem, "sheet").equals(cell.sheet())) {
            return false;
        }
        return problem.isMapped("rows")
                ? (" " + problem.get("rows") + " ").contains(" " + cell.row() + " ")
                : NumberUtils.toInt(problem.get("cell").replaceAll("\\D", "")) == cell.row();
    }
}
