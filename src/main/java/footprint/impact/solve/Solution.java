package footprint.impact.solve;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Problem;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StudiedProduct;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The solved shared nodes of a product system. It is only read, so products can be calculated on any thread. */
public final class Solution {
    private final StageLinks links;
    /** By the place of each shared node. */
    private final List<@Nullable StageImpact[]> shared;

    private final List<Problem> problems;

    Solution(StageLinks links, List<@Nullable StageImpact[]> shared, List<Problem> problems) {
        this.links = links;
        this.shared = shared;
        this.problems = problems;
    }

    public ProductSystem system() {
        return links.plan().system;
    }

    /** An error or warning for each loop that has no solution. */
    public List<Problem> problems() {
        return problems;
    }

    /** The same amounts solved again, with some links left out. */
    public Solution without(SolvePlan.Cut cut) {
        return Solver.solve(
                SolvePlan.of(links.plan().system, links.plan().standard, cut), links.amounts(), links.atGate(), 0);
    }

    public Impacts scoresOf(Node node, StageBucket bucket) {
        StageImpact impact = node.holds(bucket) ? bucketsOf(node)[bucket.ordinal()] : null;
        return impact == null ? Impacts.ZERO : impact.scores();
    }

    /** A node's exchanges, with the amounts that they have in this solution. */
    public List<Exchange> exchangesOf(Node node) {
        return links.exchangesOf(node);
    }

    /**
     * A node's impacts by bucket. A product that no other node uses is not stored, but summed here from its solved
     * suppliers.
     */
    public List<StageImpact> stageImpactsOf(Node node) {
        var held = new ArrayList<StageImpact>();
        for (StageImpact impact : bucketsOf(node)) {
            if (impact != null) {
                held.add(impact);
            }
        }
        return held;
    }

    private @Nullable StageImpact[] bucketsOf(Node node) {
        if (node.isShared()) {
            return shared.get(node.place());
        }
        @Nullable StageImpact[] buckets = StageLinks.open(node);
        var unshared = new IdentityHashMap<Node, @Nullable StageImpact[]>(1);
        links.connect(
                node,
                buckets,
                target -> target.isShared()
                        ? shared.get(target.place())
                        : unshared.computeIfAbsent(target, this::bucketsOf));
        for (StageImpact impact : buckets) {
            if (impact != null) {
                impact.sumUp();
            }
        }
        return buckets;
    }

    public Optional<StudiedProduct> product(String key) {
        return links.plan().system.products().stream()
                .filter(studied -> studied.key().equals(key))
                .findFirst();
    }

    public Result calculate(StudiedProduct studied) {
        return Result.of(
                studied,
                stageImpactsOf(studied.node()).stream()
                        .filter(impact -> studied.node().has(impact.bucket().stage()))
                        .toList(),
                this);
    }

    /** One of a product's own units as it leaves the factory: its raw materials and manufacturing, with no losses. */
    public Result upToGate(StudiedProduct studied) {
        Result made = calculate(studied.asMade());
        return made.isWithheld()
                ? made
                : Result.of(
                                made.studied(),
                                made.stageImpacts().stream()
                                        .filter(impact ->
                                                impact.bucket().stage().isUpToGate())
                                        .toList(),
                                this)
                        .withStagesUpToGate();
    }

    /** What one unit of an exchange's target brings to a buyer: its burdens up to the gate, and any delivery. */
    public Impacts broughtPerUnit(Exchange exchange) {
        var sum = new Impacts.Sum();
        for (StageImpact impact : stageImpactsOf(exchange.target())) {
            exchange.routing().moves().stream()
                    .filter(move -> move.from() == impact.bucket() && move.to().compareTo(StageBucket.SUPPLIED) <= 0)
                    .forEach(move -> sum.add(1, impact.scores));
        }
        return sum.total();
    }

    public DataFlags flagsOf(Node node) {
        return stageImpactsOf(node).stream().map(StageImpact::flags).reduce(DataFlags.NONE, DataFlags::and);
    }
}
