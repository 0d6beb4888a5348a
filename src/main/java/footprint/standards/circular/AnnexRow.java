package footprint.standards.circular;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.input.table.PrintedFigures;
import footprint.input.table.Table;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A row of the user's copy of Annex C. A blank application or country is the average.
 *
 * @param incinerated the part of what is not recycled that is burnt
 * @param footnoted the columns whose figure had a star
 */
public record AnnexRow(
        RowContext context,
        String application,
        String country,
        Rates rates,
        @Nullable Double incinerated,
        String version,
        List<String> footnoted)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(
            Table.of("annex-c", "material* application country a r1 r2 q_in q_out incinerated version*")
                    .withOwnIds(),
            AnnexRow::parse);

    private static AnnexRow parse(Fields row) {
        List<String> footnoted = Stream.of("a", "r1", "r2", "q_in", "q_out", "incinerated")
                .filter(column -> PrintedFigures.unmark(row, column))
                .toList();
        String country = row.location("country");
        return new AnnexRow(
                RowContext.of(row),
                applicationOf(row.text("application")),
                country.matches("RER|EU.*") ? "" : country,
                Rates.parse(row),
                row.share("incinerated"),
                row.text("version"),
                footnoted);
    }

    /** Annex C gives a material's average the application MATERIAL. */
    static String applicationOf(String text) {
        return Words.key(text).matches("material|-") ? "" : Words.key(text);
    }

    /** The sheets of Annex C spell aluminium in two ways. */
    public static String materialOf(String name) {
        return Words.key(name).replace("aluminum", "aluminium");
    }

    /** Whether it gives only a material's quality ratios. Those have a sheet of their own, which may offer several. */
    public boolean isQualityRatio() {
        return (application + country).isEmpty()
                && incinerated == null
                && rates.a() == null
                && rates.r1() == null
                && rates.r2() == null
                && (rates.qualityIn() != null || rates.qualityOut() != null);
    }
}
