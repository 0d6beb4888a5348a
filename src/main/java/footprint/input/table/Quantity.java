package footprint.input.table;

import footprint.basics.unit.Units;
import footprint.input.sheet.Value;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A figure and a unit in one cell, such as "12 kg", or a title and a unit, such as "Amount (kg)". The unit is "" where there is none. */
record Quantity(String rest, String unit) {
    /** The columns whose figures are in the row's unit. */
    static final List<String> COLUMNS = List.of("amount", "production", "produced", "sold", "stock_change");

    private static final Pattern IN_CELL = Pattern.compile(
            "([+\\-−]?[\\d.,'’\\s\\u00a0\\u202f]*\\d(?:[eE][+-]?\\d+)?)[\\s\\u00a0\\u202f]*([\\p{L}€].{0,40})");
    private static final Pattern IN_TITLE =
            Pattern.compile("(?s)(.{1,60}?)\\s*(?:[(\\[](?:in )?(.{1,40})[)\\]]|\\sin\\s(.{1,40}))");

    /** A unit that the number format shows counts like one that was typed. */
    static Quantity inCell(Value value) {
        String text = value.text();
        if (value.kind() == Value.Kind.NUMBER && !value.look().unit().isEmpty()) {
            return new Quantity(withoutMark(text), value.look().unit());
        }
        // Nearly all amounts are plain figures, which need no pattern.
        boolean mayHaveUnit = false;
        for (int i = 0; value.kind() == Value.Kind.TEXT && i < text.length() && text.length() < 80; i++) {
            mayHaveUnit |= text.charAt(i) > '9';
        }
        Matcher parts = mayHaveUnit ? IN_CELL.matcher(text) : null;
        return parts != null && parts.matches() && Units.isSpelling(parts.group(2))
                ? new Quantity(parts.group(1), parts.group(2))
                : new Quantity(text, "");
    }

    /** The figure is read as text from here on, by its file's decimal mark. As 1234e-3, it is 1.234 under either mark and shows neither. */
    private static String withoutMark(String stored) {
        var figure = new BigDecimal(stored);
        return figure.scale() > 0 ? figure.unscaledValue() + "e-" + figure.scale() : figure.toPlainString();
    }

    static Quantity inTitle(String title) {
        Matcher parts = IN_TITLE.matcher(title);
        String unit = !parts.matches()
                ? ""
                : Objects.requireNonNullElse(parts.group(2), parts.group(3)).strip();
        return Units.isSpelling(unit) ? new Quantity(parts.group(1), unit) : new Quantity(title, "");
    }
}
