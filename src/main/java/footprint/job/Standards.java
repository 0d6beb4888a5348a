package footprint.job;

import footprint.fertiliser.BioBasedFertiliser;
import footprint.food.FoodAndBeverage;
import footprint.growingmedia.GrowingMedia;
import footprint.pef.Pef;
import footprint.rule.RuleSets;
import java.util.List;

/** The one place that names the standards. */
public final class Standards {
    public static final RuleSets ALL =
            new RuleSets(List.of(new Pef(), new GrowingMedia(), new FoodAndBeverage(), new BioBasedFertiliser()));

    private Standards() {}
}
