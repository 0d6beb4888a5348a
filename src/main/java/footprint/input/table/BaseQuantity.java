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

    /** Reads what follows "per": "100 pieces", "1,000", "kg" or "batch of 500 kg". A time or a date is no base quantity. */
    static Optional<BaseQuantity> ofPhrase(String text) {
        Matcher parts = PHRASE.matcher(text.strip()
                .replaceFirst("(?i)^(?:an? |one )?(?:batch|lot|charge|ansatz)(?: of| von| de| à)? (?=\\d)", ""));
        if (text.isBlank() || text.length() > 60 || !parts.matches()) {
            return Optional.empty();
        }
        // Nobody writes "per 1.000" for "per 1", so here a mark before three noughts separates thousands.
        Value figure = Value.ofText(Objects.requireNonNullElse(parts.group(1), "1")
                .strip()
                .replaceAll("[.,'\\s\\u00a0\\u202f](?=000)", ""));
        String word = Objects.requireNonNullElse(parts.group(2), "");
        if (word.isEmpty() || ANY_UNIT.matcher(Words.squash(word)).matches()) {
            return Optional.of(new BaseQuantity(figure, ""));
        }
        if (!Units.isSpelling(word)) {
            // 100 bottles are pieces, and 31 December is not.
            return Optional.of(new BaseQuantity(figure, "piece"))
                    .filter(base -> figure.text().matches("\\d+00"));
        }
        return Optional.of(new BaseQuantity(figure, word))
                .filter(base -> Units.parse(word)
                        .filter(unit -> unit.dimension() == Dimension.TIME)
                        .isEmpty());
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
