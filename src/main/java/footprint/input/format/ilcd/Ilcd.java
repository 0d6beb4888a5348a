package footprint.input.format.ilcd;

import footprint.input.formula.DecimalSign;
import footprint.input.xml.Element;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** How every kind of ILCD dataset writes its id, version, references and numbers. */
final class Ilcd {
    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Ilcd() {}

    static String uuid(Element root, String information) {
        return root.text(information, "dataSetInformation", "UUID").toLowerCase(Locale.ROOT);
    }

    static String target(Element element, String... path) {
        return element.attribute("refObjectId", path).toLowerCase(Locale.ROOT);
    }

    static String version(Element root) {
        return sortable(root.text("administrativeInformation", "publicationAndOwnership", "dataSetVersion"));
    }

    /** A version as text that sorts by age, and is the same for 1.2 and 01.02.000. */
    static String sortable(String version) {
        return Stream.concat(DIGITS.matcher(version).results().map(MatchResult::group), Stream.of("", "", ""))
                .limit(3)
                .map(part -> StringUtils.leftPad(part, 9, '0'))
                .collect(Collectors.joining("."));
    }

    /** NaN unless the text is a finite number. */
    static double number(String text) {
        return DecimalSign.POINT.numberOf(text.strip());
    }

    /** Whether two figures differ by no more than a fraction of the larger. */
    static boolean agree(double one, double other, double tolerance) {
        return Math.abs(one - other) <= tolerance * Math.max(Math.abs(one), Math.abs(other));
    }
}
