package footprint.interpretation.contribution;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.impact.solve.Trace;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.Disclosure;
import footprint.standards.api.ResultLayout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A result by its standard's own layout. A part that has no line is left out, not shown as zero. */
public record Breakdown(Result result, ResultLayout layout) {
    public List<BreakdownRow> parts(List<Disclosure.OtherUnit> otherUnits) {
        var inside = new HashMap<String, double[]>();
        var beside = new HashMap<String, double[]>();
        result.stageImpacts().forEach(impact -> split(impact, inside));
        result.solution().stageImpactsOf(result.studied().node()).stream()
                .filter(impact -> impact.bucket() == StageBucket.BESIDE
                        || impact.bucket() == StageBucket.CREDITS
                                && !result.product().isIntermediate())
                .forEach(impact -> split(impact, beside));
        var parts = new ArrayList<BreakdownRow>();
        layout.parts().stream()
                .filter(inside::containsKey)
                .forEach(name -> parts.add(
                        new BreakdownRow(BreakdownRow.Kind.PART, name, requireNonNull(inside.get(name)), "")));
        layout.sums()
                .forEach((name, members) -> members.stream()
                        .map(inside::get)
                        .filter(Objects::nonNull)
                        .reduce(Scores::sum)
                        .ifPresent(sum -> parts.add(new BreakdownRow(BreakdownRow.Kind.SUM, name, sum, ""))));
        parts.add(new BreakdownRow(BreakdownRow.Kind.SUM, "total", result.total(), ""));
        layout.parts().stream()
                .filter(beside::containsKey)
                .forEach(name -> parts.add(new BreakdownRow(
                        BreakdownRow.Kind.BESIDE, name, requireNonNull(beside.get(name)), "Outside the total")));
        for (Disclosure.OtherUnit unit : otherUnits) {
            boolean absent = unit.inOneUnit() == 0;
            parts.add(new BreakdownRow(
                    BreakdownRow.Kind.PER,
                    unit.name(),
                    absent
                            ? Scores.unknown()
                            : Scores.times(
                                    1 / (unit.inOneUnit() * result.product().referenceAmount()), result.total()),
                    absent ? "not applicable" : "Carries the whole burden; do not add"));
        }
        return parts;
    }

    private void split(StageImpact root, Map<String, double[]> sums) {
        Stage stage = root.bucket().stage();
        new Trace(
                        step -> {
                            double[] scores = step.opened()
                                    ? step.supplier().own()
                                    : step.supplier().flags().error() == null
                                            ? step.supplier().scores()
                                            : Scores.unknown();
                            if (scores != null
                                    && step.supplier().node().kind() != Node.Kind.NOTE
                                    && (!step.supplier().links().isEmpty()
                                            || step.supplier().own() != null)) {
                                Scores.add(
                                        sums.computeIfAbsent(
                                                partOf(stage, step.exchange(), true)
                                                        .orElseThrow(),
                                                name -> Scores.zero()),
                                        step.amount(),
                                        scores);
                            }
                        },
                        link -> partOf(
                                        stage,
                                        link.exchange(),
                                        link.supplier().links().isEmpty())
                                .isEmpty())
                .demand(root, result.product().referenceAmount())
                .run();
    }

    private Optional<String> partOf(Stage stage, Exchange exchange, boolean bare) {
        Basis basis = exchange.basis();
        Node target = exchange.target();
        InputRow.WithAttributes row = exchange.origin() instanceof InputRow.WithAttributes booked
                        && target.kind() != Node.Kind.NOTE
                        && target != result.studied().item()
                ? booked
                : null;
        String named = basis != null && !basis.part().isEmpty()
                ? basis.part()
                : row == null ? "" : row.attributes().module();
        // What an input's materials become is no part of the module in which it was bought.
        if (layout.parts().contains(named)
                && layout.modules()
                        .getOrDefault(named, Optional.of(stage))
                        .filter(own -> own == stage || own.isUpToGate() && stage.isUpToGate())
                        .isPresent()) {
            return Optional.of(named);
        }
        return layout.partOf(new ResultLayout.Contribution(
                stage,
                row,
                basis == null ? "" : basis.text() + " " + target.id(),
                target.measure().unit().dimension(),
                target.kind() == Node.Kind.FLOW,
                bare
                        || target.kind() == Node.Kind.DATASET
                        || target.kind() == Node.Kind.FLOW
                        || target.kind() == Node.Kind.ROLE));
    }
}
