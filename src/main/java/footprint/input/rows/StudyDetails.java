package footprint.input.rows;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The study table by product. A product's own row overrides its group's, and that the row for all products ("*"). No
 * fault here changes a result.
 */
public final class StudyDetails {
    private final Map<List<Object>, StudyRow> rows;

    private StudyDetails(Map<List<Object>, StudyRow> rows) {
        this.rows = rows;
    }

    public static StudyDetails read(InputData input, Problems problems) {
        var rows = new HashMap<List<Object>, StudyRow>();
        var known = new HashSet<>(Set.of("*", "organisation"));
        List<StudyRow> all = input.all(StudyRow.class);
        if (!all.isEmpty()) {
            input.products()
                    .forEach((key, product) -> known.addAll(
                            List.of(key, Words.key(product.details().group()))));
        }
        for (StudyRow row : all) {
            StudyRow first = rows.putIfAbsent(List.of(Words.key(row.id()), row.field()), row);
            if (!known.contains(Words.key(row.id()))) {
                problems.add(Problem.error(
                        "unknown-activity",
                        row.idCell(),
                        row.id(),
                        "This is no product or group, so the row has no effect. Write * for all products."
                                + Spelling.hint(row.id(), known)));
            } else if (first != null && !first.value().equals(row.value())) {
                problems.add(Problem.error(
                        "defined-twice",
                        row.cell("field"),
                        Words.label(row.field()),
                        "This field has another value in %s, which was used. Keep one."
                                .formatted(first.cell("value"))));
            }
        }
        return new StudyDetails(rows);
    }

    /** "" where the user has said nothing. */
    public String of(InputRow.Product product, StudyRow.Field field) {
        if (rows.isEmpty()) {
            return "";
        }
        return Stream.of(product.id(), product.details().group(), "*")
                .map(id -> rows.get(List.of(Words.key(id), field)))
                .filter(Objects::nonNull)
                .map(StudyRow::value)
                .findFirst()
                .orElse("");
    }

    /** What the user has said of all products, or "". */
    public String ofAll(StudyRow.Field field) {
        return Optional.ofNullable(rows.get(List.<Object>of("*", field)))
                .map(StudyRow::value)
                .orElse("");
    }
}
