package footprint.input.rows;

import footprint.input.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What the standards add to the input.
 *
 * @param standards those that a product may follow
 * @param modules the stage of each module that a row may name; empty for one that does not apply
 */
public record InputSchema(
        List<RuleTable> addedTables, List<StandardId> standards, Map<String, Optional<Stage>> modules) {

    /** The tables that have a parser of their own. */
    List<RuleTable> ruleTables() {
        return Stream.concat(
                        Stream.of(StudyRow.TABLE, Sale.TABLE, OrganisationRow.TABLE, Mapping.TABLE),
                        addedTables.stream())
                .toList();
    }

    /** Every table that a sheet may be. */
    public List<Table> tables() {
        return Stream.of(Table.CORE.stream(), ruleTables().stream().map(RuleTable::table), Table.WHAT_IF.stream())
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
