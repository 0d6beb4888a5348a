package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.basics.unit.Units;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the words and signs round the figure of a number format say. Currencies say nothing.
 *
 * @param scales whether the cell reads as another size than the stored one
 * @param percent whether a % sign is shown that does not multiply by 100
 */
record FormatWords(Look look, boolean scales, boolean percent) {
    private static final String CURRENCY_CODES = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .filter(code -> code.equals("EUR") || !Units.isSpelling(code))
            .sorted()
            .collect(Collectors.joining("|"));
    private static final Pattern CURRENCY = Pattern.compile("(?:\\b(?:US|NZ|HK|[ACRS]))?\\p{Sc}|(?<!\\p{L})(?:"
            + CURRENCY_CODES + "|[Ee]uros?|[Kk]r|zł|Kč|Ft|lei|S?Fr|kn|Rs?|TL|DM|лв|руб|р|円|元)(?!\\p{L})\\.?");
    private static final Pattern THOUSANDS_OF_MONEY = Pattern.compile("\\b[kKT](?:\\p{Sc}|EUR|USD|CHF|GBP)");
    private static final Pattern MILLIONS_OF_MONEY = Pattern.compile("\\b[mM](?:\\p{Sc}|EUR|USD|CHF|GBP)");

    /** The words for a thousand, a million and a thousand million. */
    private static final List<Pattern> MULTIPLES = Stream.of(
                    "(?i:k|thousands?|ths?d?|tsd|tausend|mille|milliers?|mila|mil|miles de|duizend|千)|'?000s?",
                    "M|(?i:mn|mio|mln|mill|million(?:s|en)?|miljoen|mill[oó]n(?:es)?|milion[ei]|百万)",
                    "B|(?i:bn|billions?|mrd|mld|milliard(?:s|en?)?|miljard|miliard[oi])")
            .map(words -> Pattern.compile("(?<![\\p{L}\\d/])(?:" + words + ")(?![\\p{L}\\d])\\.?"))
            .toList();

    private static final Pattern OTHER_SCALE =
            Pattern.compile("(?i)(?<![\\p{L}\\d^-])\\d|\\bx\\d|[‰万億]|\\b(hundreds?|lakhs?|crores?|pp[mb]|bps?)\\b");

    static FormatWords of(String before, String after, int thousands) {
        String suffix = withoutCurrency(after);
        String all = withoutCurrency(before) + " " + suffix;
        int named = 0;
        for (int i = 0; i < MULTIPLES.size(); i++) {
            if (MULTIPLES.get(i).matcher(all).find()) {
                named += i + 1;
                all = MULTIPLES.get(i).matcher(all).replaceFirst("");
                suffix = MULTIPLES.get(i).matcher(suffix).replaceFirst("");
            }
        }
        if (thousands == 2 && named == 0 && suffix.matches("mm?|MM")) {
            return new FormatWords(Look.PLAIN, false, false);
        }
        String label = bare(suffix);
        if (label.isEmpty() && Units.isSpelling(bare(all))) {
            label = bare(all);
        }
        String unit = unitIn(label);
        // 2,500 shown as "2.5 t" is stored in kilograms.
        Optional<String> stored = thousands > named ? smaller(unit, thousands - named) : Optional.empty();
        boolean scales = thousands != named && stored.isEmpty()
                || OTHER_SCALE.matcher(all).find();
        return new FormatWords(
                label.isEmpty() ? Look.PLAIN : new Look(0, stored.orElse(unit), label, ""), scales, all.contains("%"));
    }

    String unit() {
        return look.unit();
    }

    String label() {
        return look.label();
    }

    private static String withoutCurrency(String text) {
        String spelt = MILLIONS_OF_MONEY
                .matcher(THOUSANDS_OF_MONEY.matcher(text).replaceAll(" k "))
                .replaceAll(" M ");
        return Words.trim(CURRENCY.matcher(spelt).replaceAll("").replace('\u00a0', ' '));
    }

    /** Without the brackets, signs and spaces round it. */
    private static String bare(String text) {
        return text.replaceAll("^[^\\p{L}/]+|[^\\p{L}\\p{N}]+$", "");
    }

    /** The unit that a label starts with, as kg in "kg per piece" and "kg CO2 eq". */
    private static String unitIn(String label) {
        for (int end = label.length(); end > 0; end--) {
            if ((end == label.length() || " /(,".indexOf(label.charAt(end)) >= 0 || label.startsWith("CO", end))
                    && Units.isSpelling(label.substring(0, end))) {
                // "p.a." is per year, though its letters could spell a unit.
                return label.matches("(?i)p\\. ?a\\b.*")
                        ? ""
                        : label.substring(0, end).strip();
            }
        }
        return "";
    }

    private static Optional<String> smaller(String shown, int thousands) {
        return Units.parse(shown)
                .flatMap(unit -> Units.like(unit).stream()
                        .filter(other ->
                                Math.abs(Units.of(other).size() * Math.pow(1000, thousands) / unit.size() - 1) < 1e-9)
                        .findFirst());
    }

    /** A minus on either side, or brackets round the figure. The dash of "12.-" stands for no cents. */
    static boolean isMinus(String before, String after) {
        String left = withoutCurrency(before);
        String right = withoutCurrency(after);
        return left.matches("(?s)[-−–].*|.*\\s[-−–]")
                || right.matches("(?s)[-−–](\\s.*)?|.*[\\p{L}\\d\\s][-−–]")
                || left.endsWith("(") && right.contains(")");
    }

    /** Whether letters or digits are joined to the figure as in a part number, which a unit, a currency or a multiple is not. */
    static boolean isPartOfCode(String before, String after, boolean padded) {
        String words = withoutCurrency(before + " " + after);
        if (padded && before.matches("(?s).*[\\p{L}\\d].*") && !before.matches("(?s).*[\\p{Sc}\\s]")
                || before.matches("(?s).*\\d")) {
            return true;
        }
        if (words.chars().noneMatch(Character::isLetterOrDigit)
                || MULTIPLES.stream()
                                .anyMatch(multiple -> multiple.matcher(after).lookingAt())
                        && !padded) {
            return false;
        }
        return after.isBlank() && !Units.isSpelling(words) && (padded || before.matches("(?s).*[\\p{L}_/#-]"))
                || after.matches("(?s)[-_/.]?\\d.*") && !after.matches("(?s).*\\s.*")
                || padded && after.matches("[-_/.][\\p{L}\\d]+|\\p{Lu}");
    }
}
