package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The confirmed mappings, and the names that found nothing. */
public final class Mappings {
    private final InputData input;
    private final Map<String, List<Mapping>> byName;
    private final boolean none;
    private final Map<List<Object>, Unmatched> unmatched = new LinkedHashMap<>();

    /**
     * A name to ask the user about.
     *
     * @param words what to look for, which for a UUID is its flow's name
     * @param matters whether a product draws on it, which is known only once all is linked
     */
    public record Unmatched(
            Mapping.Kind kind,
            String name,
            String compartment,
            String unit,
            String words,
            Cell first,
            java.util.function.BooleanSupplier matters) {}

    public Mappings(InputData input) {
        this.input = input;
        byName = input.all(Mapping.class).stream()
                .filter(row -> !row.to().isEmpty())
                .collect(Collectors.groupingBy(row -> Words.key(row.id())));
        none = byName.isEmpty()
                && input.spoilt.keySet().stream()
                        .noneMatch(key -> key.startsWith(Mapping.TABLE.table().keyOf("")));
    }

    public boolean isEmpty() {
        return none;
    }

    /** A row for the compartment, or for the unit's dimension, comes before one for any. */
    public Optional<Mapping> of(Mapping.Kind kind, String name, String compartment, Unit unit, Cell asking)
            throws Refusal {
        if (none) {
            return Optional.empty();
        }
        Cell fault = input.spoilt.get(Mapping.TABLE.table().keyOf(name));
        if (fault != null) {
            throw new Refusal(
                    "faulty-mapping",
                    asking,
                    name,
                    "Its mapping cannot be used until the problem at %s is corrected.".formatted(fault));
        }
        ToIntFunction<Mapping> fit = row -> (row.compartment().isEmpty() ? 0 : 2)
                + (row.unit().equals(Unit.UNKNOWN) ? 0 : row.unit().dimension() == unit.dimension() ? 1 : -1);
        List<Mapping> rows = byName.getOrDefault(Words.key(name), List.of()).stream()
                .filter(row -> (row.kind() == null || row.kind() == kind)
                        && (row.compartment().isEmpty()
                                || Words.squash(row.compartment()).equals(Words.squash(compartment))))
                .sorted(Comparator.comparingInt(fit).reversed().thenComparing(InputRow.BY_PLACE))
                .toList();
        for (Mapping other : rows) {
            Mapping best = rows.get(0);
            if (fit.applyAsInt(other) == fit.applyAsInt(best)
                    && !(Words.key(other.to()).equals(Words.key(best.to()))
                            && other.toCompartment().equals(best.toCompartment())
                            && Objects.equals(other.factor(), best.factor())
                            && other.unit().equals(best.unit()))) {
                throw new Refusal(
                        "defined-twice",
                        other.idCell(),
                        other.id(),
                        "This name has another mapping in %s. Keep one.".formatted(best.idCell()));
            }
        }
        return rows.stream().findFirst();
    }

    public void note(Unmatched name) {
        unmatched.merge(
                List.of(
                        name.kind,
                        Words.key(name.name),
                        Words.key(name.compartment),
                        name.unit,
                        name.name.equals(name.words) ? "" : name.first),
                name,
                (one, other) -> one.first.compareTo(other.first) <= 0 ? one : other);
    }

    public List<Unmatched> unmatched() {
        var seen = new HashSet<List<Object>>();
        return unmatched.values().stream()
                .filter(name -> name.matters.getAsBoolean())
                .sorted(Comparator.comparing(Unmatched::kind)
                        .thenComparing(Unmatched::name)
                        .thenComparing(Unmatched::first))
                .filter(name -> seen.add(List.of(name.kind, name.name, name.compartment, name.unit)))
                .toList();
    }

    /** The name that an item is mapped to, for rows that only refer to an input; else the name itself. */
    public String plainly(String name) {
        return none
                ? name
                : byName.getOrDefault(Words.key(name), List.of()).stream()
                        .filter(row -> row.kind() != Mapping.Kind.FLOW)
                        .map(Mapping::to)
                        .findFirst()
                        .orElse(name);
    }
}
