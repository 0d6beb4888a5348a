package footprint.standards.circular;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of the user's copy of Annex C. A blank application or country is the average.
 *
 * @param incinerated the part of what is not recycled that is burnt
 */
public record AnnexRow(
        RowContext context,
        String application,
        String country,
        Rates rates,
        @Nullable Double incinerated,
        String version)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.of("annex-c", "material* application country a r1 r2 q_in q_out incinerated version*")
                    .withOwnIds(),
            row -> {
                String country = row.location("country");
                return new AnnexRow(
                        RowContext.of(row),
                        Words.key(row.text("application")),
                        country.matches("RER|EU.*") ? "" : country,
                        Rates.parse(row),
                        row.share("incinerated"),
                        row.text("version"));
            });
}
