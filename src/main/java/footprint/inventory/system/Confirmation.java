package footprint.inventory.system;

import footprint.input.rows.InputRow;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the analyst writes to say that one unusual figure is right. It has the figure's unit, so that a later slip in either is still found. */
public record Confirmation(String figure, String unit) {
    public static Confirmation ofAmount(InputRow row) {
        return new Confirmation(Survey.asStated(row), row.statedUnit().symbol());
    }

    /** The figure may have a decimal comma, or marks between its thousands. */
    public boolean isGivenBy(Survey.Respondent site) {
        String text = site.site().row().confirmed().replace('−', '-').replaceAll("(?U)(?<=\\d)\\s(?=\\d{3})", "");
        Pattern wanted = Pattern.compile(
                "(?iU)(?<![\\d.])%s\\s*%s(?!\\w)".formatted(Pattern.quote(figure), Pattern.quote(unit)));
        return Stream.of(
                        text.replace(',', '.'),
                        text.replaceAll(",(?=\\d{3})", ""),
                        text.replaceAll("\\.(?=\\d{3})", "").replace(',', '.'))
                .anyMatch(wanted.asPredicate());
    }

    public String advice() {
        return " Have it corrected. If it is right, write '%s %s' and the reason in the column confirmed of the site's row in the population table."
                .formatted(figure, unit);
    }
}
