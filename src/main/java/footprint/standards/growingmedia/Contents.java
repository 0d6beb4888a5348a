package footprint.standards.growingmedia;

import footprint.standards.api.ActivityView;
import footprint.standards.api.Maker;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The kg of all that a growing medium gives off in use (5.4.1). A part that is itself a mix brings that mix's contents, unless its row states them.
 *
 * @param carbon that of peat
 * @param carbonates limestone, dolomite and urea
 */
record Contents(double carbon, double syntheticN, double organicN, double phosphorus, Map<String, Double> carbonates) {
    private static final Contents NONE = new Contents(0, 0, 0, 0, Map.of());

    /** Ends a loop of mixes, each of which takes the other. */
    private static final int DEEPEST = 12;

    /** For one m3 of a mix. */
    static Contents of(Recipe recipe, List<Additive> additives, ActivityView activity) {
        return of(recipe, additives, activity, DEEPEST);
    }

    private static Contents of(Recipe recipe, List<Additive> additives, ActivityView activity, int depth) {
        Contents sum = NONE;
        for (Constituent part : recipe.constituents()) {
            sum = sum.plus(
                    recipe.volume(part),
                    of(part, part.hasData() ? ofMixes(part.item(), false, activity, depth) : NONE));
        }
        for (Additive additive : additives) {
            sum = sum.plus(additive.kilograms(), of(additive, ofMixes(additive.item(), true, activity, depth)));
        }
        return sum;
    }

    private static Contents of(Constituent part, Contents within) {
        Constituent.Npk stated = part.nutrients();
        return new Contents(
                part.carbon() > 0 ? part.carbon() : within.carbon,
                stated.nitrogen() > 0 ? 0 : within.syntheticN,
                stated.nitrogen() > 0 ? stated.nitrogen() : within.organicN,
                stated.phosphorus() > 0 ? stated.phosphorus() : within.phosphorus,
                within.carbonates);
    }

    private static Contents of(Additive additive, Contents within) {
        boolean statesNitrogen = additive.syntheticN() + additive.organicN() > 0;
        return new Contents(
                within.carbon,
                statesNitrogen ? additive.syntheticN() : within.syntheticN,
                statesNitrogen ? additive.organicN() : within.organicN,
                additive.phosphorus() > 0 ? additive.phosphorus() : within.phosphorus,
                additive.carbonates().values().stream().anyMatch(share -> share > 0)
                        ? additive.carbonates()
                        : within.carbonates);
    }

    /** What the mixes among an item's sources put into one m3 of it, or one kg. */
    private static Contents ofMixes(String item, boolean perKilogram, ActivityView activity, int depth) {
        Contents sum = NONE;
        for (Maker maker : depth == 0 ? List.<Maker>of() : activity.makersOf(item)) {
            List<Additive> additives = maker.rows(Additive.class);
            for (Mix mix : maker.rows(Mix.class).stream().limit(1).toList()) {
                sum = sum.plus(
                        maker.share() / (perKilogram ? mix.delivered(additives) : 1),
                        of(mix.recipe(maker.rows(Constituent.class), additives), additives, activity, depth - 1));
            }
        }
        return sum;
    }

    private Contents plus(double times, Contents other) {
        var all = new TreeMap<>(carbonates);
        other.carbonates.forEach((substance, kilograms) -> all.merge(substance, times * kilograms, Double::sum));
        return new Contents(
                carbon + times * other.carbon,
                syntheticN + times * other.syntheticN,
                organicN + times * other.organicN,
                phosphorus + times * other.phosphorus,
                all);
    }
}
