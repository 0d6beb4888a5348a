package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Solution;
import footprint.input.rows.Stage;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one node differs between two runs, in base units. Exchanges are matched by what they draw on and why, so that moving a
 * row or changing its unit is no change.
 *
 * @param changes what the changes in the node's own exchanges and scores add to each stage bucket
 * @param matches the exchanges that both runs have, with the mean of their amounts
 */
public record NodeDifference(List<Change> changes, List<Matched> matches) {
    /** Sums of the same figures in another order or unit differ by about 1e-16. */
    private static final double NOISE = 1e-12;

    record Change(StageBucket bucket, Cause cause, Impacts scores) {}

    record Matched(Node before, Node after, double amount, StageRouting routing) {}

    /** A node in one run. */
    record Side(Node node, Solution solution, List<Exchange> exchanges) {
        Side(Node node, Solution solution) {
            this(node, solution, solution.exchangesOf(node));
        }

        double amount(Exchange exchange) {
            return exchange.amount() * size(exchange.target()) / size(node);
        }

        Impacts scores(Node target, StageBucket bucket) {
            return solution.scoresOf(target, bucket).times(1 / size(target));
        }

        Impacts ownScores() {
            return Objects.requireNonNullElse(node.scores(), Impacts.ZERO).times(1 / size(node));
        }
    }

    static double size(Node node) {
        return node.measure().unit().size();
    }

    static String keyOf(Node node) {
        return node.kind() + " " + Words.key(node.id());
    }

    static boolean isSame(double one, double other) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= NOISE * Math.max(Math.abs(one), Math.abs(other));
    }

    static boolean isSame(Impacts one, Impacts other) {
        return isSame(one.toArray(), other.toArray());
    }

    public static boolean isSame(double[] one, double[] other) {
        return IntStream.range(0, one.length).allMatch(i -> isSame(one[i], other[i]));
    }

    static NodeDifference of(Side before, Side after, Causes causes) {
        var difference = new NodeDifference(new ArrayList<>(0), new ArrayList<>());
        List<List<Exchange>> rest = difference.matchUnchanged(before, after);
        var groups = new LinkedHashMap<List<Object>, List<List<Exchange>>>();
        for (Side side : List.of(before, after)) {
            for (Exchange exchange : rest.get(side == before ? 0 : 1)) {
                Object why = reasonOf(exchange.basis());
                groups.computeIfAbsent(
                                List.of(keyOf(exchange.target()), exchange.routing(), why),
                                key -> List.of(new ArrayList<>(1), new ArrayList<>(1)))
                        .get(side == before ? 0 : 1)
                        .add(exchange);
            }
        }
        groups.values().forEach(group -> difference.compare(before, group.get(0), after, group.get(1), causes));
        if (!before.node.has(Stage.USE) || !after.node.has(Stage.USE)) {
            difference.endAtCustomer(before, after);
        }
        if (!isSame(before.ownScores(), after.ownScores())) {
            difference.changes.add(new Change(
                    StageBucket.SUPPLIED,
                    causes.ofScores(before.node, after.node),
                    after.ownScores().minus(before.ownScores())));
        }
        return difference;
    }

    /**
     * Matches the exchanges with each target where all of those are as they were, which most are. Returns the others of each side.
     * Exchanges are sorted by target, so this needs no table.
     */
    private List<List<Exchange>> matchUnchanged(Side before, Side after) {
        List<Exchange> old = before.exchanges;
        List<Exchange> now = after.exchanges;
        List<List<Exchange>> rest = List.of(new ArrayList<>(), new ArrayList<>());
        int from = 0;
        int start = 0;
        while (from < old.size() && start < now.size()) {
            int order =
                    Node.ORDER.compare(old.get(from).target(), now.get(start).target());
            List<Exchange> was = old.subList(from, order > 0 ? from : endOfTarget(old, from));
            List<Exchange> is = now.subList(start, order < 0 ? start : endOfTarget(now, start));
            if (areAlike(was, is) && size(before.node) == size(after.node)) {
                matchAll(was.get(0).target(), is, after);
            } else {
                rest.get(0).addAll(was);
                rest.get(1).addAll(is);
            }
            from += was.size();
            start += is.size();
        }
        rest.get(0).addAll(old.subList(from, old.size()));
        rest.get(1).addAll(now.subList(start, now.size()));
        return rest;
    }

    private static int endOfTarget(List<Exchange> exchanges, int start) {
        int end = start + 1;
        while (end < exchanges.size()
                && exchanges.get(end).target() == exchanges.get(start).target()) {
            end++;
        }
        return end;
    }

    private static boolean areAlike(List<Exchange> old, List<Exchange> now) {
        boolean alike = old.size() == now.size()
                && size(old.get(0).target()) == size(now.get(0).target());
        for (int i = 0; alike && i < old.size(); i++) {
            alike = old.get(i).amount() == now.get(i).amount()
                    && old.get(i).routing().equals(now.get(i).routing());
        }
        return alike;
    }

    /** One match for each routing. */
    private void matchAll(Node oldTarget, List<Exchange> exchanges, Side side) {
        int first = matches.size();
        for (Exchange exchange : exchanges) {
            int at = first;
            while (at < matches.size() && !matches.get(at).routing.equals(exchange.routing())) {
                at++;
            }
            if (at == matches.size()) {
                matches.add(new Matched(oldTarget, exchange.target(), side.amount(exchange), exchange.routing()));
            } else {
                matches.set(
                        at,
                        new Matched(
                                oldTarget,
                                exchange.target(),
                                matches.get(at).amount + side.amount(exchange),
                                exchange.routing()));
            }
        }
    }

    private static boolean holds(@Nullable Node target, StageRouting.Move move) {
        return target != null && target.holds(move.from());
    }

    private void compare(Side before, List<Exchange> old, Side after, List<Exchange> now, Causes causes) {
        Node oldTarget = old.isEmpty() ? null : old.get(0).target();
        Node newTarget = now.isEmpty() ? null : now.get(0).target();
        if (oldTarget != null && newTarget != null) {
            double was = old.stream().mapToDouble(before::amount).sum();
            double is = now.stream().mapToDouble(after::amount).sum();
            matches.add(
                    new Matched(oldTarget, newTarget, (was + is) / 2, now.get(0).routing()));
            if (isSame(was, is)) {
                return;
            }
            old.removeIf(exchange -> now.stream()
                    .filter(other -> isSame(before.amount(exchange), after.amount(other)))
                    .findFirst()
                    .map(now::remove)
                    .orElse(false));
        }
        while (!old.isEmpty() || !now.isEmpty()) {
            Exchange is = now.isEmpty() ? null : now.remove(0);
            Exchange was = old.isEmpty()
                    ? null
                    : old.remove(IntStream.range(0, old.size())
                            .filter(i -> is != null
                                    && Causes.cellOf(before.node, old.get(i)).equals(Causes.cellOf(after.node, is)))
                            .findFirst()
                            .orElse(0));
            double difference = (is == null ? 0 : after.amount(is)) - (was == null ? 0 : before.amount(was));
            Cause cause = causes.ofExchanges(before.node, was, after.node, is);
            for (StageRouting.Move move :
                    requireNonNull(is == null ? was : is).routing().moves()) {
                if (!holds(oldTarget, move) && !holds(newTarget, move)) {
                    continue;
                }
                Impacts scores = Impacts.ZERO;
                double part = oldTarget != null && newTarget != null ? difference / 2 : difference;
                if (oldTarget != null) {
                    scores = scores.plus(part, before.scores(oldTarget, move.from()));
                }
                if (newTarget != null) {
                    scores = scores.plus(part, after.scores(newTarget, move.from()));
                }
                if (!scores.isZero() && difference != 0) {
                    changes.add(new Change(move.to(), cause, scores));
                }
            }
        }
    }

    /**
     * An intermediate has no use or end of life. If the node is one in either run, any difference in those two stages is put
     * down to the product's kind.
     */
    private void endAtCustomer(Side before, Side after) {
        List<StageBucket> lacking = List.of(StageBucket.USE, StageBucket.END_OF_LIFE);
        changes.removeIf(change -> lacking.contains(change.bucket));
        matches.replaceAll(matched -> new Matched(
                matched.before,
                matched.after,
                matched.amount,
                new StageRouting(matched.routing.moves().stream()
                        .filter(move -> !lacking.contains(move.to()))
                        .toList())));
        lacking.forEach(bucket -> changes.add(new Change(
                bucket,
                Causes.ofKind(after.node.source()),
                after.scores(after.node, bucket).minus(before.scores(before.node, bucket)))));
    }

    /** What must be the same for two exchanges to be one that has changed. It can only be what a kept run stores. */
    private static Object reasonOf(@Nullable Basis basis) {
        if (basis == null) {
            return "";
        }
        return switch (basis.kind()) {
            // A share of 1 is an allocation too, so that a new co-product shows as one.
            case OUTPUT -> Basis.Kind.ALLOCATION;
            case BILL -> "";
            case RULE -> List.of(basis.section(), basis.text());
            default -> basis.kind();
        };
    }
}
