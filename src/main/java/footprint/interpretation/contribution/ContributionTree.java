package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A result as a tree of amount x factor, from its stages down to datasets and flows. */
public final class ContributionTree {
    /** Limits the tree, which repeats a shared supplier under each consumer and so can be far larger than the product system. */
    private static final int MOST_BRANCHES = 2000;

    private final Result result;
    private final ToDoubleFunction<Impacts> value;
    private final double least;
    private final List<Branch> branches = new ArrayList<>();

    public record Branch(int depth, double value, String text) {}

    /** So many units of a draw's target, and the score of one. */
    private record Line(Draw draw, double amount, double factor) {
        double value() {
            return amount * factor;
        }
    }

    /** Branches below the cut are merged. It is a share of the sum of the stages' absolute values. */
    public ContributionTree(Result result, ToDoubleFunction<Impacts> value, double cut) {
        this.result = result;
        this.value = value;
        least = cut
                * result.stages().values().stream()
                        .mapToDouble(value)
                        .map(Math::abs)
                        .sum();
    }

    public List<Branch> branches() {
        result.stages().forEach((stage, scores) -> {
            branches.add(new Branch(0, value.applyAsDouble(scores), Words.label(stage)));
            grow(1, Draw.bucketsOf(result, stage), result.product().referenceAmount(), new HashSet<>());
        });
        return branches;
    }

    private void grow(int depth, List<StageImpact> buckets, double level, Set<Node> above) {
        List<Line> lines = Draw.of(buckets).stream()
                .map(draw -> new Line(draw, level * draw.amount(), value.applyAsDouble(draw.factor())))
                .filter(line -> line.value() != 0)
                .sorted(Comparator.comparingDouble(line -> -Math.abs(line.value())))
                .toList();
        if (lines.size() == 1
                && lines.get(0).draw.isPassThrough()
                && above.add(lines.get(0).draw.exchange().target())) {
            grow(depth, lines.get(0).draw.suppliers(), lines.get(0).amount, above);
            above.remove(lines.get(0).draw.exchange().target());
            return;
        }
        int shown = 0;
        while (shown < lines.size()
                && branches.size() < MOST_BRANCHES
                && !(Math.abs(lines.get(shown).value()) < least)) {
            Line line = lines.get(shown++);
            Node target = line.draw.exchange().target();
            boolean loops = !above.add(target);
            branches.add(new Branch(depth, line.value(), describe(line) + (loops ? " (a loop; see above)" : "")));
            if (!loops) {
                if (target.kind() != Node.Kind.DATASET && depth < MOST_BRANCHES / 10) {
                    grow(depth + 1, line.draw.suppliers(), line.amount, above);
                }
                above.remove(target);
            }
        }
        if (shown < lines.size()) {
            branches.add(new Branch(
                    depth,
                    lines.stream().skip(shown).mapToDouble(Line::value).sum(),
                    Words.count(lines.size() - shown, "smaller line")));
        }
    }

    private static String describe(Line line) {
        Exchange exchange = line.draw.exchange();
        Node target = exchange.target();
        return "%s: %s x %s  [%s%s%s]"
                .formatted(
                        Draw.nameOf(target),
                        (Words.rounded(exchange.shown(line.amount)) + " " + exchange.shownUnit()).strip(),
                        Double.isNaN(line.factor) ? "unknown" : Words.rounded(line.factor / exchange.shown(1)),
                        line.draw.cell(),
                        line.draw.rule().isEmpty() ? "" : "; " + line.draw.rule(),
                        target.kind() == Node.Kind.DATASET ? "; factor from " + target.source() : "");
    }
}
