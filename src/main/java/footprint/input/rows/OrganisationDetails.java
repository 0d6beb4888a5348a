package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.input.rows.OrganisationRow.Field;
import footprint.input.table.Table;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the organisation table says for the reporting year. */
public final class OrganisationDetails {
    public static final String ID = "organisation";

    private final Map<Field, OrganisationRow> rows = new EnumMap<>(Field.class);
    private final int year;
    private @Nullable Cell fault;

    /** The reporting year is the job's, else the table's, else the latest of the sales. */
    public OrganisationDetails(InputData input, int jobYear, Problems problems) {
        List<OrganisationRow> all = input.all(OrganisationRow.class);
        int stated = all.stream()
                .filter(row -> row.field() == Field.YEAR)
                .mapToInt(row -> (int) row.figure())
                .max()
                .orElse(0);
        year = jobYear != Integer.MAX_VALUE
                ? jobYear
                : stated != 0
                        ? stated
                        : input.all(Sale.class).stream()
                                .mapToInt(Sale::year)
                                .max()
                                .orElse(0);
        fault = input.spoilt.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Table.ORGANISATION.keyOf("")))
                .map(Map.Entry::getValue)
                .min(Comparator.naturalOrder())
                .orElse(null);
        for (OrganisationRow row : all) {
            Field field = row.field();
            int own = row.context().attributes().year() == 0 && field == Field.TURNOVER
                    ? stated
                    : row.context().attributes().year();
            OrganisationRow first = field == null || own != 0 && own != year ? null : rows.putIfAbsent(field, row);
            if (first != null && !first.text().equals(row.text())) {
                problems.add(Problem.error(
                        "defined-twice",
                        row.idCell(),
                        row.id(),
                        "This field has another value in %s. Keep one, or give each its year."
                                .formatted(first.cell("value"))));
                fault = row.idCell();
            }
        }
    }

    /** 0 if nothing says. */
    public int year() {
        return year;
    }

    public @Nullable Cell fault() {
        return fault;
    }

    public Optional<OrganisationRow> row(Field field) {
        return Optional.ofNullable(rows.get(field));
    }

    public String text(Field field) {
        return row(field).map(OrganisationRow::text).orElse("");
    }

    /** NaN if it is not given. */
    public double figure(Field field) {
        return row(field).map(OrganisationRow::figure).orElse(Double.NaN);
    }

    public List<String> list(Field field) {
        return split(text(field));
    }

    static List<String> split(String text) {
        return Stream.of(text.split("[;,\\n]"))
                .map(Words::key)
                .filter(word -> !word.isEmpty())
                .sorted()
                .toList();
    }

    /** The reporting interval in years. */
    public double interval() {
        return row(Field.MONTHS).map(row -> row.figure() / 12).orElse(1.0);
    }
}
