package footprint.job;

import footprint.fertiliser.BioBasedFertiliser;
import footprint.food.FoodAndBeverage;
import footprint.growingmedia.GrowingMedia;
import footprint.ledger.Fact;
import footprint.ledger.Mapping;
import footprint.ledger.Particular;
import footprint.ledger.RuleTable;
import footprint.ledger.Sale;
import footprint.pef.Pef;
import footprint.rule.RuleSets;
import footprint.table.Table;
import java.util.List;
import java.util.stream.Stream;

/** The one place that names the standards. */
public final class Standards {
    public static final RuleSets ALL =
            new RuleSets(List.of(new Pef(), new GrowingMedia(), new FoodAndBeverage(), new BioBasedFertiliser()));

    private Standards() {}

    /** The tables that have a parser of their own. */
    static List<RuleTable> ruleTables() {
        return Stream.concat(Stream.of(Fact.TABLE, Sale.TABLE, Particular.TABLE, Mapping.TABLE), ALL.tables().stream())
                .toList();
    }

    static List<Table> tables() {
        return Stream.concat(Table.CORE.stream(), ruleTables().stream().map(RuleTable::table))
                .distinct()
                .toList();
    }
}
