package footprint.app.settings;

import footprint.input.rows.Mapping;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Sale;
import footprint.input.rows.StudyRow;
import footprint.input.table.Table;
import footprint.standards.api.Standards;
import footprint.standards.fertiliser.BioBasedFertiliser;
import footprint.standards.food.FoodAndBeverage;
import footprint.standards.growingmedia.GrowingMedia;
import footprint.standards.pef.Pef;
import java.util.List;
import java.util.stream.Stream;

/** The one place that names the standards. */
public final class BuiltInStandards {
    public static final Standards ALL =
            new Standards(List.of(new Pef(), new GrowingMedia(), new FoodAndBeverage(), new BioBasedFertiliser()));

    private BuiltInStandards() {}

    /** The tables that have a parser of their own. */
    public static List<RuleTable> ruleTables() {
        return Stream.concat(
                        Stream.of(StudyRow.TABLE, Sale.TABLE, OrganisationRow.TABLE, Mapping.TABLE),
                        ALL.tables().stream())
                .toList();
    }

    public static List<Table> tables() {
        return Stream.concat(Table.CORE.stream(), ruleTables().stream().map(RuleTable::table))
                .distinct()
                .toList();
    }
}
