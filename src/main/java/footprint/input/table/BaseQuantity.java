package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.sheet.Value;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How much of a parent its rows are for, such as 100 pieces.
 *
 * @param unit as written; "" for the parent's own
 */
record BaseQuantity(Value figure, String unit) {
    private static final Pattern PHRASE = Pattern.compile(
            "(\\d[\\d.,'\\s\\u00a0\\u202f]*)?\\s*(\\p{L}[^\\s,;:)]{0,20})?(?:\\s+(?:of|de|di|van)?\\s*(?:finished |end ?)?\\p{L}*(?:produ[ck]t|produit|prodott|good|output|erzeugnis|batch|mix|recipe)\\p{L}*)?[.:]?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern ANY_UNIT =
            Pattern.compile("units?|products?|einheit(en)?|unites?|eenheid|eenheden|unidad(es)?|unita");

    /** Reads what follows "per": "100 pieces", "1,000" or "kg". A time, as in "per year", is no base quantity. */
    static Optional<BaseQuantity> ofPhrase(String text) {
        Matcher parts = PHRASE.matcher(text.strip());
        if (text.isBlank() || text.length() > 60 || !parts.matches()) {
            return Optional.empty();
        }
        String word = Objects.requireNonNullElse(parts.group(2), "");
        boolean ownUnit = word.isEmpty() || ANY_UNIT.matcher(Words.squash(word)).matches();
        if (!ownUnit
                && (!Units.isSpelling(word)
                        || Units.parse(word)
                                .filter(unit -> unit.dimension() == Dimension.TIME)
                                .isPresent())) {
            return Optional.empty();
        }
        // Nobody writes "per 1.000" for "per 1", so here a mark before three noughts separates thousands.
        String figure =
                Objects.requireNonNullElse(parts.group(1), "1").strip().replaceAll("[.,'\\s\\u00a0\\u202f](?=000)", "");
        return Optional.of(new BaseQuantity(Value.ofText(figure), ownUnit ? "" : word));
    }

    /** Reads a cell, which holds a figure with or without its unit. */
    static BaseQuantity ofCell(Value cell, String unitBeside) {
        Quantity quantity = Quantity.inCell(cell);
        if (!quantity.unit().isEmpty()) {
            return new BaseQuantity(new Value(Value.Kind.TEXT, quantity.rest()), quantity.unit());
        }
        return cell.text().matches("(?is)(per|pro|je|par|pour|por)\\s.*")
                ? ofPhrase(cell.text().split("\\s", 2)[1]).orElse(new BaseQuantity(cell, unitBeside))
                : new BaseQuantity(cell, unitBeside);
    }

    /** Whether it says no more than "per unit". */
    boolean isOneUnit() {
        return unit.isEmpty() && figure.text().equals("1");
    }
}
