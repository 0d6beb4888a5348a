package footprint.inventory.background;

import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Defines a dataset from a row of the datasets table, or from a process and the row that may add to it. Any thread may use it. */
record DatasetDefinitions(InputData input, Method method, Characteriser characteriser) {
    private static final double SCORE_TOLERANCE = 0.05;

    BackgroundDataset ofRow(String key, InputRow.Dataset row) {
        var defects = new ArrayList<Problem>();
        Characterisation content = null;
        Cell faultyRow = input.faultyDatasets().get(key);
        if (faultyRow == null && row.hasScores()) {
            double recalculated = method.singleScore(row.scores());
            if (Math.abs(recalculated - row.singleScore()) > SCORE_TOLERANCE * Math.abs(row.singleScore())) {
                defects.add(Problem.error(
                        "score-mismatch",
                        row.idCell(),
                        row.id(),
                        "Its published single score is %s Pt, but its indicators give %s Pt. Its columns may be shifted, or it is for another EF release. Use another dataset."
                                .formatted(Words.figure(row.singleScore()), Words.figure(recalculated))));
            }
            content = Characterisation.ofResults(row.scores(), row.idCell(), row.id());
        } else if (faultyRow == null) {
            if (!input.exchangeRows().containsKey(key)) {
                defects.add(Problem.error(
                        "empty-dataset",
                        row.idCell(),
                        row.id(),
                        "It gives no indicator and has no emissions rows, and no ILCD process has this UUID."));
            }
            // Faulty rows of its inventory are recorded under its id, like an activity's.
            faultyRow = input.diagnostics().faults().get(key);
        }
        return new BackgroundDataset(
                row.id(),
                row.idCell(),
                databaseOr(row.database(), row.idCell()),
                new Measure(row.unit(), null),
                row.names(),
                row.location(),
                row.boundary(),
                !row.hasScores(),
                row.quality(),
                row.illustrative(),
                faultyRow,
                List.copyOf(defects),
                content,
                null);
    }

    /** Takes all processes with one id. The first counts, and any other must say the same. */
    BackgroundDataset ofProcesses(List<ProcessDataset> copies) {
        ProcessDataset process = copies.get(0);
        InputRow.Dataset declared = input.datasets().get(Words.key(process.id()));
        var defects = new ArrayList<Problem>();
        copies.stream()
                .skip(1)
                .filter(copy -> !process.saysTheSameAs(copy))
                .forEach(copy -> defects.add(Problem.error(
                        "defined-twice",
                        process.source(),
                        process.id(),
                        "It has another definition in %s. Keep one.".formatted(copy.source()))));
        defects.addAll(process.defects());
        if (process.declarations().gaps()) {
            defects.add(Problem.warning(
                    "declared-gap", process.source(), process.id(), "Its provider declares that it has known gaps."));
        }
        faultOfReference(process, declared).ifPresent(defects::add);
        return new BackgroundDataset(
                process.id(),
                process.source(),
                databaseOr(process.description().database(), process.source()),
                new Measure(
                        statedUnit(process).orElse(declared == null ? Unit.UNKNOWN : declared.unit()),
                        process.description().massKg()),
                Stream.of(
                                List.of(process.name()),
                                process.description().aliases(),
                                declared == null ? List.<String>of() : declared.names())
                        .flatMap(List::stream)
                        .toList(),
                process.description().location(),
                boundary(process, declared),
                false,
                declared == null ? process.quality() : declared.quality().orElse(process.quality()),
                process.declarations().illustrative() || declared != null && declared.illustrative(),
                input.faultyDatasets().get(Words.key(process.id())),
                List.copyOf(defects),
                characteriser.of(process),
                process);
    }

    /** A warning where the row that adds to a process seems to disagree with it on the unit. */
    Optional<Problem> doubtOfUnit(ProcessDataset process) {
        InputRow.Dataset declared = input.datasets().get(Words.key(process.id()));
        DatasetExchange reference = process.reference();
        if (declared == null
                || reference == null
                || faultOfReference(process, declared).isPresent()) {
            return Optional.empty();
        }
        Unit stated = statedUnit(process).orElse(null);
        if (stated == null ? Math.abs(reference.amount()) == 1 : stated.equals(declared.unit())) {
            return Optional.empty();
        }
        return Optional.of(Problem.warning(
                "declared-unit",
                declared.cell("unit"),
                declared.unit().symbol(),
                stated == null
                        ? "This row declares the inventory to be for 1 %s, although the process gives a reference amount of %s."
                                .formatted(declared.unit(), Words.figure(reference.amount()))
                        : "The process names its own unit, %s, which is used.".formatted(stated)));
    }

    private static Optional<Problem> faultOfReference(ProcessDataset process, InputRow.@Nullable Dataset declared) {
        DatasetExchange reference = process.reference();
        boolean hasUnit = statedUnit(process).isPresent();
        if (declared != null && declared.hasScores()) {
            return Optional.of(Problem.error(
                    "defined-twice",
                    process.source(),
                    process.id(),
                    "The row at %s also gives indicators for it. Keep one.".formatted(declared.idCell())));
        }
        if (!hasUnit && declared == null) {
            return Optional.of(
                    Problem.error(
                            "no-reference",
                            process.source(),
                            process.id(),
                            "It names no reference flow or unit. If its inventory is for one unit, add a row to the datasets table with its UUID and that unit."));
        }
        if (hasUnit && reference != null && !(Math.abs(reference.amount()) > 0)) {
            return Optional.of(Problem.error(
                    "no-reference-amount", process.source(), process.id(), "Its reference flow has no amount."));
        }
        return Optional.empty();
    }

    private static Optional<Unit> statedUnit(ProcessDataset process) {
        return Optional.ofNullable(process.reference())
                .flatMap(exchange -> Units.parse(exchange.flow().unit()));
    }

    private static InputRow.Boundary boundary(ProcessDataset process, InputRow.@Nullable Dataset declared) {
        if (declared != null && declared.header().columns().containsKey("boundary")) {
            return declared.boundary();
        }
        return process.declarations().toGrave() ? InputRow.Boundary.GRAVE : InputRow.Boundary.GATE;
    }

    private static String databaseOr(String stated, Cell source) {
        return stated.isEmpty() ? source.file().replaceFirst("(?s).*/(?=.)", "") : stated;
    }
}
