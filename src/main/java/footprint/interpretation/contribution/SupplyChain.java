package footprint.interpretation.contribution;

import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.input.rows.Stage;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A result's single score as it flows through stages, items and datasets. The makers of an item are merged, so that the picture stays small. */
public final class SupplyChain {
    private static final double LEAST_SHARE = 0.02;
    private static final Set<Node.Kind> HIDDEN =
            Set.of(Node.Kind.DELIVERED, Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS, Node.Kind.ROLE);

    private final Method method;
    private final Result result;
    private final double total;
    private final List<Strand> strands = new ArrayList<>();

    /** The parent is a place in the list, or -1 for the product itself. */
    public record Strand(int parent, Stage stage, String name, double share) {}

    private SupplyChain(Result result, Method method) {
        this.result = result;
        this.method = method;
        total = Math.abs(method.singleScore(result.total()));
    }

    /** The depth counts the levels below the stages. Credits are left out. */
    public static List<Strand> of(Result result, Method method, int depth) {
        var chain = new SupplyChain(result, method);
        chain.strands.add(new Strand(-1, Stage.RAW_MATERIALS, result.product().title(), 1));
        for (Stage stage : chain.total > 0 ? result.stages().keySet() : Set.<Stage>of()) {
            var levels = new LinkedHashMap<Account, Double>();
            result.accounts().stream()
                    .filter(account -> account.slot().stage() == stage)
                    .forEach(account -> levels.put(account, result.product().referenceAmount()));
            chain.add(0, stage, Words.label(stage), levels, depth);
        }
        return chain.strands;
    }

    private double share(Map<Account, Double> levels) {
        return levels.entrySet().stream()
                        .mapToDouble(level -> level.getValue()
                                * method.singleScore(level.getKey().scores()))
                        .sum()
                / total;
    }

    private void add(int parent, Stage stage, String name, Map<Account, Double> levels, int depth) {
        if (!(share(levels) > 0)) {
            return;
        }
        strands.add(new Strand(parent, stage, name, share(levels)));
        int self = strands.size() - 1;
        var inputs = new LinkedHashMap<String, Map<Account, Double>>();
        levels.forEach((account, level) -> {
            if (depth > 0 && account.node().kind() != Node.Kind.DATASET) {
                collect(account, level, inputs);
            }
        });
        double small = 0;
        for (var input : inputs.entrySet().stream()
                .sorted(Comparator.comparingDouble(entry -> -share(entry.getValue())))
                .toList()) {
            if (share(input.getValue()) >= LEAST_SHARE) {
                add(self, stage, input.getKey(), input.getValue(), depth - 1);
            } else {
                small += Math.max(0, share(input.getValue()));
            }
        }
        if (small > 0 && strands.size() - 1 > self) {
            strands.add(new Strand(self, stage, "other", small));
        }
    }

    private void collect(Account account, double level, Map<String, Map<Account, Double>> inputs) {
        for (Account.Take take : account.takes()) {
            Node node = take.supplier().node();
            if (HIDDEN.contains(node.kind()) || account.node().kind() == Node.Kind.DELIVERED) {
                collect(take.supplier(), level * take.line().amount(), inputs);
            } else {
                inputs.computeIfAbsent(
                                node.kind() == Node.Kind.OVERHEADS ? "overheads of " + node.name() : node.name(),
                                name -> new LinkedHashMap<>())
                        .merge(take.supplier(), level * take.line().amount(), Double::sum);
            }
        }
    }
}
