package footprint.output.query;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.value.Lazy;
import footprint.impact.solve.FlowTotals;
import footprint.impact.solve.ProcessContributions;
import footprint.impact.solve.Result;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.StandardId;
import footprint.input.table.Table;
import footprint.interpretation.contribution.ContributionTree;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.contribution.Hotspots;
import footprint.inventory.system.Node;
import footprint.inventory.system.UnitBasis;
import footprint.output.files.FormulasFile;
import footprint.output.files.ListedFindings;
import footprint.output.files.OrganisationChange;
import footprint.output.files.ProblemsFile;
import footprint.output.files.ResultsFile;
import footprint.output.history.Comparison;
import footprint.output.history.History;
import footprint.output.history.KeptDemand;
import footprint.output.history.Movement;
import footprint.output.history.Snapshot;
import footprint.output.history.VariableEdits;
import footprint.standards.api.Standard;
import footprint.standards.api.Standards;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/** Answers questions about a kept run from its own files, without its input. It writes nothing and takes no lock. */
public final class KeptRun {
    private final Path folder;
    private final Snapshot snapshot;
    private final Standards standards;
    private final Supplier<List<KeptDemand>> demands;

    private KeptRun(Path folder, Snapshot snapshot, Standards standards) {
        demands = new Lazy<>(() -> Uncheck.apply(KeptDemand::read, folder));
        this.folder = folder;
        this.snapshot = snapshot;
        this.standards = standards;
    }

    /** Empty for a run with no snapshot, such as a sampling plan, or with a damaged one. */
    public static Optional<KeptRun> open(History.Kept run, Standards standards) throws IOException {
        return Snapshot.of(run.folder(), standards.ids())
                .map(snapshot -> new KeptRun(run.folder(), snapshot, standards));
    }

    /** The ids of its products, its groups and the organisation. */
    public List<String> ids() {
        return Stream.concat(snapshot.keys().stream(), demands.get().stream().map(KeptDemand::id))
                .toList();
    }

    public Method weighting() {
        return snapshot.conditions().weighting();
    }

    /** What a result is for, which under sector rules may be a declared unit. */
    public String per(Result result) {
        InputRow.Product product = result.product();
        return demand(product.id()).map(KeptDemand::per).orElseGet(() -> {
            String amount = snapshot.per(Words.key(product.id()))
                    .or(() -> product.standard().equals(StandardId.PEF)
                            ? Optional.empty()
                            : ResultsFile.per(folder, product.id()))
                    .orElse(product.per());
            // A run of an earlier version did not keep how far the losses reach.
            return result.studied().node().kind() == Node.Kind.DELIVERED
                            && result.studied().basis() == UnitBasis.SOLD
                            && !snapshot.knowsLosses()
                    ? amount + " after losses"
                    : result.studied().basis().describe(amount);
        });
    }

    /** A group or the organisation, unless a product has that id. */
    public Optional<KeptDemand> demand(String id) {
        return snapshot.keys().contains(Words.key(id))
                ? Optional.empty()
                : demands.get().stream()
                        .filter(demand -> Words.key(demand.id()).equals(Words.key(id)))
                        .reduce((group, organisation) -> organisation);
    }

    /** Of a product, a group or the organisation. */
    public Optional<Result> result(String id) {
        return snapshot.keys().contains(Words.key(id))
                ? Optional.of(snapshot.result(Words.key(id)))
                : demand(id).map(demand -> demand.resultIn(snapshot));
    }

    public boolean has(String product) {
        return snapshot.keys().contains(Words.key(product)) || demand(product).isPresent();
    }

    /**
     * Empty if the run has no such product, group or organisation.
     *
     * @param cut branches below this fraction of the result are summed up
     */
    public Optional<Explanation> explain(String product, Score score, double cut) throws IOException {
        if (!has(product)) {
            return Optional.empty();
        }
        Result result = result(product).orElseThrow();
        if (result.isWithheld()) {
            Cell error = requireNonNull(result.flags().error());
            String note = demand(product).map(KeptDemand::note).orElse("");
            return Optional.of(new Explanation.Withheld(
                    result,
                    note.isEmpty()
                            ? ProblemsFile.inRowOf(folder, error)
                            : List.of(new ProblemsFile.Listed(error.address(), note))));
        }
        Method method = snapshot.conditions().weighting();
        Standard standard = standards.of(result.product().standard());
        var tree = new ContributionTree(result, impacts -> score.of(impacts, method), cut);
        var hotspots = new Hotspots(method, new FlowTotals(snapshot.system().shared()), standard.relevance());
        List<Finding> findings = findingsOf(result).stream()
                .sorted(Comparator.comparing(Finding::verdict).thenComparing(Finding::citation))
                .toList();
        return Optional.of(new Explanation.Calculated(
                result,
                standard,
                score.of(result.total(), method),
                tree.branches(),
                hotspots.withFlows(hotspots.of(result, Contributor.of(new ProcessContributions().of(result)))),
                findings,
                formulasBehind(result)));
    }

    /** A group has none. */
    public List<Finding> findingsOf(Result result) {
        String id = result.product().id();
        if (demand(id).isPresent()) {
            return demand(id).get().isOrganisation() ? ListedFindings.of(folder, id) : List.of();
        }
        return snapshot.findings(Words.key(id))
                .orElseGet(() -> Uncheck.apply(ListedFindings::withUnlisted, folder, id));
    }

    /** Those in the rows that the result draws on, and in any other row of the same activities. A parameter for all products may bear on any. */
    private List<CalculatedFigure> formulasBehind(Result result) {
        List<CalculatedFigure> all = FormulasFile.read(folder);
        if (all.isEmpty()) {
            return all;
        }
        var rows = new HashSet<Cell>();
        var ids = new HashSet<>(List.of("", "*", result.studied().key()));
        for (ForegroundDemand.Use use : ForegroundDemand.of(result).uses()) {
            Optional.ofNullable(use.exchange().origin())
                    .ifPresent(row -> rows.add(row.figureCell().startOfRow()));
            ids.add(Words.key(use.exchange().target().id()));
            ids.add(Words.key(use.exchange().target().name()));
        }
        return all.stream()
                .filter(figure -> rows.contains(figure.cell().startOfRow())
                        || ids.contains(Words.key(figure.id()))
                                && !figure.table().equals(Table.SCENARIOS.label()))
                .toList();
    }

    /**
     * What has moved since the older run: first the products that came or went, then the others by their relative change in the score.
     *
     * @param product the id of a product, a group or the organisation, or "" for all products and the organisation
     * @param mostCauses a product's smaller causes beyond this number are summed up
     */
    public List<Movement> differenceFrom(KeptRun older, String product, Score score, int mostCauses)
            throws IOException {
        if (!product.isEmpty()
                && !snapshot.keys().contains(Words.key(product))
                && !older.snapshot.keys().contains(Words.key(product))) {
            return (Words.key(product).equals(OrganisationDetails.ID)
                            ? OrganisationChange.between(older.folder, folder)
                            : GroupChange.between(older.demand(product), older.snapshot, demand(product), snapshot))
                    .map(movement -> withLargestCauses(movement, score, mostCauses)).stream()
                            .toList();
        }
        var comparison = new Comparison(
                older.snapshot,
                snapshot.conditions(),
                new Lazy<>(() -> snapshot.overheadKeys().editedSince(older.snapshot.overheadKeys())),
                new Lazy<>(() -> VariableEdits.between(FormulasFile.read(older.folder), FormulasFile.read(folder))));
        Predicate<String> asked = key -> product.isEmpty() || key.equals(Words.key(product));
        var moved = new ArrayList<>(List.copyOf(snapshot.keys()).parallelStream()
                .filter(asked)
                .flatMap(key -> comparison.of(snapshot.outline(key).orElseThrow(), () -> snapshot.result(key)).stream())
                .map(movement -> withLargestCauses(movement, score, mostCauses))
                .toList());
        moved.addAll(comparison.removed(asked.negate().or(snapshot.keys()::contains)));
        if (product.isEmpty()) {
            OrganisationChange.between(older.folder, folder)
                    .ifPresent(movement -> moved.add(withLargestCauses(movement, score, mostCauses)));
        }
        moved.sort(Comparator.comparingDouble(movement -> -sizeOf(movement, score)));
        return List.copyOf(moved);
    }

    private static Movement withLargestCauses(Movement movement, Score score, int most) {
        Movement sorted = movement.withEffects(movement.effects().stream()
                .sorted(Comparator.comparingDouble(effect -> -Math.abs(effect.scores()[score.index()])))
                .toList());
        return sorted.withEffects(sorted.largest(most));
    }

    private static double sizeOf(Movement movement, Score score) {
        if (movement.kind() != Movement.Kind.CHANGED) {
            return Double.POSITIVE_INFINITY;
        }
        double change = movement.change(score.index());
        return Double.isNaN(change) ? 0 : Math.abs(change);
    }
}
