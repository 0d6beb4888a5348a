package footprint.app.export;

import static java.util.Objects.requireNonNull;

import footprint.app.pipeline.Portfolio;
import footprint.basics.problem.Failure;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Groups;
import footprint.impact.organisation.LeafDemand;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.interpretation.Assessor;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import footprint.output.export.Exported;
import footprint.output.ilcd.Exporter;
import footprint.output.query.KeptRun;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Works products and groups out again from the input, for the exports that a run does not write. Each must still be as the run published it. */
public final class Exports {
    private final Assessor assessor;
    private final KeptRun run;
    private final Exporter exporter;

    /** A subject whole, and up to the gate. */
    private record Subject(Calculable whole, Calculable upToGate) {}

    /** The portfolio's model must hold the products that are asked for, and all members of such groups. */
    public Exports(Portfolio portfolio, KeptRun run) {
        assessor = portfolio.assessor();
        this.run = run;
        exporter = Exporter.of(assessor, assessor.method(), portfolio.settings().discloseInputs());
    }

    public Exporter exporter() {
        return exporter;
    }

    /** The id is that of a product or group with a result in the run. */
    public Exported of(String id, boolean atGate) {
        Supplier<Failure> changed = () -> new Failure(
                "The input has changed the result of '%s' since the latest run. Run again, so that what you send is what was published."
                        .formatted(id));
        Subject subject = product(Words.key(id))
                .map(Exports::subjectOf)
                .or(() -> group(Words.key(id)))
                .orElseThrow(changed);
        Result now = subject.whole.in(assessor.solutions());
        if (!run.result(id)
                .filter(published ->
                        published.status() == now.status() && published.total().agreesWith(now.total()))
                .isPresent()) {
            throw changed.get();
        }
        return Exported.of(subject.whole, atGate ? subject.upToGate : null, exporter, assessor)
                .orElseThrow(changed);
    }

    private Optional<StudiedProduct> product(String key) {
        return assessor.solutions().leading().product(key);
    }

    private static Subject subjectOf(StudiedProduct product) {
        return new Subject(
                Calculable.of(product),
                solutions ->
                        solutions.of(Solutions.Variant.of(product.product())).upToGate(product));
    }

    private Optional<Subject> group(String key) {
        InventoryModel model = assessor.model();
        Map<String, StudiedProduct> members = model.system().products().stream()
                .filter(product ->
                        Words.key(product.product().details().group()).equals(key))
                .collect(Collectors.toMap(
                        StudiedProduct::key, Function.identity(), (one, other) -> one, LinkedHashMap::new));
        return Groups.of(
                        List.copyOf(members.values()),
                        model.system(),
                        new LeafDemand(),
                        model.operations().sales(),
                        new Problems())
                .stream()
                .findFirst()
                .map(group -> {
                    FinalDemand whole = group.demand();
                    var made = new FinalDemand(
                            whole.name(),
                            group.members().stream()
                                    .map(member -> {
                                        StudiedProduct product = requireNonNull(members.get(member.key()));
                                        return new FinalDemand.Term(
                                                product.item(),
                                                member.amount(),
                                                StageRouting.UP_TO_GATE,
                                                Solutions.Variant.of(product.product()),
                                                product.product());
                                    })
                                    .toList(),
                            whole.flags(),
                            whole.year());
                    return new Subject(whole, solutions -> made.in(solutions).withStagesUpToGate());
                });
    }
}
