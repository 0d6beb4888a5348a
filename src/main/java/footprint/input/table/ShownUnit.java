package footprint.input.table;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.sheet.Look;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the unit that a number format shows with the one that the figure is taken to be in. */
final class ShownUnit {
    private static final String SYMBOL = "kg|mg|t|km|cm|m|m3|ha|l|mj|tkm|days|months|years";

    /** Such as mass_kg, km, density_kg_m3 and co2_t_per_ha. */
    private static final Pattern IN_COLUMN = Pattern.compile(
            "(?!.*_per_t$|spreading_per)(?:.+?_)??(" + SYMBOL + ")(?:_(?:per_)?(" + SYMBOL + ")(?:_cm)?)?");

    /** Words that qualify a figure without counting anything. */
    private static final Pattern QUALIFIER = Pattern.compile(
            "(?i)/.*|(per|pro|par|je|x|est|estimated?|approx|ca|circa|about|net|netto|gross|brutto|total|max|avg|dry|wet|p\\.? ?a|cr|dr)\\b.*");

    /** Such as kg CO2e of methane, or kg N of nitrous oxide. */
    private static final Pattern OF_ANOTHER_THING = Pattern.compile("(?i:CO[2₂][ -]?(e|äq))|[ -][NCPS]$");

    private ShownUnit() {}

    /**
     * What is wrong with the words shown after a figure, or "".
     *
     * @param ofRow the row's unit, as written
     */
    static String conflict(Look shown, String column, String ofRow) {
        String under = shown.label().replaceFirst("(?is)^.*?(?:/|\\bper )\\s*|.*", "");
        if (Quantity.COLUMNS.contains(column) || column.equals("reference_amount")) {
            return OF_ANOTHER_THING.matcher(shown.label()).find()
                    ? message(shown, ofRow + " of the row's own item or flow")
                    : against(shown, ofRow, "");
        }
        if (column.equals("price")) {
            return Units.isSpelling(under) && differ(under, ofRow) ? message(shown, "a price per " + ofRow) : "";
        }
        if (column.equals("service_life")) {
            return Words.key(shown.label()).matches("(y|a|j).*") ? "" : message(shown, "years");
        }
        for (Indicator indicator : Indicator.ALL) {
            if (indicator.column().equals(column)) {
                // Besides its first word, such a unit has many spellings.
                String ours = indicator.unit().replaceFirst(" .*", "");
                return Units.isSpelling(ours) && !shown.unit().isEmpty() && differ(shown.unit(), ours)
                                || Units.isSpelling(under) && differ(under, ofRow)
                        ? message(shown, indicator.unit() + " per " + ofRow)
                        : "";
            }
        }
        Matcher parts = IN_COLUMN.matcher(column);
        if (!parts.matches()) {
            return "";
        }
        String ours = Objects.toString(parts.group(1)).replace("mj", "MJ");
        String per = Objects.toString(parts.group(2), "");
        return !per.isEmpty() && Units.isSpelling(under) && differ(under, per)
                ? message(shown, ours + " per " + per)
                : against(shown, ours, per);
    }

    private static String against(Look shown, String ours, String per) {
        boolean agrees = shown.unit().isEmpty()
                // "12 bags" may stand beside the unit piece, but not beside kg.
                ? QUALIFIER.matcher(shown.label()).matches()
                        || Words.key(ours).startsWith(Words.key(shown.label()))
                        || Units.parse(ours)
                                .filter(unit -> unit.dimension() != Dimension.COUNT)
                                .isEmpty()
                : ours.isEmpty() || !differ(shown.unit(), ours);
        return agrees ? "" : message(shown, per.isEmpty() ? ours : ours + " per " + per);
    }

    private static boolean differ(String one, String other) {
        return !one.equals(other)
                && (Units.parse(one).isEmpty() || !Units.parse(one).equals(Units.parse(other)));
    }

    private static String message(Look shown, String ours) {
        return "The sheet shows '%s' for this figure, but it would be read as %s. Type it in %s, and take that unit out of the cell's number format or the row of units."
                .formatted(shown.label(), ours, ours);
    }
}
