package footprint.app.settings;

import footprint.standards.api.Standards;
import footprint.standards.fertiliser.BioBasedFertiliser;
import footprint.standards.food.FoodAndBeverage;
import footprint.standards.growingmedia.GrowingMedia;
import footprint.standards.pef.Pef;
import java.util.List;

/** The one place that names the standards. */
public final class BuiltInStandards {
    public static final Standards ALL =
            new Standards(List.of(new Pef(), new GrowingMedia(), new FoodAndBeverage(), new BioBasedFertiliser()));

    private BuiltInStandards() {}
}
