package footprint.input.rows;

import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.function.Function;

/** A table that a rule adds, and how to read a row of it. A row that the parser refuses withholds what it is about. */
public record RuleTable(Table table, Function<Fields, InputRow.OfRuleTable> parser) {
    public static RuleTable of(String label, String columns, Function<Fields, InputRow.OfRuleTable> parser) {
        return new RuleTable(Table.of(label, columns), parser);
    }
}
