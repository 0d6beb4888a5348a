package footprint.interpretation.contribution;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Scores;
import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.impact.solve.Trace;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A result by its standard's own layout. A part that has no line is left out, not shown as zero. */
public record Breakdown(Result result, Layout layout) {
    public List<Part> parts(List<Disclosure.OtherUnit> otherUnits) {
        var inside = new HashMap<String, double[]>();
        var beside = new HashMap<String, double[]>();
        result.accounts().forEach(account -> split(account, inside));
        result.solution().accountsOf(result.listed().node()).stream()
                .filter(account -> account.slot() == Slot.BESIDE
                        || account.slot() == Slot.CREDITS && !result.product().isIntermediate())
                .forEach(account -> split(account, beside));
        var parts = new ArrayList<Part>();
        layout.parts().stream()
                .filter(inside::containsKey)
                .forEach(name -> parts.add(new Part(Part.Kind.PART, name, requireNonNull(inside.get(name)), "")));
        layout.sums()
                .forEach((name, members) -> members.stream()
                        .map(inside::get)
                        .filter(Objects::nonNull)
                        .reduce(Scores::sum)
                        .ifPresent(sum -> parts.add(new Part(Part.Kind.SUM, name, sum, ""))));
        parts.add(new Part(Part.Kind.SUM, "total", result.total(), ""));
        layout.parts().stream()
                .filter(beside::containsKey)
                .forEach(name -> parts.add(
                        new Part(Part.Kind.BESIDE, name, requireNonNull(beside.get(name)), "Outside the total")));
        for (Disclosure.OtherUnit unit : otherUnits) {
            boolean absent = unit.inOneUnit() == 0;
            parts.add(new Part(
                    Part.Kind.PER,
                    unit.name(),
                    absent
                            ? Scores.unknown()
                            : Scores.times(
                                    1 / (unit.inOneUnit() * result.product().referenceAmount()), result.total()),
                    absent ? "not applicable" : "Carries the whole burden; do not add"));
        }
        return parts;
    }

    private void split(Account root, Map<String, double[]> sums) {
        Stage stage = root.slot().stage();
        new Trace(
                        step -> {
                            double[] scores = step.opened()
                                    ? step.supplier().own()
                                    : step.supplier().caveat().error() == null
                                            ? step.supplier().scores()
                                            : Scores.unknown();
                            if (scores != null
                                    && step.supplier().node().kind() != Node.Kind.NOTE
                                    && (!step.supplier().takes().isEmpty()
                                            || step.supplier().own() != null)) {
                                Scores.add(
                                        sums.computeIfAbsent(
                                                partOf(stage, step.line(), true).orElseThrow(), name -> Scores.zero()),
                                        step.amount(),
                                        scores);
                            }
                        },
                        take -> partOf(
                                        stage,
                                        take.line(),
                                        take.supplier().takes().isEmpty())
                                .isEmpty())
                .demand(root, result.product().referenceAmount())
                .run();
    }

    private Optional<String> partOf(Stage stage, Line line, boolean bare) {
        Basis basis = line.basis();
        Node target = line.target();
        Entry.Booked row = line.origin() instanceof Entry.Booked booked
                        && target.kind() != Node.Kind.NOTE
                        && target != result.listed().item()
                ? booked
                : null;
        String named = basis != null && !basis.part().isEmpty()
                ? basis.part()
                : row == null ? "" : row.terms().module();
        // What an input's materials become is no part of the module in which it was bought.
        if (layout.parts().contains(named)
                && layout.modules()
                        .getOrDefault(named, Optional.of(stage))
                        .filter(own -> own == stage || own.isUpToGate() && stage.isUpToGate())
                        .isPresent()) {
            return Optional.of(named);
        }
        return layout.partOf(new Layout.Piece(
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
