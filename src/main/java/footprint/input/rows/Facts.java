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
import java.util.Set;
import java.util.stream.Stream;

/** The study table by product. A product's own row outranks its group's, and that the star's. No fault here changes a result. */
public final class Facts {
    private final Map<List<Object>, Fact> rows = new HashMap<>();

    public Facts(Ledger ledger, Problems problems) {
        var known = new HashSet<>(Set.of("*", "organisation"));
        List<Fact> all = ledger.all(Fact.class);
        if (!all.isEmpty()) {
            ledger.products.forEach((key, product) ->
                    known.addAll(List.of(key, Words.key(product.details().group()))));
        }
        for (Fact row : all) {
            Fact first = rows.putIfAbsent(List.of(Words.key(row.id()), row.field()), row);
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
    }

    /** "" where the user has said nothing. */
    public String of(Entry.Product product, Fact.Field field) {
        if (rows.isEmpty()) {
            return "";
        }
        return Stream.of(product.id(), product.details().group(), "*")
                .map(id -> rows.get(List.of(Words.key(id), field)))
                .filter(Objects::nonNull)
                .map(Fact::value)
                .findFirst()
                .orElse("");
    }
}
