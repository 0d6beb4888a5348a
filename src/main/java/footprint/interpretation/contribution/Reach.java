package footprint.interpretation.contribution;

import footprint.impact.solve.Account;
import footprint.impact.solve.Result;
import footprint.impact.solve.Trace;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Every line of company data behind a result, and how much of each node the result needs. */
public record Reach(List<Use> uses, Map<Node, Double> levels) {
    /** The amount is in the target's unit, per reference amount. */
    public record Use(Node holder, Line line, double amount) {}

    /** A line is met once for each slot that it brings, and the levels of those are alike, so the largest stands for all. */
    public static Reach of(Result result) {
        var byAccount = new LinkedHashMap<Account, Double>();
        var trace = new Trace(
                node -> node.kind() != Node.Kind.DATASET,
                step -> byAccount.merge(step.supplier(), step.amount(), Double::sum));
        for (Account account : result.accounts()) {
            byAccount.merge(account, result.product().referenceAmount(), Double::sum);
            trace.demand(account, result.product().referenceAmount());
        }
        trace.run();
        var levels = new LinkedHashMap<Node, Double>();
        var uses = new LinkedHashMap<Line, Use>();
        byAccount.forEach((account, level) -> {
            levels.merge(account.node(), level, (one, other) -> Math.abs(one) >= Math.abs(other) ? one : other);
            for (Account.Take take :
                    account.node().kind() == Node.Kind.DATASET ? List.<Account.Take>of() : account.takes()) {
                uses.merge(
                        take.line(),
                        new Use(account.node(), take.line(), level * take.line().amount()),
                        (one, other) -> Math.abs(one.amount) >= Math.abs(other.amount) ? one : other);
            }
        });
        return new Reach(List.copyOf(uses.values()), levels);
    }
}
