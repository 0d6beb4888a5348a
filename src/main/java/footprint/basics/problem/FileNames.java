package footprint.basics.problem;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;

/** Makes names that Linux, macOS and Windows all accept for a file. One that had to be changed gets a hash, so that two never become one. */
public final class FileNames {
    private static final int MOST_LETTERS = 60;

    /** A name may have 255 bytes, and ours get a beginning and an ending too. */
    private static final int MOST_BYTES = 204;

    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}_-]");
    private static final Pattern FORBIDDEN = Pattern.compile("[<>:\"\\\\|?*\\p{Cc}]|[. ]\\z");

    /** Windows takes these for devices, whatever follows the point. */
    private static final Pattern DEVICE =
            Pattern.compile("(?is)(con|prn|aux|nul|conin\\$|conout\\$|(com|lpt)[0-9¹²³]) *(\\..*)?");

    private static final Charset OF_THE_SYSTEM = File.separatorChar == '\\'
            ? StandardCharsets.UTF_8
            : Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private FileNames() {}

    /** The name for an id, without an ending. Ids ignore letter case, so two whose names Windows would confuse are one id. */
    public static String of(String id) {
        String safe = NO_LETTER.matcher(id).replaceAll("_");
        boolean fits = safe.equals(id)
                && id.length() <= MOST_LETTERS
                && isAccepted(id)
                && folded(id).equals(Words.key(id));
        return fits ? id : hashed(safe, id);
    }

    private static boolean isAccepted(String name) {
        return !FORBIDDEN.matcher(name).find()
                && !DEVICE.matcher(name).matches()
                && bytesIn(name) <= MOST_BYTES
                && OF_THE_SYSTEM.newEncoder().canEncode(name);
    }

    private static String hashed(String safe, String original) {
        var start = new StringBuilder();
        safe.codePoints()
                .limit(MOST_LETTERS)
                .mapToObj(Character::toString)
                .map(letter -> OF_THE_SYSTEM.newEncoder().canEncode(letter) ? letter : "_")
                .forEachOrdered(letter -> start.append(bytesIn(start + letter) <= MOST_BYTES ? letter : ""));
        return start + "-" + DigestUtils.sha256Hex(original).substring(0, 8);
    }

    private static int bytesIn(String name) {
        return name.getBytes(StandardCharsets.UTF_8).length;
    }

    /** Equal for names that a system which ignores letter case takes for one, such as those with σ and with ς. */
    private static String folded(String name) {
        var folded = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFC)
                .codePoints()
                .forEach(letter -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(letter))));
        return folded.toString();
    }

    /** Gives out paths below one folder. Each stays as it is asked for, unless a system would refuse it or take it for an earlier one. */
    public static final class Distinct {
        /** What each path given out so far stands for, by its folded form. */
        private final Map<String, String> taken = new HashMap<>();

        /** Folders are kept apart by "/", and the file's name has an ending. */
        public String of(String path) {
            String[] names = path.split("/");
            String given = "";
            for (int i = 0; i < names.length; i++) {
                boolean isFile = i == names.length - 1;
                String wanted = given + names[i] + (isFile ? "" : "/");
                boolean isFree = isAccepted(names[i])
                        && wanted.equals(taken.computeIfAbsent(folded(given + names[i]), key -> wanted));
                String ending = isFile ? names[i].substring(names[i].lastIndexOf('.')) : "/";
                String stem = isFile ? names[i].substring(0, names[i].length() - ending.length()) : names[i];
                given = isFree ? wanted : given + hashed(NO_LETTER.matcher(stem).replaceAll("_"), stem) + ending;
            }
            return given;
        }
    }
}
