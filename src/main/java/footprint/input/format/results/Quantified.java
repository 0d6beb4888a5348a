package footprint.input.format.results;

import footprint.basics.unit.Units;
import footprint.input.sheet.Value;
import footprint.input.table.Numbers;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An amount of something, as in "1 kg Steel (of project Frames)". The name may be "", and the amount NaN where it cannot be read. */
record Quantified(double amount, String unit, String name) {
    private static final Pattern FIGURE =
            Pattern.compile("(?s)([+-]?\\d(?:[\\d.,]|\\h(?=\\d{3}\\b)){0,30}(?:[eE][+-]?\\d{1,3})?)\\s*(.+)");
    private static final Pattern PROJECT = Pattern.compile("(?s)\\s*\\(of project .*");
    private static final Pattern AT_THE_END =
            Pattern.compile("(?s)(.{1,300}?)[,\\s]*(?:[(\\[](?:per )?([^()\\[\\]]{1,40})[)\\]]|\\sper (.{1,40}))");

    /** For a text that starts with an amount and a unit.  */
    static Optional<Quantified> leading(String text, Numbers numbers) {
        Matcher parts = FIGURE.matcher(PROJECT.matcher(text).replaceFirst(""));
        if (!parts.matches()) {
            return Optional.empty();
        }
        double amount = numbers.parseIfAny(Value.ofText(parts.group(1)));
        if (Units.parse(parts.group(2)).isPresent()) {
            return Optional.of(new Quantified(amount, parts.group(2), ""));
        }
        String[] words = parts.group(2).split("\\s+", 2);
        String unit = words[0];
        return Units.parse(unit)
                .map(known -> new Quantified(amount, unit, words.length > 1 ? words[1].replaceFirst("^of ", "") : ""));
    }

    /** For "2 kg", or "kg" alone, which says that results are per kg. */
    static Optional<Quantified> per(String text, Numbers numbers) {
        return Units.parse(text).map(unit -> new Quantified(1, text, "")).or(() -> leading(text, numbers));
    }

    /** For a title that ends as "Steel (1 kg)" or "Steel, per kg" do. A bare unit in brackets could be anything. */
    static Optional<Quantified> trailing(String title, Numbers numbers) {
        Matcher parts = AT_THE_END.matcher(title);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String end = Objects.requireNonNullElse(parts.group(2), parts.group(3));
        return (title.contains("per " + end) ? per(end, numbers) : leading(end, numbers))
                .filter(found -> found.name.isEmpty())
                .map(found -> found.named(parts.group(1)));
    }

    Quantified named(String other) {
        return new Quantified(amount, unit, other);
    }
}
