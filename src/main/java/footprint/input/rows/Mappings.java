package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The rows of the mappings table that the user has confirmed. */
public final class Mappings {
    private final Map<String, Cell> faults;
    private final Map<String, List<Mapping>> byName;
    private final Map<String, List<Mapping>> acceptances;
    private final boolean none;

    public Mappings(InputData input) {
        faults = input.diagnostics().faults();
        byName = input.all(Mapping.class).stream()
                .filter(row -> !row.to().isEmpty() && !row.acceptsGap())
                .collect(Collectors.groupingBy(row -> Words.key(row.id())));
        acceptances = input.all(Mapping.class).stream()
                .filter(Mapping::acceptsGap)
                .sorted(InputRow.BY_PLACE)
                .collect(Collectors.groupingBy(row -> Words.key(row.id())));
        none = byName.isEmpty()
                && faults.keySet().stream()
                        .noneMatch(key -> key.startsWith(Mapping.TABLE.table().keyOf("")));
    }

    public boolean isEmpty() {
        return none;
    }

    /** The mapping for a name. One for its compartment, or for its unit's dimension, is preferred to a general one. */
    public Optional<Mapping> of(Mapping.Kind kind, String name, String compartment, Unit unit, Cell asking)
            throws Refusal {
        if (none) {
            return Optional.empty();
        }
        Cell fault = faults.get(Mapping.TABLE.table().keyOf(name));
        if (fault != null) {
            throw new Refusal(
                    "faulty-mapping",
                    asking,
                    name,
                    "Its mapping cannot be used until the problem at %s is corrected.".formatted(fault));
        }
        ToIntFunction<Mapping> fit = row -> (row.compartment().isEmpty() ? 0 : 2) + fitOfUnit(row, unit);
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
        // A row that only converts a name's m3 to its MJ says nothing of the same name in kWh.
        return rows.stream()
                .findFirst()
                .filter(row -> fitOfUnit(row, unit) >= 0
                        || row.factor() == null
                        || row.kind() == Mapping.Kind.FLOW
                        || kind == Mapping.Kind.FLOW
                        || !Words.key(row.to()).equals(Words.key(name)));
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

    /** The row that accepts a gap under any of its names. A row with a compartment holds only for one of those given. */
    public Optional<Mapping> accepting(List<String> names, List<String> compartments) {
        return acceptances.isEmpty()
                ? Optional.empty()
                : names.stream()
                        .flatMap(name -> acceptances.getOrDefault(Words.key(name), List.of()).stream())
                        .filter(row -> row.compartment().isEmpty()
                                || compartments.stream()
                                        .map(Words::squash)
                                        .anyMatch(Words.squash(row.compartment())::equals))
                        .findFirst();
    }

    private static int fitOfUnit(Mapping row, Unit unit) {
        if (row.unit().equals(Unit.UNKNOWN)) {
            return 0;
        }
        return row.unit().dimension() == unit.dimension() ? 1 : -1;
    }

    public boolean acceptsAny() {
        return !acceptances.isEmpty();
    }
}
