package footprint.basics.search;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A name taken apart into what it names and what it says of that. "Celery salt, dried" names celery salt, which is a salt.
 *
 * @param head the terms that say what it is: celery, salt
 * @param noun the one of them that the others describe: salt. It is "" for a name with no words.
 * @param terms all of them
 */
public record ProductName(List<String> head, String noun, Set<String> terms) {
    private static final Pattern MARKET = Pattern.compile("(?i)^\\s*(market (group )?for|production of) ");
    private static final Pattern BREAK =
            Pattern.compile("(?iU)[,;](?!\\d)|[(\\[{|/]| - |\\s(at|in|for|from|with|without|of)\\s");
    /** In "Farine de blé" the noun comes before this. */
    private static final Pattern FRENCH_JOIN = Pattern.compile("(?U)\\s((de|du|au|aux|à|en)\\s|d['’])");

    private static final Pattern GRADE = Pattern.compile("\\d.*|[a-qs-z]\\d+");

    public static ProductName of(String name) {
        var head = new ArrayList<String>();
        String noun = "";
        String product = productIn(name);
        for (String part : BREAK.split(MARKET.matcher(product).replaceFirst(""), 0)) {
            List<String> words = wordsOf(part);
            head.addAll(words);
            if (noun.isEmpty() && !words.isEmpty()) {
                List<String> before = wordsOf(FRENCH_JOIN.split(part, 2)[0]);
                noun = before.isEmpty() ? words.get(words.size() - 1) : before.get(before.size() - 1);
            }
            if (head.size() > 1 || head.size() == 1 && !NameWords.FAMILY.has(noun)) {
                break;
            }
        }
        if (head.isEmpty()) {
            // A bare code or quality, such as 4711 or "grid", is all that there is to go by.
            head.addAll(Terms.of(product));
            noun = head.isEmpty() ? "" : head.get(head.size() - 1);
        }
        return new ProductName(List.copyOf(head), noun, Set.copyOf(Terms.of(name)));
    }

    /** In "wheat production | straw | CH" the product comes second. SimaPro puts it first, with the place in braces. */
    private static String productIn(String name) {
        String[] parts = name.split("\\|", 0);
        return parts.length >= 3 && !parts[0].contains("{") ? parts[1] : name;
    }

    private static List<String> wordsOf(String part) {
        return NameWords.telling(Terms.of(part)).stream()
                .filter(term -> !isGrade(term))
                .toList();
    }

    private static boolean isGrade(String term) {
        return GRADE.matcher(term).matches() && CommonNames.of(List.of(term)).isEmpty();
    }

    /** Whether it names a waste or a treatment. */
    public boolean isWaste() {
        return head.stream().anyMatch(NameWords.WASTE::has);
    }

    /** Whether it is the form that a bare name means: a raw carrot rather than a cooked one. */
    public boolean isPlain() {
        return terms.stream().anyMatch(NameWords.PLAIN::has);
    }

    public boolean mentionsWaste() {
        return terms.stream().anyMatch(NameWords.WASTE::has);
    }

    /** What the energy that it names comes from. Solar electricity is another thing than electricity from biomass. */
    List<String> sources() {
        return NameWords.CARRIER.has(noun)
                ? terms.stream().filter(NameWords.SOURCE::has).toList()
                : List.of();
    }

    /** The same name with other words for what it names. */
    ProductName renamed(List<String> otherHead) {
        var all = new HashSet<>(terms);
        head.forEach(all::remove);
        all.addAll(otherHead);
        return new ProductName(otherHead, otherHead.get(otherHead.size() - 1), all);
    }

    /** The terms that count in a ranking. */
    List<String> details() {
        return terms.stream()
                .filter(term -> !NameWords.FILLER.has(term))
                .sorted()
                .toList();
    }
}
