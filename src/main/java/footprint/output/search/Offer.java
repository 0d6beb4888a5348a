package footprint.output.search;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The suggestions for one row of a table to confirm.
 *
 * @param compartment what the row's to_compartment must be for them to work, or ""
 * @param factor what the row's factor must be, or NaN
 * @param note anything else that the user should know, or ""
 */
public record Offer(List<Suggestion> suggestions, String compartment, double factor, String note) {
    public static final Offer NONE = of(List.of(), "");
    static final int MOST = 3;

    /** The text works when it is copied as it is. */
    public record Suggestion(String text, String description) {}

    static Offer of(List<Suggestion> suggestions, String note) {
        return new Offer(suggestions, "", Double.NaN, note);
    }

    /** The text of the first, second or third suggestion, or "". */
    public String text(int number) {
        return number <= suggestions.size() ? suggestions.get(number - 1).text : "";
    }

    /** Sentences that say what each suggestion is. */
    public String explanation() {
        return Stream.concat(
                        IntStream.range(0, suggestions.size())
                                .mapToObj(i -> "Suggestion %d: %s.".formatted(i + 1, suggestions.get(i).description)),
                        Stream.of(note))
                .collect(Collectors.joining(" "))
                .strip();
    }
}
