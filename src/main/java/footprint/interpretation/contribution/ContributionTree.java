package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A result as a tree of amount x factor, from its stages down to datasets and flows. */
public final class ContributionTree {
    /**
     * Limits the tree, which repeats a shared supplier under each consumer and so can be far larger than the product
     * system.
     */
    private static final int MOST_BRANCHES = 2000;

    private final Result result;
    private final ToDoubleFunction<Impacts> value;
    private final double least;
    private final List<Branch> branches = new ArrayList<>();

    public record Branch(int depth, double value, String text) {}

    /**
     * One exchange, with the supplier's buckets that it passes on to the stage. The factor is their impact per unit.
     */
    private record Draw(
            Node consumer, Exchange exchange, double amount, List<StageImpact> stageImpacts, double factor) {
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
            grow(
                    1,
                    result.stageImpacts().stream()
                            .filter(impact -> impact.bucket().stage() == stage)
                            .toList(),
                    result.product().referenceAmount(),
                    new HashSet<>());
        });
        return branches;
    }

    private void grow(int depth, List<StageImpact> stageImpacts, double level, Set<Node> above) {
        var byExchange = new LinkedHashMap<List<Object>, List<StageImpact.Link>>();
        stageImpacts.forEach(impact -> impact.links()
                .forEach(link -> byExchange
                        .computeIfAbsent(List.of(link.exchange()), exchange -> new ArrayList<>())
                        .add(link)));
        List<Draw> draws = byExchange.values().stream()
                .map(links -> draw(stageImpacts.get(0).node(), links, level))
                .filter(draw -> draw.value() != 0)
                .sorted(Comparator.comparingDouble(draw -> -Math.abs(draw.value())))
                .toList();
        if (draws.size() == 1
                && isPassThrough(draws.get(0))
                && above.add(draws.get(0).exchange.target())) {
            grow(depth, draws.get(0).stageImpacts, draws.get(0).amount, above);
            above.remove(draws.get(0).exchange.target());
            return;
        }
        int shown = 0;
        while (shown < draws.size()
                && branches.size() < MOST_BRANCHES
                && !(Math.abs(draws.get(shown).value()) < least)) {
            Draw draw = draws.get(shown++);
            Node target = draw.exchange.target();
            boolean loops = !above.add(target);
            branches.add(new Branch(depth, draw.value(), describe(draw) + (loops ? " (a loop; see above)" : "")));
            if (!loops) {
                if (target.kind() != Node.Kind.DATASET && depth < MOST_BRANCHES / 10) {
                    grow(depth + 1, draw.stageImpacts, draw.amount, above);
                }
                above.remove(target);
            }
        }
        if (shown < draws.size()) {
            branches.add(new Branch(
                    depth,
                    draws.stream().skip(shown).mapToDouble(Draw::value).sum(),
                    Words.count(draws.size() - shown, "smaller line")));
        }
    }

    /**
     * Identical rows give equal exchanges, whose links repeat each supplier bucket. The number of such rows is
     * therefore links / suppliers.
     */
    private Draw draw(Node consumer, List<StageImpact.Link> links, double level) {
        List<StageImpact> suppliers =
                links.stream().map(StageImpact.Link::supplier).distinct().toList();
        Exchange exchange = links.get(0).exchange();
        return new Draw(
                consumer,
                exchange,
                level * exchange.amount() * links.size() / suppliers.size(),
                suppliers,
                suppliers.stream().map(StageImpact::scores).mapToDouble(value).sum());
    }

    /** Whether an exchange only passes one unit on, as from an item to its only maker. The tree skips such a level. */
    private static boolean isPassThrough(Draw draw) {
        return draw.exchange.amount() == 1
                && (draw.exchange.target().kind() == Node.Kind.OUTPUT
                        || draw.exchange.target().kind() == Node.Kind.RECIPE
                        || draw.consumer.kind() == Node.Kind.DELIVERED);
    }

    private static String describe(Draw draw) {
        Node target = draw.exchange.target();
        InputRow row = draw.exchange.origin();
        String what =
                switch (target.kind()) {
                    case TOTALS -> "totals of " + target.id();
                    case OVERHEADS -> "overheads of " + target.id();
                    case DATASET, FLOW -> target.name();
                    default -> target.id();
                };
        return "%s: %s x %s  [%s%s%s]"
                .formatted(
                        what,
                        (Words.rounded(draw.amount) + " " + target.measure().unit()).strip(),
                        Double.isNaN(draw.factor) ? "unknown" : Words.rounded(draw.factor),
                        row == null ? draw.consumer.source() : row.figureCell(),
                        draw.exchange.basis() == null ? "" : "; " + draw.exchange.basis(),
                        target.kind() == Node.Kind.DATASET ? "; factor from " + target.source() : "");
    }
}
