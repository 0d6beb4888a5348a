package footprint.interpretation.contribution;

import footprint.basics.problem.Words;
import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.input.rows.Entry;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/** A result as a tree of amount x factor, from its stages down to datasets and flows. */
public final class Tree {
    /** A tree of shared components can be far larger than their network. */
    private static final int MOST_BRANCHES = 2000;

    private final Result result;
    private final ToDoubleFunction<double[]> value;
    private final double least;
    private final List<Branch> branches = new ArrayList<>();

    public record Branch(int depth, double value, String text) {}

    /** One line, with the accounts that it brings into the stage. */
    private record Draw(Node holder, Line line, double amount, List<Account> accounts, double factor) {
        double value() {
            return amount * factor;
        }
    }

    /** The cut is a share of the sum of the stages' absolute values. */
    public Tree(Result result, ToDoubleFunction<double[]> value, double cut) {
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
                    result.accounts().stream()
                            .filter(account -> account.slot().stage() == stage)
                            .toList(),
                    result.product().referenceAmount(),
                    new HashSet<>());
        });
        return branches;
    }

    private void grow(int depth, List<Account> accounts, double level, Set<Node> above) {
        var byLine = new LinkedHashMap<List<Object>, List<Account.Take>>();
        accounts.forEach(account -> account.takes()
                .forEach(take -> byLine.computeIfAbsent(List.of(take.line()), line -> new ArrayList<>())
                        .add(take)));
        List<Draw> draws = byLine.values().stream()
                .map(takes -> draw(accounts.get(0).node(), takes, level))
                .filter(draw -> draw.value() != 0)
                .sorted(Comparator.comparingDouble(draw -> -Math.abs(draw.value())))
                .toList();
        if (draws.size() == 1
                && isPlain(draws.get(0))
                && above.add(draws.get(0).line.target())) {
            grow(depth, draws.get(0).accounts, draws.get(0).amount, above);
            above.remove(draws.get(0).line.target());
            return;
        }
        int shown = 0;
        while (shown < draws.size()
                && branches.size() < MOST_BRANCHES
                && !(Math.abs(draws.get(shown).value()) < least)) {
            Draw draw = draws.get(shown++);
            Node target = draw.line.target();
            boolean loops = !above.add(target);
            branches.add(new Branch(depth, draw.value(), describe(draw) + (loops ? " (a loop; see above)" : "")));
            if (!loops) {
                if (target.kind() != Node.Kind.DATASET && depth < MOST_BRANCHES / 10) {
                    grow(depth + 1, draw.accounts, draw.amount, above);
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

    /** Twin rows give equal lines, whose takes name each account once for each twin. */
    private Draw draw(Node holder, List<Account.Take> takes, double level) {
        List<Account> suppliers =
                takes.stream().map(Account.Take::supplier).distinct().toList();
        Line line = takes.get(0).line();
        return new Draw(
                holder,
                line,
                level * line.amount() * takes.size() / suppliers.size(),
                suppliers,
                suppliers.stream().map(Account::scores).mapToDouble(value).sum());
    }

    /** An item's only maker says nothing that the next level does not. */
    private static boolean isPlain(Draw draw) {
        return draw.line.amount() == 1
                && (draw.line.target().kind() == Node.Kind.OUTPUT
                        || draw.line.target().kind() == Node.Kind.RECIPE
                        || draw.holder.kind() == Node.Kind.DELIVERED);
    }

    private static String describe(Draw draw) {
        Node target = draw.line.target();
        Entry row = draw.line.origin();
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
                        row == null ? draw.holder.source() : row.figureCell(),
                        draw.line.basis() == null ? "" : "; " + draw.line.basis(),
                        target.kind() == Node.Kind.DATASET ? "; factor from " + target.source() : "");
    }
}
