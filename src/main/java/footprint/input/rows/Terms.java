package footprint.input.rows;

import footprint.basics.method.Ratings;
import footprint.basics.unit.Unit;
import org.jspecify.annotations.Nullable;

/** How a row counts. The ratings are of its figure, and the fit is that of its dataset. The service life is 0 but for capital goods, and a cut-off gives its reason. */
public record Terms(
        Unit unit,
        @Nullable Stage stage,
        Entry.@Nullable BurdenClass burdenClass,
        String output,
        Entry.@Nullable Per per,
        int year,
        String period,
        Entry.@Nullable Fate fate,
        String compartment,
        String location,
        Ratings ratings,
        Ratings fit,
        double serviceLife,
        String cutOff,
        String module) {
    public Terms in(Unit other) {
        return new Terms(
                other,
                stage,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                module);
    }

    Terms inModule(String name, Stage own) {
        return new Terms(
                unit,
                own,
                burdenClass,
                output,
                per,
                year,
                period,
                fate,
                compartment,
                location,
                ratings,
                fit,
                serviceLife,
                cutOff,
                name);
    }
}
