package footprint.standards.fertiliser;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Modelling;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The form of a fertiliser's nitrogen. A mixture of the other two takes the direct factor of synthetic nitrogen (Table 11). */
enum NitrogenForm {
    ORGANIC,
    MIXTURE,
    SYNTHETIC;

    private static final Pattern MINERAL_NITROGEN =
            Pattern.compile("(?i)(?<!\\p{L})(urea|ammoni|nitrate|nitric|(npk|uan|dap|map)\\b)");
    private static final Pattern NO_NITROGEN = Pattern.compile(
            "(?i)lime|dolomite|chalk|gypsum|potash|potassium|rock|superphosphate|kieserite|clay|bentonite|zeolite|sand|\\bash\\b");

    /** The form that the analysis and the ingredients show, for an application that names none. */
    static NitrogenForm of(Modelling out, String fertiliser, Analysis analysis, boolean holdsUrea) {
        double total = analysis.content("n_total");
        double organic = analysis.content("n_organic");
        if (total == 0) {
            return ORGANIC;
        }
        if (isInorganic(analysis)) {
            return SYNTHETIC;
        }
        if (holdsUrea) {
            return MIXTURE;
        }
        // A laboratory may count urea as organic, so only an unnamed additive is cleared by an analysis with no mineral
        // nitrogen.
        boolean mayHoldMineral = !(analysis.content("n_mineral") == 0 || organic == total);
        List<String> additives = ingredients(out.activity(), fertiliser, new HashSet<>())
                .flatMap(row -> additive(out.activity(), row, mayHoldMineral).stream())
                .distinct()
                .sorted()
                .toList();
        if (additives.isEmpty()) {
            return ORGANIC;
        }
        out.disclosures()
                .warn(
                        "mineral-nitrogen",
                        "nitrogen",
                        "'%s' is made with %s, so it was taken to mix synthetic and organic nitrogen. Write mixture or organic here. If it holds urea, give that share in the column urea, for its CO2."
                                .formatted(fertiliser, Words.some(additives)));
        return MIXTURE;
    }

    /** Whether it holds nitrogen, and none of that is organic. */
    static boolean isInorganic(Analysis analysis) {
        double total = analysis.content("n_total");
        double organic = analysis.content("n_organic");
        return total > 0
                && (organic == 0
                        || Double.isNaN(organic)
                                && (analysis.content("n_mineral") == total || analysis.content("organic_c") == 0));
    }

    /** The rows behind a fertiliser, and behind every analysed one that is blended into it. */
    private static Stream<InputRow.WithAttributes> ingredients(
            ActivityView activity, String fertiliser, Set<String> seen) {
        if (!seen.add(Words.key(fertiliser))) {
            return Stream.empty();
        }
        return activity.amountsBehind(fertiliser).stream()
                .flatMap(row -> Stream.concat(
                        Stream.of(row),
                        activity.namesBehind(itemOf(row)).stream()
                                .filter(name ->
                                        !activity.rowsOf(name, Analysis.class).isEmpty())
                                .flatMap(name -> ingredients(activity, name, seen))));
    }

    private static String itemOf(InputRow.WithAttributes row) {
        if (row instanceof Feedstock feedstock) {
            return feedstock.item();
        }
        return row instanceof ExchangeRow input && !input.isEmission() ? input.subject() : "";
    }

    /** The name of an ingredient that holds mineral nitrogen, or may. */
    private static Optional<String> additive(
            ActivityView activity, InputRow.WithAttributes row, boolean mayHoldMineral) {
        String items = String.join(" ", activity.namesBehind(itemOf(row)));
        if (row instanceof Feedstock feedstock && feedstock.kilograms() > 0) {
            String names = feedstock.name() + " " + items;
            boolean holds = MINERAL_NITROGEN.matcher(names).find()
                    || feedstock.mineral()
                            && mayHoldMineral
                            && !NO_NITROGEN.matcher(names).find();
            return holds ? Optional.of(feedstock.name()) : Optional.empty();
        }
        return row instanceof ExchangeRow input
                        && !input.isEmission()
                        && input.amount() > 0
                        && input.stage() == Stage.RAW_MATERIALS
                        && MINERAL_NITROGEN.matcher(items).find()
                ? Optional.of(input.subject())
                : Optional.empty();
    }
}
