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

    private final Map<Field, OrganisationRow> rows;
    private final int year;
    private final @Nullable Cell fault;

    private OrganisationDetails(Map<Field, OrganisationRow> rows, int year, @Nullable Cell fault) {
        this.rows = rows;
        this.year = year;
        this.fault = fault;
    }

    /** The reporting year is the job's, else the table's, else the latest of the sales. */
    public static int reportingYear(InputData input, int jobYear) {
        if (jobYear != Integer.MAX_VALUE) {
            return jobYear;
        }
        int stated = statedYear(input);
        return stated != 0
                ? stated
                : input.all(Sale.class).stream().mapToInt(Sale::year).max().orElse(0);
    }

    private static int statedYear(InputData input) {
        return input.all(OrganisationRow.class).stream()
                .filter(row -> row.field() == Field.YEAR)
                .mapToInt(row -> (int) row.figure())
                .max()
                .orElse(0);
    }

    public static OrganisationDetails read(InputData input, int jobYear, Problems problems) {
        int stated = statedYear(input);
        int year = reportingYear(input, jobYear);
        Cell fault = input.diagnostics().faults().entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(Table.ORGANISATION.keyOf("")))
                .map(Map.Entry::getValue)
                .min(Comparator.naturalOrder())
                .orElse(null);
        var rows = new EnumMap<Field, OrganisationRow>(Field.class);
        for (OrganisationRow row : input.all(OrganisationRow.class)) {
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
        return new OrganisationDetails(rows, year, fault);
    }

    /** The reporting year; 0 if nothing states one. */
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
