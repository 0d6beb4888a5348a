package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.UseMarks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows a plan: sums up each bucket from its suppliers, and solves only the loops as linear systems. */
final class Solver {
    private Solver() {}

    /**
     * Solves the plan's shared nodes.
     *
     * @param atGate whether to take the exchanges' amounts for intermediates
     * @param number orders this solution among others whose results are added together
     */
    static Solution solve(SolvePlan plan, Amounts amounts, boolean atGate, int number) {
        var linking = new StageLinks(plan, amounts, atGate);
        List<@Nullable StageImpact[]> shared =
                plan.system.shared().stream().map(StageLinks::open).toList();
        plan.system
                .shared()
                .forEach(node -> linking.connect(node, shared.get(node.place()), target -> shared.get(target.place())));
        var problems = new ArrayList<Problem>();
        int rank = 0;
        var steps = new ArrayList<List<StageImpact>>(plan.steps.size());
        for (List<SolvePlan.Position> step : plan.steps) {
            List<StageImpact> members = step.stream()
                    .map(position -> requireNonNull(shared.get(position.node().place())[
                            position.bucket().ordinal()]))
                    .toList();
            for (StageImpact member : members) {
                member.solutionNumber = number;
                member.rank = rank++;
            }
            steps.add(members);
        }
        steps.forEach(members -> settle(members, plan.system.use()).ifPresent(problems::add));
        return new Solution(linking, shared, List.copyOf(problems));
    }

    /** Solves one step, which is a single bucket or a loop. Returns a problem if the loop has no solution. */
    private static Optional<Problem> settle(List<StageImpact> members, UseMarks use) {
        boolean isLoop = false;
        for (StageImpact member : members) {
            isLoop |= !member.sumUp(members.get(0).rank);
        }
        if (!isLoop) {
            return Optional.empty();
        }
        var loop = new Loop(members);
        Optional<Problem> impossible = loop.solve() ? Optional.empty() : Optional.of(impossible(members));
        DataFlags flags = members.stream()
                .map(StageImpact::flags)
                .reduce(DataFlags.NONE, DataFlags::and)
                .and(impossible
                        .map(problem -> DataFlags.errorAt(problem.cell()))
                        .orElse(DataFlags.NONE));
        for (StageImpact member : members) {
            member.flags = flags;
            member.loop = loop;
        }
        return impossible.map(problem ->
                members.stream().anyMatch(member -> use.isUsed(member.node())) ? problem : problem.asWarning());
    }

    /** Names the loop at one of the user's own amounts if it has one, since that is what the user can correct. */
    private static Problem impossible(List<StageImpact> members) {
        var closing = new TreeMap<Cell, String>();
        members.forEach(member -> member.links.stream()
                .filter(link -> link.supplier().rank >= members.get(0).rank)
                .forEach(link -> {
                    InputRow row = link.exchange().origin();
                    closing.put(
                            row == null ? member.node().source() : row.figureCell(),
                            row instanceof ExchangeRow stated ? Words.figure(stated.amount()) : "");
                }));
        var place = closing.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .findFirst()
                .orElse(closing.firstEntry());
        return Problem.error(
                "impossible-loop",
                place.getKey(),
                place.getValue(),
                "This loop consumes as much as it makes, or more, so it has no footprint: %s. Check that its inputs and outputs are for the same quantity and unit."
                        .formatted(Words.some(members.stream()
                                .map(member -> member.node().id())
                                .distinct()
                                .toList())));
    }
}
