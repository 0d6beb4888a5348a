package footprint.input.table;

import footprint.MemoryInput;
import java.util.List;
import java.util.stream.Stream;

/** Steel is 3 a kg, rubber 4, flour 1, sugar 2, a bolt 0.1 and power 0.5 a kWh. In a sheet, ~ starts a new line. */
abstract class BillCase {
    final MemoryInput input = new MemoryInput()
            .climate("steel,kg,3", "rubber,kg,4", "flour,kg,1", "sugar,kg,2", "bolt,piece,0.1", "power,kWh,0.5");

    /** Each product has a row of 0 kWh elsewhere, so that it would be complete if its bill were lost. */
    MemoryInput.Calculation calculate(String products, String sheet) throws Exception {
        List<String> rows = List.of(products.split(" *~ *"));
        input.file(
                "products.csv",
                Stream.concat(Stream.of("product,unit,mass_kg"), rows.stream()).toArray(String[]::new));
        input.file(
                "inputs-energy.csv",
                Stream.concat(
                                Stream.of("activity,item,amount,unit,per"),
                                rows.stream().map(row -> row.split(",")[0] + ",power,0,kWh,unit"))
                        .toArray(String[]::new));
        return input.file("bill.csv", sheet.split(" ?~ ?", -1)).calculate();
    }

    static List<String> errors(MemoryInput.Calculation run) {
        return run.problems().stream()
                .filter(problem -> problem.startsWith("error "))
                .map(problem -> problem.substring(6))
                .toList();
    }
}
