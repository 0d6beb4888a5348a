package footprint.basics.problem;

import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** What is left of an id without what people and programs lose or mix up: accents, punctuation, leading zeros and alphabets. */
final class Looks {
    /** Cyrillic, Greek and barred letters, and below each the Latin one that it or its capital looks like. */
    private static final String FOREIGN = "авеёкмнорстухѕіјԁ" + "αβεζηικμνορτυχ" + "øłđı";

    private static final String LATIN = "abeekmhopctyxsijd" + "abezhikmnoptyx" + "oldi";
    private static final Pattern IDLE_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)|(?<=\\d)[.,]0+$");

    private Looks() {}

    static String of(String key) {
        String letters = Words.squash(
                key.indexOf('0') < 0 ? key : IDLE_ZEROS.matcher(key).replaceAll(""));
        return StringUtils.replaceChars(letters, FOREIGN, LATIN)
                .replace("ß", "ss")
                .replace("ae", "a")
                .replace("oe", "o")
                .replace("ue", "u");
    }

    /** Most keys differ in their first or last character, which saves working out their looks. */
    static boolean match(String looks, String key) {
        return !looks.isEmpty()
                && !key.isEmpty()
                && mayBe(key.charAt(0), looks.charAt(0))
                && mayBe(key.charAt(key.length() - 1), looks.charAt(looks.length() - 1))
                && of(key).equals(looks);
    }

    private static boolean mayBe(char written, char look) {
        return written == look
                || written == 'e'
                || !(written >= 'a' && written <= 'z' || written >= '1' && written <= '9');
    }
}
