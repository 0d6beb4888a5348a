package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowCounts;
import footprint.input.rows.StudyDetails;
import footprint.inventory.activity.StatedUseOfMedia;
import footprint.inventory.background.Defect;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.checks.BoundaryCheck;
import footprint.inventory.checks.CradleToGateCheck;
import footprint.inventory.checks.PlantCheck;
import footprint.inventory.checks.ProxyCheck;
import footprint.inventory.checks.UnusedRowCheck;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.shares.CoproductShares;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.Survey;
import footprint.inventory.system.UnitBasis;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The last phase of linking: gives every item its sources, which for a sampled item are its strata, and so completes the model. */
public final class ModelBuilder {
    private final LinkingParts parts;
    private final LinkContext context;
    private final InputData input;
    private final Catalogue catalogue;

    ModelBuilder(LinkingParts parts) {
        this.parts = parts;
        context = parts.context();
        input = context.input();
        catalogue = parts.catalogue();
    }

    public static SharedSystem build(AllocatedActivities activities) {
        LinkingParts parts = activities.parts.take();
        return new SharedSystem(
                parts,
                activities.overheads.take(),
                new ModelBuilder(parts).build(activities.shares.take(), activities.operations));
    }

    private InventoryModel build(CoproductShares shares, OwnOperations operations) {
        parts.ruleRows().spreadErrors();
        var items = new LinkedHashMap<String, Node>();
        catalogue.items().forEach((key, item) -> {
            if (!parts.leaves().contains(key)) {
                items.put(key, item);
            }
        });
        items.forEach(this::addSources);
        List<String> products =
                input.products().keySet().stream().filter(items::containsKey).toList();
        List<Survey> surveys = input.population().keySet().stream()
                .filter(parts.populations()::has)
                .map(this::stratify)
                .toList();
        checkBeforeJoining(products, catalogue.datasets().all());
        shares.judgeChoices();
        takeBack(items);
        List<CutOff> cutOffs = parts.exchanges().cutOffs();
        List<Node> roots = Stream.of(
                        surveys.stream().map(Survey::item),
                        operations.production().stream().map(OwnOperations.Production::node),
                        operations.unshared().stream().map(OwnOperations.Unshared::node),
                        cutOffs.stream().map(cut -> cut.exchange().target()))
                .flatMap(Function.identity())
                .toList();
        ProductSystem system = context.system()
                .build(
                        products.stream().map(this::studied).toList(),
                        catalogue.datasets().all(),
                        roots);
        shares.raiseObjections(system.use());
        List<Defect> defects = catalogue.datasets().defects();
        checkUse(system);
        context.problems().addAll(parts.gaps().problems(defects, system.use()));
        context.system().finish();
        StudyDetails study = StudyDetails.read(input, context.problems());
        List<UnmatchedName> unmatched = context.unmatched().thatMatter(system.use());
        return new InventoryModel(
                system,
                shares.shares(system.use()),
                shares.alternatives(parts.rules().massKeys()),
                surveys,
                catalogue.datasets().byNode(),
                catalogue.datasets().background(),
                defects,
                parts.gaps().notes(system.use()),
                parts.materials().resolved(),
                context.disclosure().build(system.use()),
                shares.carbon(),
                study,
                operations,
                cutOffs,
                parts.standards(),
                parts.standards().layouts(input),
                unmatched,
                parts.rules().unboundRoles(),
                catalogue.itemsAndMaterials(),
                parts.purchases().haulage(system.shared()),
                diagnostics());
    }

    void addSources(String key, Node item) {
        boolean sampled = parts.populations().has(key);
        boolean sourced = parts.supplyMix()
                        .link(key, item, sampled ? List.of() : parts.suppliers().makersOf(key))
                || sampled;
        ActivityRows activityRows = parts.rowsByActivity().get(key);
        Cell fault = context.faults().get(key);
        if (fault != null) {
            context.system().flag(item, DataFlags.errorAt(fault));
        } else if (!sourced
                && (activityRows == null
                        || activityRows.amounts().isEmpty()
                                && activityRows.ruleRows().stream()
                                        .allMatch(row -> row.buys().isEmpty()))) {
            context.system().flag(item, DataFlags.errorAt(item.source()));
            context.problemsIfUsed()
                    .add(
                            Problem.error(
                                    "no-rows",
                                    item.source(),
                                    item.id(),
                                    "'%s' has no rows and no maker in the years that count. Give it inputs or emissions, or an activity with it as an output."
                                            .formatted(item.id())),
                            item);
        }
    }

    private Survey stratify(String key) {
        return parts.populations()
                .survey(
                        key,
                        catalogue.item(key),
                        parts.suppliers().makersOf(key),
                        parts.processes(),
                        process -> parts.supplyMix().routing(process, key));
    }

    /** Takes back what would count twice, or with the wrong A. */
    void takeBack(Map<String, Node> items) {
        parts.discarded().keepDefaultA(context.system(), parts.consumers());
        new StatedUseOfMedia(context, parts.exchanges().media(), parts.rowsByActivity(), parts.rules()::noteEffective)
                .settle(items, parts.standardsInUse(), parts.consumers());
    }

    void checkBeforeJoining(List<String> products, List<Node> datasets) {
        var gate = new CradleToGateCheck(context, parts.suppliers(), parts.ownership());
        var plants = new PlantCheck(catalogue, parts.suppliers(), parts.standardsInUse());
        products.forEach(key -> {
            InputRow.Product product = requireNonNull(input.products().get(key));
            context.system().flag(catalogue.item(key), parts.orphans().flagsOfLosses());
            if (parts.standards().of(product.standard()).endsAtGate(product)) {
                gate.check(product, catalogue.item(key));
                plants.check(key, product);
            }
        });
        ProxyCheck.mark(
                context.system(),
                parts.consumers(),
                datasets,
                node -> parts.suppliers().hasOverheads(Words.key(node.name())));
    }

    /** The checks that must know which nodes count in a result. */
    private void checkUse(ProductSystem system) {
        context.problems().addAll(context.problemsIfUsed().thatMatter(system.use()));
        parts.parameters().warnOfUnused();
        // The rows of a leaf product count, or else its shard has it linked here.
        var counting = new ArrayList<InputRow>(parts.rules().effectiveRows());
        for (String key : parts.leaves()) {
            ActivityRows rows = requireNonNull(parts.rowsByActivity().get(key));
            context.diagnostics()
                    .count(RowCounts.Count.USED, rows.exchangeRows().size());
            parts.ruleRows().ownOf(key).stream()
                    .filter(rows.ruleRows()::contains)
                    .forEach(counting::add);
        }
        parts.ruleRows().reportUnused(system, counting);
        var unused = new UnusedRowCheck(context, system.use());
        parts.consumers().forEach(unused::check);
        BoundaryCheck.of(catalogue.datasets(), system.use()).check(system.nodes(), context);
        unused.gradeRowsOf(catalogue.datasets());
    }

    StudiedProduct studied(String key) {
        InputRow.Product product = requireNonNull(input.products().get(key));
        ActivityRows activityRows = parts.rowsByActivity().get(key);
        Node item = catalogue.item(key);

        int year = Stream.concat(
                        Stream.ofNullable(activityRows),
                        parts.suppliers().makersOf(key).stream().map(process -> process.activityRows))
                .flatMap(rows -> rows.allYears().stream())
                .max(Integer::compare)
                .orElse(0);
        return new StudiedProduct(
                product,
                parts.rules().delivered(key, product, item),
                item,
                parts.rules().yieldOf(key),
                basisOf(product, parts.rules().yieldOf(key)),
                parts.rules().appliedTo(key),
                parts.ownership().locationOf(key),
                year);
    }

    private UnitBasis basisOf(InputRow.Product product, double share) {
        if (share == 1) {
            return UnitBasis.SOLD;
        }
        return !product.isIntermediate()
                        && parts.standards().of(product.standard()).makesUpForConsumerLosses()
                ? UnitBasis.CONSUMED
                : UnitBasis.DELIVERED;
    }

    /**
     * The diagnostics to show. A sample can be planned before the products' rows are right, so planning leaves out all
     * of linking's problems but those of the populations.
     */
    private Diagnostics diagnostics() {
        Diagnostics all = context.diagnostics().build();
        Diagnostics shown = parts.settings().planning()
                ? new Diagnostics(input.diagnostics().problems(), all.faults(), all.rows())
                : all;
        return shown.with(parts.populations().problems());
    }
}
