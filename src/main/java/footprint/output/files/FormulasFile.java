package footprint.output.files;

import footprint.basics.problem.Cell;
import footprint.input.rows.CalculatedFigure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.util.CellAddress;

/** formulas.csv: each figure that is written as a formula, with a row for each variable that it uses. Later runs and explain read it back. */
public final class FormulasFile {
    private static final String NAME = "formulas.csv";

    private static final Columns<Row> COLUMNS = Columns.<Row>none()
            .place(row -> row.figure.cell())
            .text("table", row -> row.figure.table())
            .text("id", row -> row.figure.id())
            .text("subject", row -> row.figure.subject())
            .text("column", row -> row.figure.column())
            .text("formula", row -> row.figure.formula())
            .number("value", row -> row.figure.value())
            .text("variable", row -> row.variable.name())
            .number("variable_value", row -> row.variable.value())
            .text("variable_formula", row -> row.variable.formula())
            .text("variable_file", row -> row.variable.cell().file())
            .text("variable_sheet", row -> row.variable.cell().sheet())
            .text("variable_cell", row -> row.variable.cell().address());

    private record Row(CalculatedFigure figure, CalculatedFigure.Used variable) {}

    private FormulasFile() {}

    public static void write(Path folder, List<CalculatedFigure> figures) throws IOException {
        COLUMNS.write(
                folder.resolve(NAME),
                figures.stream()
                        .sorted(Comparator.comparing(CalculatedFigure::cell))
                        .flatMap(figure -> figure.variables().stream().map(used -> new Row(figure, used))));
        KeptCopies.copy(folder.resolve(NAME));
    }

    /** A run of an earlier version has none. */
    public static List<CalculatedFigure> read(Path run) {
        var figures = new LinkedHashMap<CalculatedFigure, List<CalculatedFigure.Used>>();
        KeptCopies.read(run, NAME, row -> Optional.of(rowOf(row)))
                .orElse(List.of())
                .forEach(row -> figures.computeIfAbsent(row.figure, figure -> new ArrayList<>(2))
                        .add(row.variable));
        return figures.entrySet().stream()
                .map(entry -> {
                    CalculatedFigure figure = entry.getKey();
                    return new CalculatedFigure(
                            figure.cell(),
                            figure.table(),
                            figure.id(),
                            figure.subject(),
                            figure.column(),
                            figure.formula(),
                            figure.value(),
                            List.copyOf(entry.getValue()));
                })
                .toList();
    }

    private static Row rowOf(CSVRecord row) {
        return new Row(
                new CalculatedFigure(
                        cellOf(row, ""),
                        row.get("table"),
                        Csv.text(row, "id"),
                        Csv.text(row, "subject"),
                        row.get("column"),
                        Csv.text(row, "formula"),
                        Csv.number(row, "value"),
                        List.of()),
                new CalculatedFigure.Used(
                        Csv.text(row, "variable"),
                        cellOf(row, "variable_"),
                        Csv.text(row, "variable_formula"),
                        Csv.number(row, "variable_value")));
    }

    private static Cell cellOf(CSVRecord row, String prefix) {
        var address = new CellAddress(row.get(prefix + "cell"));
        return new Cell(
                Csv.text(row, prefix + "file"),
                Csv.text(row, prefix + "sheet"),
                address.getRow() + 1,
                address.getColumn());
    }
}
