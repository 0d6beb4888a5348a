package footprint.input.table;

import footprint.input.formula.DecimalSign;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParameterScope;
import footprint.input.sheet.Row;
import footprint.input.table.BrightwayActivity.Section;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Calculates the formulas of one file in Brightway's layout. An activity's parameters hide the database's, which hide the project's. */
final class BrightwayFormulas {
    private final Numbers numbers;
    private final ParameterScope shared;
    private final Map<BrightwayActivity, ParameterScope> scopes = new IdentityHashMap<>();

    BrightwayFormulas(BrightwaySheets sheets, Numbers numbers) {
        this.numbers = numbers;
        shared = ParameterScope.of(DecimalSign.POINT)
                .with(definitions(sheets.projectParameters, numbers))
                .with(definitions(sheets.databaseParameters, numbers));
    }

    double valueOf(String formula, BrightwayActivity activity) throws FormulaFault {
        return scopes.computeIfAbsent(activity, key -> shared.with(definitions(List.of(key.parameters()), numbers)))
                .valueOf(fromPython(formula));
    }

    private static List<ParameterScope.Definition> definitions(List<Section> sections, Numbers numbers) {
        var definitions = new ArrayList<ParameterScope.Definition>();
        for (Section section : sections) {
            for (Row row : section.rows()) {
                String formula = fromPython(section.at(row, "formula").text());
                double amount = numbers.parseIfAny(section.at(row, "amount"));
                definitions.add(new ParameterScope.Definition(
                        section.at(row, "name").text(),
                        formula.isEmpty() && !Double.isNaN(amount) ? String.valueOf(amount) : formula));
            }
        }
        return definitions;
    }

    /** In Python, ** is a power and log is the natural logarithm. */
    private static String fromPython(String formula) {
        return formula.replace("**", "^")
                .replaceAll("\\b(np|numpy|math)\\.", "")
                .replaceAll("\\blog\\s*\\(", "ln(");
    }
}
