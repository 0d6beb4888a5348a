package footprint.input.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Open XML writes a character that XML cannot hold as _x000D_, and a real "_x" as _x005F_x (ECMA-376 part 1, 22.9.2.19). */
public final class Escapes {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private Escapes() {}

    public static String decode(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(found.group(1), 16))))
                : text;
    }
}
