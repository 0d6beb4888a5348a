package footprint.input.format.simapro;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** An export's own units. They rule, even where they differ from the usual ones, since SimaPro calculated with them. */
final class UnitTable {
    /** SimaPro's spellings, for an export without its table. */
    private static final Map<String, String> SPELLINGS = Map.of(
            "ton",
            "t",
            "kton",
            "kt",
            "Mtn",
            "megatonne",
            "tn.sh",
            "short ton",
            "tn.lg",
            "long ton",
            "m3y",
            "m3*a",
            "kgy",
            "kg*a",
            "my",
            "m*a");

    /** SimaPro rounds its factors, and its calorie is not the international one. */
    private static final double TOLERANCE = 0.01;

    private final Map<String, List<Row>> byName;
    private final Problems problems;
    private final Map<String, Conversion> toReference = new HashMap<>();

    /** One unit is so many of its quantity's reference unit. */
    record Row(Cell cell, String name, double size, String reference) {}

    /** An amount times the factor is in the unit. The factor is NaN where the table is at fault. */
    record Conversion(String unit, double factor) {}

    UnitTable(List<Row> rows, Problems problems) {
        byName = rows.stream().collect(Collectors.groupingBy(Row::name));
        this.problems = problems;
    }

    /** To the reference unit of its quantity, so that an inventory has a substance in one unit. */
    Conversion toReference(String unit) {
        return toReference.computeIfAbsent(unit, this::convert);
    }

    /** The same, but a unit that means to us what it means in the file is kept: a product made by the gram stays so. */
    Conversion toKnown(String unit) {
        Conversion converted = toReference(unit);
        return Math.abs(converted.factor / usualFactor(unit, converted.unit) - 1) < 1e-12
                ? new Conversion(symbolOf(unit), 1)
                : converted;
    }

    private Conversion convert(String unit) {
        List<Row> rows = byName.get(unit);
        if (rows == null) {
            return new Conversion(symbolOf(unit), 1);
        }
        Row row = rows.get(0);
        if (!(row.size > 0)
                || rows.stream().anyMatch(other -> other.size != row.size || !other.reference.equals(row.reference))) {
            return new Conversion(symbolOf(unit), Double.NaN);
        }
        if (known(row.reference).isEmpty() && (known(unit).isPresent() || row.reference.isEmpty())) {
            return new Conversion(symbolOf(unit), 1);
        }
        double usual = usualFactor(unit, row.reference);
        if (Math.abs(row.size / usual - 1) > TOLERANCE) {
            problems.warn(
                    "unusual-unit",
                    row.cell,
                    unit,
                    "The file's table of units says that 1 %s is %s %s, and that was used. It is usually %s %3$s. If the table is wrong, correct it."
                            .formatted(unit, Words.figure(row.size), row.reference, Words.figure(usual)));
        }
        return new Conversion(symbolOf(row.reference), row.size);
    }

    /** NaN unless we know both, and they measure the same. */
    private static double usualFactor(String from, String to) {
        return known(from)
                .flatMap(unit -> known(to)
                        .filter(other -> other.dimension() == unit.dimension())
                        .map(other -> unit.size() / other.size()))
                .orElse(Double.NaN);
    }

    private static String symbolOf(String unit) {
        return known(unit).map(Unit::symbol).orElse(unit);
    }

    private static Optional<Unit> known(String unit) {
        return unit.isEmpty() ? Optional.empty() : Units.parse(SPELLINGS.getOrDefault(unit, unit));
    }
}
