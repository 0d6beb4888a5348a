package footprint.input.sheet;

import footprint.basics.problem.Words;
import footprint.input.xml.Element;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The styles of an OpenDocument spreadsheet. Its number styles are put into Excel's notation, so that one set of rules reads both. */
final class OdsStyles {
    private static final Pattern LENGTH = Pattern.compile("(\\d*\\.?\\d+)(cm|mm|in|pt)");

    /** LibreOffice indents by 10 points a step, and Excel's own export by 0.353 cm, which is the same. */
    private static final double POINTS_IN_A_STEP = 10;

    private static final int MOST_PARENTS = 50;
    private static final int MOST_DIGITS = 40;

    private final Map<String, Element> styles = new HashMap<>();
    private final Map<String, Element> numberStyles = new HashMap<>();
    private final Map<String, CellStyle> ofCells = new HashMap<>();

    void add(Element list) {
        for (Element style : list.children()) {
            if (style.name().equals("style")) {
                styles.put(style.attribute("family") + " " + style.attribute("name"), style);
            } else if (style.name().endsWith("-style")) {
                numberStyles.put(style.attribute("name"), style);
            }
        }
    }

    boolean hidesSheet(String name) {
        return property("table", name, "display", "table-properties").equals("false");
    }

    /** Whether a cell's style names a number style that is in the file. */
    boolean hasFormat(String name) {
        return numberStyles.containsKey(property("table-cell", name, "data-style-name"));
    }

    CellStyle ofCell(String name) {
        return ofCells.computeIfAbsent(name, key -> {
            Element format = numberStyles.get(property("table-cell", name, "data-style-name"));
            boolean right = property("table-cell", name, "text-align", "paragraph-properties")
                    .matches("end|right");
            return new CellStyle(
                    format == null ? NumberFormat.GENERAL : NumberFormat.of(codeOf(format)),
                    lettering("table-cell", name, Lettering.PLAIN),
                    right ? 0 : steps(property("table-cell", name, "margin-left", "paragraph-properties")));
        });
    }

    /** What a style does not set stays as it is round it. */
    Lettering lettering(String family, String name, Lettering around) {
        String line = property(family, name, "text-line-through-style", "text-properties");
        if (line.isEmpty()) {
            line = property(family, name, "text-line-through-type", "text-properties");
        }
        String position = property(family, name, "text-position", "text-properties");
        return new Lettering(
                line.isEmpty() ? around.struck() : !line.equals("none"),
                position.isEmpty() ? around.height() : heightOf(position));
    }

    /** Such as "super 58%", "-33% 58%" or "0% 100%". */
    private static Lettering.Height heightOf(String position) {
        if (position.matches("[+-]?0*\\.?0*[1-9].*")) {
            return position.startsWith("-") ? Lettering.Height.LOWERED : Lettering.Height.RAISED;
        }
        return Lettering.Height.named(position);
    }

    private static int steps(String margin) {
        Matcher length = LENGTH.matcher(margin);
        if (!length.matches()) {
            return 0;
        }
        double points =
                switch (Objects.toString(length.group(2))) {
                    case "cm" -> 72 / 2.54;
                    case "mm" -> 72 / 25.4;
                    case "in" -> 72;
                    default -> 1;
                };
        return (int) Math.min(
                250, Math.round(Double.parseDouble(Objects.toString(length.group(1))) * points / POINTS_IN_A_STEP));
    }

    private String property(String family, String name, String attribute, String... path) {
        Element style = styles.get(family + " " + name);
        for (int i = 0; style != null && i < MOST_PARENTS; i++) {
            if (!style.attribute(attribute, path).isEmpty()) {
                return style.attribute(attribute, path);
            }
            style = styles.get(family + " " + style.attribute("parent-style-name"));
        }
        return "";
    }

    /** A style names the others that take its place under a condition, and itself serves for the rest. */
    private String codeOf(Element style) {
        List<String> conditions = style.all("map").stream()
                .map(map -> map.attribute("condition")
                        .replace("value()", "")
                        .replace("!=", "<>")
                        .replace(" ", ""))
                .toList();
        boolean usual = String.join(";", conditions).matches(">=0|>0;<0(;=0)?");
        var sections = new ArrayList<String>();
        for (int i = 0; i < conditions.size(); i++) {
            Element other = numberStyles.get(style.all("map").get(i).attribute("apply-style-name"));
            sections.add((usual ? "" : "[" + conditions.get(i) + "]") + (other == null ? "General" : sectionOf(other)));
        }
        sections.add(sectionOf(style));
        return String.join(";", sections);
    }

    private static String sectionOf(Element style) {
        if (style.name().matches("(date|time)-style")) {
            return "yyyy-mm-dd";
        }
        var code = new StringBuilder();
        for (Element part : style.children()) {
            code.append(
                    switch (part.name()) {
                        case "number" -> figureOf(part);
                        case "scientific-number", "fraction", "boolean" -> "General";
                        case "text-content" -> "@";
                        case "text" ->
                            style.name().equals("percentage-style")
                                    ? quoted(part.content()).replace("%", "\"%\"")
                                    : quoted(part.content());
                        case "currency-symbol" -> part.attribute("language").isEmpty() ? quoted(part.content()) : "";
                        case "text-properties" ->
                            part.attribute("color").isEmpty()
                                    ? ""
                                    : "[Color" + (part.attribute("color").hashCode() & 0xFFFFFF) + "]";
                        default -> "";
                    });
        }
        return code.toString();
    }

    private static String figureOf(Element number) {
        int zeros = count(number.attribute("min-integer-digits"));
        var inserted = new HashMap<Integer, String>();
        number.all("embedded-text")
                .forEach(text -> inserted.put(count(text.attribute("position")), quoted(text.content())));
        var code = new StringBuilder(number.attribute("grouping").equals("true") ? "#," : "");
        int places = Math.max(
                Math.max(1, zeros),
                inserted.keySet().stream()
                        .mapToInt(position -> position + 1)
                        .max()
                        .orElse(0));
        for (int place = places - 1; place >= 0; place--) {
            code.append(place < zeros ? '0' : '#').append(inserted.getOrDefault(place, ""));
        }
        if (count(number.attribute("decimal-places")) > 0) {
            int decimals = count(number.attribute("decimal-places"));
            int always = number.attribute("min-decimal-places").isEmpty()
                    ? decimals
                    : Math.min(decimals, count(number.attribute("min-decimal-places")));
            code.append('.').append("0".repeat(always)).append("#".repeat(decimals - always));
        }
        double factor = number.attribute("display-factor").isEmpty()
                ? 1
                : Double.parseDouble(number.attribute("display-factor"));
        double thousands = Math.log10(factor) / 3;
        // Excel's notation knows only thousands. Any other factor is written as a word that scales.
        return code
                + (thousands >= 0 && thousands == Math.rint(thousands)
                        ? ",".repeat(Math.min(MOST_DIGITS, (int) thousands))
                        : quoted(" x " + Words.figure(factor)));
    }

    private static int count(String number) {
        return number.isEmpty() ? 0 : Math.max(0, Math.min(MOST_DIGITS, Integer.parseInt(number)));
    }

    private static String quoted(String text) {
        return "\"" + text.replace("\"", "") + "\"";
    }
}
