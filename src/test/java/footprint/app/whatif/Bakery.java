package footprint.app.whatif;

import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;

/** Three products with round figures. Bread is 0.84 x 0.5 + 0.5 x 0.4 = 0.62 kg CO2 eq, a roll 0.125 x 0.5 + 0.1 x 0.4 = 0.1025, and a cake 0.3. */
abstract class Bakery extends WorkspaceCase {
    @BeforeEach
    void writeTheBakery() throws IOException {
        work.climate("flour,kg,0.5", "rye,kg,0.3", "grid,kWh,0.4", "wind,kWh,0.02")
                .file("products.csv", "product,unit,group", "bread,piece,loaves", "roll,piece,loaves", "cake,piece,")
                .file(
                        "variables.csv",
                        "variable,value,activity",
                        "dough,0.8,",
                        "loss,5%,",
                        "loss,0.25,roll",
                        "baked,dough * (1 + loss),")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,flour,dough * (1 + loss),kg",
                        "bread,grid,0.5,kWh",
                        "roll,flour,baked / 8,kg",
                        "roll,grid,0.1,kWh",
                        "cake,rye,1,kg");
    }

    void scenarios(String... rows) throws IOException {
        work.file("scenarios.csv", "scenario,change,target,value,activity,share", String.join("\n", rows));
    }

    /** The rows of a file whose columns have these values, given as column and value in turn. */
    static List<CSVRecord> rows(Workspace work, String file, String... pairs) throws IOException {
        return work.rows(file).stream()
                .filter(row -> IntStream.range(0, pairs.length / 2)
                        .allMatch(i -> row.get(pairs[2 * i]).equals(pairs[2 * i + 1])))
                .toList();
    }

    static double figure(CSVRecord row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
