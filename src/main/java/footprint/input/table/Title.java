package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column's title taken apart. "Qty (kg per 100 pieces)" has the word qty, the unit kg and a base quantity.
 *
 * @param word squashed, without the other parts
 * @param ofLine whether Odoo or ERPNext marks it as a field of a bill's lines, and not of its parent
 */
record Title(
        String text,
        String word,
        String unit,
        boolean percent,
        @Nullable BaseQuantity base,
        boolean ofLine) {
    private static final int LONGEST = 120;
    private static final Pattern LINE = Pattern.compile(
            "(?is)(?:bom[ _]?lines?(?:_ids)?|components?|stücklistenpositionen|stücklistenzeilen|lignes de (?:la )?nomenclature|stuklijstregels|líneas de (?:la )?(?:ldm|lista de materiales)|righe (?:diba|distinta base))\\s*/(.+?)(?:/(?:id|name))?|(.+?)\\s*\\((?:bom )?items?\\)");
    private static final Pattern PER =
            Pattern.compile("(?is)(.*?)(?:(?:^|\\s)(?:per|pro|je|par|pour|por|for|für|voor)\\s|/)(.+)");
    private static final Pattern LAST_WORD = Pattern.compile("(?s)(.*?)(?:\\s+in)?(?:^|[\\s_,/]+)([^\\s_,/]+)");
    private static final Pattern PERCENT_WORD =
            Pattern.compile(".*(percent(age|uale)?|pct|prozent|pourcentage|procent|porcentaje)");

    /** The second text is what a row of units says under the title, or "". */
    static Title of(String text, String below) {
        if (text.length() > LONGEST) {
            return new Title(text, Words.squash(text), "", false, null, false);
        }
        Matcher line = LINE.matcher(text);
        boolean ofLine = line.matches();
        String rest = ofLine ? Objects.requireNonNullElse(line.group(1), line.group(2)) : text;
        boolean percent = rest.contains("%")
                || below.contains("%")
                || PERCENT_WORD.matcher(Words.squash(rest)).matches();
        Title above = withUnit(
                text,
                rest.replaceAll("(?i)(\\bin\\s*)?%", " ")
                        .replaceAll("[(\\[]\\s*[)\\]]", "")
                        .strip(),
                percent,
                ofLine);
        Title under = ofUnit(below);
        return new Title(
                text,
                above.word,
                above.unit.isEmpty() ? under.unit : above.unit,
                percent,
                above.base == null ? under.base : above.base,
                ofLine);
    }

    /** A unit as a cell gives it, such as "kg" or "g/kg". */
    static Title ofUnit(String text) {
        return Units.isSpelling(text) || text.isEmpty()
                ? new Title(text, "", text, false, null, false)
                : perBase(text, text, "", false, false).orElse(new Title(text, "", "", false, null, false));
    }

    private static Title withUnit(String text, String rest, boolean percent, boolean ofLine) {
        if (BillWord.anyIsMeantBy(Words.squash(rest))) {
            return new Title(text, Words.squash(rest), "", percent, null, ofLine);
        }
        Quantity bracketed = Quantity.inTitle(rest);
        Quantity named = bracketed.unit().isEmpty() && !PER.matcher(rest).matches() ? endingInUnit(rest) : bracketed;
        if (BillWord.anyIsMeantBy(Words.squash(named.rest())) && !rest.matches("(?s)[^(\\[]*/[^/]*")) {
            return new Title(text, Words.squash(named.rest()), named.unit(), percent, null, ofLine);
        }
        return perBase(text, bracketed.rest(), bracketed.unit(), percent, ofLine)
                .orElse(new Title(text, Words.squash(bracketed.rest()), bracketed.unit(), percent, null, ofLine));
    }

    private static Optional<Title> perBase(String text, String rest, String unit, boolean percent, boolean ofLine) {
        Matcher per = PER.matcher(rest.replaceAll("[()\\[\\]]", " ").strip());
        if (!per.matches()) {
            return Optional.empty();
        }
        Quantity front = endingInUnit(per.group(1).strip());
        return BaseQuantity.ofPhrase(per.group(2))
                .map(base -> new Title(
                        text,
                        Words.squash(front.rest()),
                        front.unit().isEmpty() ? unit : front.unit(),
                        percent,
                        base,
                        ofLine));
    }

    private static Quantity endingInUnit(String text) {
        Matcher parts = LAST_WORD.matcher(text);
        return parts.matches() && Units.isSpelling(parts.group(2))
                ? new Quantity(parts.group(1), parts.group(2))
                : new Quantity(text, "");
    }

    boolean is(BillWord meaning) {
        return meaning.isMeantBy(word);
    }

    /** Whether it is the very name of one of our columns. */
    boolean isOurs(String column) {
        return Words.squash(text).equals(Words.squash(column));
    }
}
