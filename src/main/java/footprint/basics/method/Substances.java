package footprint.basics.method;

import footprint.basics.problem.Words;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a slip in a substance's name from another substance. HFC-143a is one slip from HFC-134a, and warms nearly four times as much. */
public final class Substances {
    /** A number with its family and its isomer's letters, or an oxidation state. */
    private static final Pattern MARK =
            Pattern.compile("(\\b(h?cfc|hfc|hc?fo|hfe|pfc|halon)\\W?)?\\d+([a-z]{1,4}\\b)?|\\b(i{2,3}|iv|vi{0,2})\\b");

    private Substances() {}

    /** The names whose numbers do not contradict this one's. A name with none may mean any. */
    public static List<String> thatMayBe(String name, Collection<String> names) {
        List<String> marks = marksOf(name);
        return names.stream()
                .filter(other -> marks.isEmpty() || marks.equals(marksOf(other)))
                .toList();
    }

    private static List<String> marksOf(String name) {
        return MARK.matcher(Words.key(name))
                .results()
                .map(mark -> Words.squash(mark.group()))
                .toList();
    }
}
