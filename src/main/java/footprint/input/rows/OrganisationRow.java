package footprint.input.rows;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of the organisation table. The year is 0 for a row that holds in every year. */
public record OrganisationRow(RowContext context, @Nullable Field field, String text, double figure)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = new RuleTable(Table.ORGANISATION, OrganisationRow::parse);

    public enum Field {
        NAME,
        SECTOR,
        NACE,
        LOCATIONS,
        YEAR,
        MONTHS,
        INTERVAL_JUSTIFICATION,
        TURNOVER,
        CURRENCY,
        WHAT,
        HOW_MUCH,
        HOW_WELL,
        HOW_LONG,
        BOUNDARY,
        SUBSET,
        SUBSET_JUSTIFICATION,
        SUBSET_SHARE,
        DOWNSTREAM_JUSTIFICATION,
        OEFSR,
        COMMUNICATED
    }

    private static OrganisationRow parse(Fields row) {
        String name = Words.squash(row.text("field"))
                .replaceFirst("^(reference|reporting|organi[sz]ation)|code$", "")
                .replaceFirst("^location$", "locations");
        Field field = Stream.of(Field.values())
                .filter(known -> Words.squash(known.name()).equals(name))
                .findFirst()
                .orElse(null);
        if (field == null) {
            List<String> labels = Stream.of(Field.values()).map(Words::label).toList();
            row.warn(
                    "unknown-field",
                    "field",
                    "This field was ignored.%s Accepted: %s."
                            .formatted(Spelling.hint(row.raw("field"), labels), String.join(", ", labels)));
        }
        if (field == Field.COMMUNICATED) {
            checkCategories(row);
        }
        double figure = figureOf(field, row);
        return new OrganisationRow(RowContext.of(row), field, row.text("value"), figure);
    }

    private static void checkCategories(Fields row) {
        List<String> known = IntStream.rangeClosed(0, Indicator.COUNT)
                .mapToObj(Indicator::columnOf)
                .toList();
        OrganisationDetails.split(row.text("value")).stream()
                .filter(name -> known.stream().map(Words::squash).noneMatch(Words.squash(name)::equals))
                .findFirst()
                .ifPresent(name -> row.refuse(
                        "unknown-choice",
                        "value",
                        "'%s' is no category. Accepted: %s.".formatted(name, String.join(", ", known))));
    }

    private static double figureOf(@Nullable Field field, Fields row) {
        if (field == null) {
            return Double.NaN;
        }
        return switch (field) {
            case YEAR -> row.yearIn("value");
            case SUBSET_SHARE -> Fields.given(row.share("value"));
            case MONTHS, TURNOVER -> Fields.given(row.positive("value"));
            default -> Double.NaN;
        };
    }
}
