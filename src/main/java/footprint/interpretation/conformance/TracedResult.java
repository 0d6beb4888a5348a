package footprint.interpretation.conformance;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Solution;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.inventory.system.Node;
import footprint.standards.api.ResultView;
import footprint.standards.api.RuleRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Answers a standard's questions on a result. It traces the supply chain only when it is asked to. */
record TracedResult(AssessedStudy study) implements ResultView {
    @Override
    public Impacts total() {
        return study.result().total();
    }

    @Override
    public double singleScore() {
        return study.method().singleScore(total());
    }

    @Override
    public List<Booking> ownBookings() {
        // A row is reached once for each bucket of its supplier, with the same amount.
        var bookings = new LinkedHashMap<List<Object>, Booking>();
        for (StageImpact root : study.result().stageImpacts()) {
            Stage stage = root.bucket().stage();
            new Trace(
                            step -> {
                                if (step.exchange().origin() instanceof InputRow.WithAttributes row
                                        && step.level() != 0) {
                                    Node target = step.exchange().target();
                                    bookings.putIfAbsent(
                                            List.of(stage, row.idCell(), target),
                                            new Booking(
                                                    stage,
                                                    row,
                                                    target.name(),
                                                    target.measure().unit().dimension(),
                                                    step.amount(),
                                                    step.level(),
                                                    row.attributes()
                                                            .ratings()
                                                            .orElse(step.consumer()
                                                                    .node()
                                                                    .quality()
                                                                    .ratings())));
                                }
                            },
                            TracedResult::onlyPassesOn)
                    .demand(root, 1)
                    .run();
        }
        return List.copyOf(bookings.values());
    }

    private static boolean onlyPassesOn(StageImpact.Link link) {
        return !(link.exchange().origin() instanceof InputRow.WithAttributes)
                && link.supplier().node().kind() != Node.Kind.DATASET;
    }

    @Override
    public <T extends RuleRow> List<T> rowsBehind(Class<T> kind) {
        return ForegroundDemand.of(study.result()).uses().stream()
                .filter(use -> use.amount() != 0)
                .flatMap(use -> Stream.ofNullable(use.exchange().origin()))
                .filter(kind::isInstance)
                .map(kind::cast)
                .distinct()
                .sorted(InputRow.BY_PLACE)
                .toList();
    }

    @Override
    public List<String> undeclaredDatasets() {
        return study.processes().stream()
                .filter(process ->
                        process.isDataset() && process.node().quality().compliance() == null)
                .map(Contributor::name)
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Optional<Other> other(String product) {
        Solution solution = study.result().solution();
        return solution.product(Words.key(product))
                .map(studied -> new Other(
                        studied.product(),
                        studied.ruleRows(),
                        solution.calculate(studied).total().unknownCategories().isEmpty()));
    }
}
