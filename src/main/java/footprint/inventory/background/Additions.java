package footprint.inventory.background;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of the datasets table that give no indicators for one dataset, but add its ratings, validity and the like. */
record Additions(List<InputRow.Dataset> rows) {
    Additions {
        rows = rows.stream().sorted(InputRow.BY_PLACE).toList();
    }

    /** What they state comes first, and the dataset's own statements fill the blanks. */
    BackgroundDataset applyTo(BackgroundDataset own, Map<String, Cell> faultyRows) {
        if (rows.isEmpty()) {
            return own;
        }
        DatasetQuality quality =
                rows.stream().map(InputRow.Dataset::quality).reduce(DatasetQuality.UNKNOWN, DatasetQuality::orElse);
        return new BackgroundDataset(
                own.id(),
                own.source(),
                text(InputRow.Dataset::database).orElse(own.database()),
                own.measure().massKg() != null
                        ? own.measure()
                        : new Measure(
                                own.unit(),
                                rows.stream()
                                        .flatMap(row -> Stream.ofNullable(row.massKg()))
                                        .findFirst()
                                        .orElse(null)),
                Stream.concat(own.names().stream(), rows.stream().flatMap(row -> row.names().stream()))
                        .distinct()
                        .toList(),
                own.location().isEmpty() ? text(InputRow.Dataset::location).orElse("") : own.location(),
                rows.stream()
                        .flatMap(row -> Stream.ofNullable(row.boundary()))
                        .findFirst()
                        .orElse(own.boundary()),
                own.takesEmissions(),
                quality.orElse(own.quality()),
                own.illustrative() || rows.stream().anyMatch(InputRow.Dataset::illustrative),
                Stream.concat(
                                Stream.ofNullable(own.faultyRow()),
                                rows.stream().flatMap(row -> Stream.ofNullable(faultyRows.get(Words.key(row.id())))))
                        .findFirst()
                        .orElse(null),
                Stream.of(
                                own.defects().stream(),
                                contradictions(hasOwnUnit(own)).stream(),
                                rows.stream()
                                        .filter(InputRow.Dataset::hasGaps)
                                        .map(row -> DatasetDefinitions.declaredGap(row.idCell(), row.id(), List.of())))
                        .flatMap(Function.identity())
                        .toList(),
                own.content(),
                own.process());
    }

    /** The first row that states a unit. */
    Optional<InputRow.Dataset> withUnit() {
        return rows.stream().filter(row -> !row.unit().equals(Unit.UNKNOWN)).findFirst();
    }

    /** A warning for each row that seems to disagree with the dataset on the unit. */
    Stream<Problem> doubtsOfUnit(BackgroundDataset dataset) {
        DatasetExchange reference = dataset.reference();
        Stream<InputRow.Dataset> stating =
                rows.stream().filter(row -> !row.unit().equals(Unit.UNKNOWN));
        if (hasOwnUnit(dataset)) {
            return stating.filter(row -> !row.unit().equals(dataset.unit()))
                    .map(row -> doubt(
                            row,
                            "The dataset in %s names its own unit, %s, which is used. Leave this unit blank."
                                    .formatted(dataset.source(), dataset.unit())));
        }
        if (reference == null || Math.abs(reference.amount()) == 1) {
            return Stream.empty();
        }
        return stating.map(row -> doubt(
                row,
                "This row declares the inventory to be for 1 %s, although the process gives a reference amount of %s."
                        .formatted(row.unit(), Words.figure(reference.amount()))));
    }

    private static Problem doubt(InputRow.Dataset row, String message) {
        return Problem.warning("declared-unit", row.cell("unit"), row.unit().symbol(), message);
    }

    private static boolean hasOwnUnit(BackgroundDataset dataset) {
        ProcessDataset process = dataset.process();
        return process == null
                ? !dataset.takesEmissions()
                : DatasetDefinitions.statedUnit(process).isPresent();
    }

    private Optional<String> text(Function<InputRow.Dataset, String> column) {
        return rows.stream().map(column).filter(text -> !text.isEmpty()).findFirst();
    }

    private List<Problem> contradictions(boolean hasOwnUnit) {
        var found = new ArrayList<Problem>();
        var firstToState = new HashMap<String, InputRow.Dataset>();
        for (InputRow.Dataset row : rows) {
            statements(row).forEach((column, value) -> {
                InputRow.Dataset first = firstToState.computeIfAbsent(column, key -> row);
                String other = requireNonNull(statements(first).get(column));
                if (!other.equalsIgnoreCase(value) && !(hasOwnUnit && column.equals("unit"))) {
                    found.add(Problem.error(
                            "contradiction",
                            row.cell(column),
                            value,
                            "This row gives its %s as %s, but %s gives %s. Keep one."
                                    .formatted(column, value, first.cell(column), other)));
                }
            });
        }
        return found;
    }

    /** By column, without those that the row leaves blank. */
    private static Map<String, String> statements(InputRow.Dataset row) {
        DatasetQuality quality = row.quality();
        var stated = new TreeMap<>(Map.of(
                "unit",
                row.unit().symbol(),
                "location",
                row.location(),
                "database",
                row.database(),
                "node",
                quality.node(),
                "boundary",
                label(row.boundary()),
                "compliance",
                label(quality.compliance()),
                "valid_until",
                quality.validUntil() == 0 ? "" : String.valueOf(quality.validUntil()),
                "adapted",
                quality.adapted() ? "yes" : "",
                "own",
                quality.own() ? "yes" : "",
                "illustrative",
                row.illustrative() ? "yes" : ""));
        stated.put("mass_kg", row.massKg() == null ? "" : Words.figure(row.massKg()));
        row.denied().forEach(column -> stated.put(column, "no"));
        List<String> criteria = List.of("ter", "ger", "tir", "p");
        double[] ratings = quality.ratings().all();
        for (int i = 0; i < ratings.length; i++) {
            stated.put(criteria.get(i), Double.isNaN(ratings[i]) ? "" : Words.figure(ratings[i]));
        }
        stated.values().removeIf(String::isEmpty);
        return stated;
    }

    private static String label(@Nullable Enum<?> choice) {
        return choice == null ? "" : Words.label(choice);
    }
}
