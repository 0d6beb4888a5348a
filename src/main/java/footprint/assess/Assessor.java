package footprint.assess;

import footprint.ledger.Stage;
import footprint.link.Linked;
import footprint.method.Scores;
import footprint.network.Network;
import footprint.network.Slot;
import footprint.problem.Remark;
import footprint.rule.RuleSet;
import footprint.solve.Result;
import footprint.solve.Solutions;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Interprets one product after another. It is only read, so any thread may use it. */
public final class Assessor {
    private final Linked linked;
    private final Solutions solutions;
    private final RuleSet rules;
    private final Intermediates intermediates;

    public Assessor(Linked linked, Solutions solutions, RuleSet rules) {
        this.linked = linked;
        this.solutions = solutions;
        this.rules = rules;
        intermediates = new Intermediates(linked);
    }

    public Profile profile(Network.Listed listed) {
        Result result = solutions.calculate(listed);
        boolean intermediate = listed.product().isIntermediate();
        return new Profile(
                result,
                findings(result),
                intermediate && !result.isWithheld() ? intermediates.of(result) : List.of(),
                intermediate && !linked.materials().isEmpty()
                        ? solutions.standard().calculate(listed)
                        : null);
    }

    private List<Remark> findings(Result result) {
        List<Remark> carried = result.caveat().remarks();
        if (result.isWithheld()) {
            return carried;
        }
        var stages = EnumSet.noneOf(Stage.class);
        result.accounts().stream()
                .filter(account ->
                        account.slot() != Slot.SUPPLIED && !account.takes().isEmpty()
                                || !Arrays.equals(account.scores(), Scores.zero()))
                .forEach(account -> stages.add(account.slot().stage()));
        var bySubject = new TreeMap<Remark, Remark>(Remark.BY_SUBJECT);
        Stream.concat(
                        carried.stream(),
                        rules
                                .findings(new RuleSet.Study(
                                        result.product(),
                                        stages,
                                        result.listed().scenarios(),
                                        carried))
                                .stream())
                .sorted(Remark.WORST_FIRST)
                .forEach(remark -> bySubject.putIfAbsent(remark, remark));
        return List.copyOf(bySubject.values());
    }
}
