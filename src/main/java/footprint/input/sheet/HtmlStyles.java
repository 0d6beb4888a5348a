package footprint.input.sheet;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.select.Selector;

/** The styles of a web page, as far as they bear on what a cell says. */
final class HtmlStyles {
    private static final Pattern RULE = Pattern.compile("(?<![^{}])([^{}]++)\\{([^{}]*+)}");
    private static final Pattern DECLARATION = Pattern.compile(
            "(?s)(?<![\\w-])([\\w-]++)\\s*:\\s*((?:\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|\\\\.|[^;])*+)");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(\\p{XDigit}{4}|.)");
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,4}(?:\\.\\d+)?)(px|pt|r?em).*");
    private static final Pattern SIMPLE_SELECTOR = Pattern.compile("\\w*(\\.[\\w-]+)?");
    private static final Set<String> WANTED = Set.of(
            "text-decoration",
            "text-decoration-line",
            "text-line-through",
            "vertical-align",
            "display",
            "mso-number-format",
            "mso-char-indent-count",
            "padding-left",
            "text-indent");

    /** Excel writes 9 pixels for each step of indentation. */
    private static final double PIXELS_IN_A_STEP = 9;

    /** The rules for a tag, a class or both. Excel writes hundreds, so they are looked up rather than each tried on the page. */
    private final Map<String, Map<String, String>> simple = new HashMap<>();

    private final IdentityHashMap<Element, Map<String, String>> selected = new IdentityHashMap<>();
    private final Map<String, NumberFormat> formats = new HashMap<>();

    HtmlStyles(Document page, String linked) {
        String css = (linked + page.select("style").stream().map(Element::data).collect(Collectors.joining("\n")))
                .replaceAll("(?s)/\\*.*?\\*/|<!--|-->", "");
        RULE.matcher(css).results().forEach(rule -> {
            Map<String, String> declared = parse(rule.group(2));
            for (String selector :
                    declared.isEmpty() ? new String[0] : rule.group(1).strip().split("\\s*,\\s*", -1)) {
                add(page, selector, declared);
            }
        });
    }

    private void add(Document page, String selector, Map<String, String> declared) {
        if (SIMPLE_SELECTOR.matcher(selector).matches()) {
            simple.computeIfAbsent(selector.toLowerCase(Locale.ROOT), key -> new HashMap<>())
                    .putAll(declared);
        } else if (selector.matches("[\\w\\s.#>*-]+(\\[[^~\\]]*])?[\\w\\s.#>*-]*")) {
            select(page, selector)
                    .forEach(element -> selected.computeIfAbsent(element, key -> new HashMap<>())
                            .putAll(declared));
        }
    }

    /** A browser passes over a rule that it cannot read. */
    private static List<Element> select(Document page, String selector) {
        try {
            return page.select(selector);
        } catch (Selector.SelectorParseException e) {
            return List.of();
        }
    }

    private static Map<String, String> parse(String declarations) {
        var found = new HashMap<String, String>();
        DECLARATION
                .matcher(declarations)
                .results()
                .forEach(one -> found.put(
                        one.group(1).toLowerCase(Locale.ROOT), one.group(2).strip()));
        found.keySet().retainAll(WANTED);
        return found;
    }

    private String property(Element element, String name) {
        String value = simple.getOrDefault(element.normalName(), Map.of()).getOrDefault(name, "");
        if (element.hasAttr("class")) {
            for (String own : element.classNames()) {
                String selector = "." + own.toLowerCase(Locale.ROOT);
                value = simple.getOrDefault(selector, Map.of()).getOrDefault(name, value);
                value = simple.getOrDefault(element.normalName() + selector, Map.of())
                        .getOrDefault(name, value);
            }
        }
        value = selected.getOrDefault(element, Map.of()).getOrDefault(name, value);
        String inline = element.attr("style");
        return inline.toLowerCase(Locale.ROOT).contains(name) ? parse(inline).getOrDefault(name, value) : value;
    }

    boolean hides(Element element) {
        return element.hasAttr("hidden")
                || property(element, "display").toLowerCase(Locale.ROOT).startsWith("none");
    }

    Lettering within(Element element, Lettering around) {
        Lettering byTag = around.within(element.normalName());
        boolean struck = (property(element, "text-decoration") + property(element, "text-decoration-line"))
                        .toLowerCase(Locale.ROOT)
                        .contains("line-through")
                || property(element, "text-line-through").matches("single|double");
        Lettering.Height height = Lettering.Height.named(property(element, "vertical-align"));
        return new Lettering(byTag.struck() || struck, height == Lettering.Height.LEVEL ? byTag.height() : height);
    }

    CellStyle ofCell(Element cell, Lettering around) {
        String count = property(cell, "mso-char-indent-count");
        return new CellStyle(
                formatOf(cell),
                within(cell, around),
                count.matches("\\d{1,3}")
                        ? Integer.parseInt(count)
                        : steps(property(cell, "padding-left")) + steps(property(cell, "text-indent")));
    }

    /** LibreOffice writes two languages and then the format, in the second language's own notation. Only English is Excel's. */
    private NumberFormat formatOf(Element cell) {
        if (cell.attr("sdnum").matches("(?s)(1033;0|\\d+;1033);.+")) {
            return formats.computeIfAbsent(cell.attr("sdnum"), stated -> NumberFormat.of(stated.split(";", 3)[2]));
        }
        return formats.computeIfAbsent(
                property(cell, "mso-number-format"),
                stated -> NumberFormat.of(ESCAPE.matcher(stated.replaceFirst("(?s)^([\"'])(.*)\\1$", "$2"))
                        .replaceAll(found -> Matcher.quoteReplacement(
                                found.group(1).length() == 1
                                        ? found.group(1)
                                        : String.valueOf((char) Integer.parseInt(found.group(1), 16))))));
    }

    private static int steps(String length) {
        Matcher parts = LENGTH.matcher(length);
        if (!parts.matches()) {
            return 0;
        }
        double pixels =
                switch (Objects.toString(parts.group(2))) {
                    case "px" -> 1;
                    case "pt" -> 4.0 / 3;
                    default -> 16;
                };
        return (int) (Double.parseDouble(Objects.toString(parts.group(1))) * pixels / PIXELS_IN_A_STEP);
    }
}
