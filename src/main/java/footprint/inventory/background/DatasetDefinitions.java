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
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Defines a dataset from a row of the datasets table or from a process, with the rows that add to it. Any thread may use it.
 *
 * @param olderFiles those that hold an Agribalyse for another EF release
 */
record DatasetDefinitions(InputData input, Method method, Characteriser characteriser, Set<String> olderFiles) {
    private static final double SCORE_TOLERANCE = 0.05;

    BackgroundDataset ofRow(String key, InputRow.Dataset row, Additions additions) {
        var defects = new ArrayList<Problem>();
        if (row.hasScores() && row.hasGaps()) {
            defects.add(declaredGap(row.idCell(), row.id(), List.of()));
        }
        Characterisation content = null;
        Cell faultyRow = input.faultyDatasets().get(key);
        Unit unit = row.hasScores()
                ? row.unit()
                : additions.withUnit().map(InputRow.Dataset::unit).orElse(Unit.UNKNOWN);
        if (faultyRow == null && row.hasScores()) {
            faultOfScores(row).ifPresent(defects::add);
            content = Characterisation.ofResults(row.scores(), row.idCell(), row.id());
        } else if (faultyRow == null) {
            if (!input.exchangeRows().containsKey(key)) {
                defects.add(Problem.error(
                        "empty-dataset",
                        row.idCell(),
                        row.id(),
                        "It gives no indicator and has no emissions rows, and no other dataset has this id or name."));
            } else if (unit.equals(Unit.UNKNOWN)) {
                defects.add(Problem.error(
                        "missing-value", row.cell("unit"), "", "The unit that its emissions are for is required."));
            }
            // Faulty rows of its inventory are recorded under its id, like an activity's.
            faultyRow = input.diagnostics().faults().get(key);
        }
        return additions.applyTo(
                new BackgroundDataset(
                        row.id(),
                        row.idCell(),
                        databaseOr(row.database(), row.idCell()),
                        new Measure(unit, row.massKg()),
                        row.names(),
                        row.location(),
                        Objects.requireNonNullElse(row.boundary(), InputRow.Boundary.GATE),
                        !row.hasScores(),
                        Agribalyse.qualityOf(row, input),
                        row.illustrative(),
                        faultyRow,
                        List.copyOf(defects),
                        content,
                        null),
                input.faultyDatasets());
    }

    static Problem declaredGap(Cell cell, String id, List<String> unknown) {
        return Problem.warning(
                "declared-gap",
                cell,
                id,
                "Its provider declares that it has known gaps."
                        + (unknown.isEmpty() ? "" : " These stay empty: %s.".formatted(Words.some(unknown))));
    }

    private Optional<Problem> faultOfScores(InputRow.Dataset row) {
        if (olderFiles.contains(row.header().file())) {
            return Optional.of(Agribalyse.older(row.idCell(), row.id()));
        }
        double recalculated = method.singleScore(row.scores());
        if (Math.abs(recalculated - row.singleScore()) > SCORE_TOLERANCE * Math.abs(row.singleScore())) {
            return Optional.of(Problem.error(
                    "score-mismatch",
                    row.idCell(),
                    row.id(),
                    "Its published single score is %s Pt, but its indicators give %s Pt. Its columns may be shifted, or it is for another EF release. Use another dataset."
                            .formatted(Words.figure(row.singleScore()), Words.figure(recalculated))));
        }
        return Optional.empty();
    }

    /** Takes all processes with one id. The first counts, and any other must say the same. */
    BackgroundDataset ofProcesses(List<ProcessDataset> copies, Additions additions) {
        ProcessDataset process = copies.get(0);
        var defects = new ArrayList<Problem>();
        copies.stream()
                .skip(1)
                .filter(copy -> !process.saysTheSameAs(copy))
                .forEach(copy -> defects.add(Problem.error(
                        "defined-twice",
                        process.source(),
                        process.id(),
                        "It has another definition in %s. Keep one.".formatted(copy.source()))));
        process.defects().stream().filter(defect -> !Gap.isAcceptable(defect)).forEach(defects::add);
        if (process.declarations().gaps()) {
            defects.add(declaredGap(
                    process.source(), process.id(), process.declarations().unknown()));
        }
        Unit unit = statedUnit(process)
                .or(() -> additions.withUnit().map(InputRow.Dataset::unit))
                .orElse(Unit.UNKNOWN);
        faultOfReference(process, unit).ifPresent(defects::add);
        return additions.applyTo(
                new BackgroundDataset(
                        process.id(),
                        process.source(),
                        databaseOr(process.description().database(), process.source()),
                        new Measure(unit, process.description().massKg()),
                        namesOf(process).toList(),
                        process.description().location(),
                        process.declarations().toGrave() ? InputRow.Boundary.GRAVE : InputRow.Boundary.GATE,
                        false,
                        process.quality(),
                        process.declarations().illustrative(),
                        input.faultyDatasets().get(Words.key(process.id())),
                        List.copyOf(defects),
                        characteriser.of(process).lacking(process.declarations().unknown()),
                        process),
                input.faultyDatasets());
    }

    static Stream<String> namesOf(ProcessDataset process) {
        return Stream.concat(Stream.of(process.name()), process.description().aliases().stream());
    }

    private Optional<Problem> faultOfReference(ProcessDataset process, Unit unit) {
        DatasetExchange reference = process.reference();
        InputRow.Dataset row = input.datasets().get(Words.key(process.id()));
        if (row != null && row.hasScores()) {
            return Optional.of(Problem.error(
                    "defined-twice",
                    process.source(),
                    process.id(),
                    "The row at %s also gives indicators for it. Keep one.".formatted(row.idCell())));
        }
        // A refused row may be the one that states the unit, and has been reported.
        if (unit.equals(Unit.UNKNOWN) && !input.faultyDatasets().containsKey(Words.key(process.id()))) {
            return Optional.of(
                    Problem.error(
                            "no-reference",
                            process.source(),
                            process.id(),
                            "It names no reference flow or unit. If its figures are for one unit, add a row to the datasets table with its id and that unit."));
        }
        if (statedUnit(process).isPresent() && reference != null && !(Math.abs(reference.amount()) > 0)) {
            return Optional.of(Problem.error(
                    "no-reference-amount", process.source(), process.id(), "Its reference flow has no amount."));
        }
        return Optional.empty();
    }

    static Optional<Unit> statedUnit(ProcessDataset process) {
        return Optional.ofNullable(process.reference())
                .flatMap(exchange -> Units.parse(exchange.flow().unit()));
    }

    private static String databaseOr(String stated, Cell source) {
        return stated.isEmpty() ? source.file().replaceFirst("(?s).*/(?=.)", "") : stated;
    }
}
