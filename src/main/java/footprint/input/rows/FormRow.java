package footprint.input.rows;

import footprint.input.sheet.Value;
import footprint.input.table.Fields;
import footprint.input.table.Header;
import footprint.input.table.Table;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * A row of a returned questionnaire as the supplier typed it, for the receipt and the comments. It changes no result.
 *
 * @param figures the answer, and any further figures that the question asks for, by their columns
 */
public record FormRow(
        RowContext context,
        String question,
        Map<String, String> figures,
        String unit,
        String comment,
        Language language)
        implements InputRow.OfRuleTable {
    public static final String ANSWER = "answer";

    /** Empty for a row of any other table. */
    static Optional<FormRow> of(Fields row) {
        Header header = row.header();
        if (!header.columns().containsKey(ANSWER) || !header.columns().containsKey("subject")) {
            return Optional.empty();
        }
        Language language = Language.named(row.raw("language")).orElse(Language.EN);
        var figures = new LinkedHashMap<String, String>();
        Stream.concat(
                        Stream.of(ANSWER),
                        Question.columnsIn(row.raw("also")).stream().filter(SurveyRows.FURTHER_ANSWERS::contains))
                .forEach(column -> figures.put(column, asTyped(row.cell(column), language)));
        return Optional.of(new FormRow(
                new RowContext(
                        new Header(Table.QUESTIONNAIRE, header.file(), header.sheet(), header.row(), header.columns()),
                        row.row(),
                        row.raw("activity"),
                        ExchangeAttributes.blank()),
                row.raw("question"),
                Collections.unmodifiableMap(figures),
                row.cell("unit").text(),
                (addedTo(row) + " " + row.raw("comment")).strip(),
                language));
    }

    /** Words that the supplier has added to a question are a comment too. */
    private static String addedTo(Fields row) {
        return row.raw("asked").isEmpty() ? "" : StringUtils.substringAfter(row.raw("question"), row.raw("asked"));
    }

    /** A workbook keeps no record of the decimal sign that was typed, so a number gets that of the form's language. */
    private static String asTyped(Value value, Language language) {
        if (!value.isNumber()) {
            return value.text();
        }
        String digits = value.kind() == Value.Kind.PERCENTAGE
                ? new BigDecimal(value.text()).movePointRight(2).toPlainString() + "%"
                : value.text();
        return language == Language.EN ? digits : digits.replace('.', ',');
    }

    public String answer() {
        return figures.getOrDefault(ANSWER, "");
    }

    /** Whether it is one of our questions, and not a row that the supplier has added. */
    public boolean isAsked() {
        return !id().isEmpty();
    }

    /** Whether a figure is missing. After an answer of 0, no further figure is needed. */
    public boolean isOpen() {
        return isAsked() && !answer().matches("0+([.,]0*)?") && figures.containsValue("");
    }

    /** What the supplier has written beside a question, or in a row of its own. */
    public String remark() {
        return isAsked() ? comment : (question + " " + comment).strip();
    }
}
