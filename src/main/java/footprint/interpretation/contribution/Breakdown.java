package footprint.interpretation.contribution;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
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

/**
 * Splits a result into the parts or modules that its standard prescribes. A part with no exchange is left out, not
 * shown as zero.
 */
public record Breakdown(Result result, ResultLayout layout) {
    public List<BreakdownRow> parts(List<Disclosure.OtherUnit> otherUnits) {
        var inside = new HashMap<String, Impacts>();
        var beside = new HashMap<String, Impacts>();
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
                        .reduce(Impacts::plus)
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
                            ? Impacts.UNKNOWN
                            : result.total()
                                    .times(1
                                            / (unit.inOneUnit()
                                                    * result.product().referenceAmount())),
                    absent ? "not applicable" : "Carries the whole burden; do not add"));
        }
        return parts;
    }

    private void split(StageImpact root, Map<String, Impacts> sums) {
        Stage stage = root.bucket().stage();
        new Trace(
                        step -> {
                            StageImpact supplier = step.supplier();
                            Impacts scores = step.opened() ? supplier.own() : scoresUnlessWithheld(supplier);
                            if (scores != null
                                    && supplier.node().kind() != Node.Kind.NOTE
                                    && (!supplier.links().isEmpty() || supplier.own() != null)) {
                                sums.merge(
                                        partOf(stage, step.exchange(), true).orElseThrow(),
                                        scores.times(step.amount()),
                                        Impacts::plus);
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

    private static Impacts scoresUnlessWithheld(StageImpact impact) {
        return impact.flags().error() == null ? impact.scores() : Impacts.UNKNOWN;
    }

    private Optional<String> partOf(Stage stage, Exchange exchange, boolean bare) {
        Basis basis = exchange.basis();
        Node target = exchange.target();
        InputRow source = exchange.origin();
        InputRow.WithAttributes row = source instanceof InputRow.WithAttributes origin
                        && target.kind() != Node.Kind.NOTE
                        && target != result.studied().item()
                ? origin
                : null;
        String module = row == null ? "" : row.attributes().module();
        String named = basis != null && !basis.part().isEmpty() ? basis.part() : module;
        // A row's module applies only within that module's stage: an input's end of life does not count where it was
        // bought.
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
                source == null ? "" : source.id(),
                List.of(target.id(), target.name()),
                basis == null || basis.kind() == Basis.Kind.BILL ? Optional.empty() : Optional.of(target.id()),
                basis != null && basis.recovers(),
                target.measure().unit().dimension(),
                target.kind() == Node.Kind.FLOW,
                bare
                        || target.kind() == Node.Kind.DATASET
                        || target.kind() == Node.Kind.FLOW
                        || target.kind() == Node.Kind.ROLE));
    }
}
