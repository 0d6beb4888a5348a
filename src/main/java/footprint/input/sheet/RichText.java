package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A cell's text as stretches of one lettering each, and what it says when read with the eye. */
final class RichText {
    private static final Pattern LENGTH_UNIT =
            Pattern.compile("(?is)(.*[\\s\\u00a0\\d/(\\[*·.])?([kcdmµns]?m|ft|in|yd|mi)");
    private static final Pattern ORDINAL = Pattern.compile("(?i)st|nd|rd|th|er|re|[eè]me");
    private static final Pattern CHARGE = Pattern.compile("\\d?[+\\-−–]");
    private static final Pattern NEGATIVE_POWER = Pattern.compile("[\\-−–]\\d");

    private final List<Run> runs = new ArrayList<>(1);

    /** With no lettering of its own, it has the cell's. */
    private record Run(String text, @Nullable Lettering lettering) {}

    static RichText of(String text) {
        return new RichText().add(text, null);
    }

    RichText add(String text, @Nullable Lettering lettering) {
        int last = runs.size() - 1;
        if (last >= 0 && Objects.equals(runs.get(last).lettering, lettering)) {
            String joined = runs.get(last).text + text;
            Limit.CELL_LENGTH.check(joined.length());
            runs.set(last, new Run(joined, lettering));
        } else if (!text.isEmpty()) {
            runs.add(new Run(text, lettering));
            Limit.CELL_LENGTH.check(runs.size());
        }
        return this;
    }

    /** The characters, whatever their lettering. */
    String plain() {
        return runs.size() == 1
                ? runs.get(0).text
                : runs.stream().map(Run::text).collect(Collectors.joining());
    }

    Value read(Lettering ofCell) {
        Value whole = Value.ofText(plain());
        if (whole.isBlank()
                || runs.size() == 1 && !letteringOf(runs.get(0), ofCell).struck()) {
            return whole;
        }
        List<Lettering> seen = runs.stream()
                .filter(run -> !Words.trim(run.text).isEmpty())
                .map(run -> letteringOf(run, ofCell))
                .toList();
        if (seen.stream().allMatch(Lettering::struck)) {
            return new Value(Value.Kind.STRUCK_OUT, whole.text(), whole.look());
        }
        if (seen.stream().anyMatch(Lettering::struck)) {
            String left = runs.stream()
                    .filter(run -> !letteringOf(run, ofCell).struck())
                    .map(Run::text)
                    .collect(Collectors.joining());
            return inDoubt(Value.Kind.PARTLY_STRUCK, left, whole.text(), whole);
        }
        return seen.stream().map(Lettering::height).distinct().count() == 1 ? whole : withoutMarks(ofCell, whole);
    }

    private static Lettering letteringOf(Run run, Lettering ofCell) {
        return Objects.requireNonNullElse(run.lettering, ofCell);
    }

    private Value withoutMarks(Lettering ofCell, Value whole) {
        var kept = new StringBuilder();
        var marked = new StringBuilder();
        boolean doubt = false;
        for (Run run : runs) {
            Lettering.Height height = letteringOf(run, ofCell).height();
            String mark = Words.trim(run.text);
            String before = kept.substring(Math.max(0, kept.length() - 20));
            if (height == Lettering.Height.LEVEL || belongs(mark, height, before)) {
                kept.append(run.text);
                marked.append(run.text);
            } else {
                doubt = true;
                String spelt = (height == Lettering.Height.RAISED ? "^" : "_") + mark;
                marked.append(spelt);
                // A power of ten is no footnote, and "Amount (10^3 kg)" is not "Amount (10 kg)".
                kept.append(before.matches("(?s)(.*[\\s(\\[x×*·])?10") && mark.matches("[+\\-−–]?\\d+") ? spelt : "");
            }
        }
        return doubt ? inDoubt(Value.Kind.RAISED, kept.toString(), marked.toString(), whole) : whole;
    }

    /** Whether the characters are part of the word before them, as in m3, CO2, NH4+, ha-1 and 2nd, or cannot pass for a part of it. */
    private static boolean belongs(String mark, Lettering.Height height, String before) {
        if (mark.chars().noneMatch(Character::isLetterOrDigit)) {
            return true;
        }
        boolean afterWord = before.matches("(?s).*[\\p{L})\\]]");
        if (height == Lettering.Height.LOWERED) {
            return afterWord;
        }
        return mark.matches("[23]") && LENGTH_UNIT.matcher(before).matches()
                || NEGATIVE_POWER.matcher(mark).matches() && afterWord
                || CHARGE.matcher(mark).matches() && before.matches("(?s).*[\\p{L})]\\d*")
                || ORDINAL.matcher(mark).matches() && before.matches("(?s).*\\d")
                || mark.matches("TM|\\(R\\)");
    }

    private static Value inDoubt(Value.Kind kind, String left, String marked, Value whole) {
        return new Value(kind, Words.trim(left), Look.before(Words.trim(marked)).indentedBy(whole.indent()));
    }
}
