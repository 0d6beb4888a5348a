package footprint.inventory;

import footprint.basics.problem.Words;
import footprint.basics.value.Overlay;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.ProductRows;
import footprint.input.rows.RowCounts;
import footprint.input.rows.Sale;
import footprint.inventory.activity.ComponentOrder;
import footprint.inventory.activity.DiscardedItems;
import footprint.inventory.activity.ExchangeLinker;
import footprint.inventory.activity.MaterialLinker;
import footprint.inventory.activity.Purchases;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.SupplyMix;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.activity.UseOfMedia;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundLinker;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.background.FlowNotes;
import footprint.inventory.background.GapLog;
import footprint.inventory.checks.OrphanRowCheck;
import footprint.inventory.checks.SiteCheck;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Components;
import footprint.inventory.index.FlowIndex;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.LinkScope;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.index.NameResolver;
import footprint.inventory.index.NamedProviders;
import footprint.inventory.index.Ownership;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.rules.KnownMasses;
import footprint.inventory.rules.ParameterValues;
import footprint.inventory.rules.RoleBindings;
import footprint.inventory.rules.RuleRows;
import footprint.inventory.rules.RuleRunner;
import footprint.inventory.shares.Populations;
import footprint.inventory.system.Node;
import footprint.standards.api.RuleRow;
import footprint.standards.api.Standards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The indexes and builders that the three phases of one linking share.
 *
 * @param rowsByActivity each activity's rows in the years that count, sorted by its key
 * @param processes the activities that have outputs, sorted by key
 * @param consumers for each activity, the nodes to which its rows were linked
 * @param sales each product's rows of that table, if any product may be a leaf
 * @param leaves the keys of the products that are left to be linked with their shards
 */
record LinkingParts(
        LinkContext context,
        LinkSettings settings,
        Standards standards,
        StandardsInUse standardsInUse,
        Map<String, ActivityRows> rowsByActivity,
        Map<String, UnitProcess> processes,
        List<List<Node>> consumers,
        Ownership ownership,
        Catalogue catalogue,
        SupplierIndex suppliers,
        Populations populations,
        RuleRows ruleRows,
        MaterialLinker materials,
        SupplyMix supplyMix,
        OrganisationDetails details,
        ExchangeLinker exchanges,
        OrphanRowCheck orphans,
        ParameterValues parameters,
        RuleRunner rules,
        Purchases purchases,
        GapLog gaps,
        DiscardedItems discarded,
        LinkScope scope,
        Map<String, List<Sale>> sales,
        Set<String> leaves) {

    /**
     * Makes a node for everything that a row may name, and links what belongs to no activity: materials, roles and
     * background datasets.
     */
    static LinkingParts open(
            InputData stated, Background background, Standards standards, LinkSettings ofJob, LinkScope scope) {
        Components components = Components.find(stated, background);
        InputData described = components.describe();
        var masses = new KnownMasses(described, standards);
        UnaryOperator<InputRow.Product> declaring = standards.declaring(stated);
        InputData input = described.withProducts(product -> declaring.apply(masses.weigh(product)));
        LinkSettings settings = ofJob.forReportingYearOf(input);
        int year = settings.rules().lastYear();
        var context = new LinkContext(input, scope.substitutions());
        context.problems().addAll(background.problems());

        RuleRows ruleRows = RuleRows.of(context, standards);
        Map<String, ActivityRows> rowsByActivity = rowsByActivity(context, ruleRows, year);
        Populations populations = Populations.read(context, settings);
        populations.setAsideUnfinished(rowsByActivity);
        Predicate<InputRow.Product> mayBeLeaf = scope.mayBeLeaf();
        Map<String, List<Sale>> sales = mayBeLeaf == null
                ? Map.of()
                : input.all(Sale.class).stream().collect(Collectors.groupingBy(row -> Words.key(row.id())));
        Set<String> leaves =
                mayBeLeaf == null ? Set.of() : LeafProducts.find(input, rowsByActivity, ruleRows, sales, mayBeLeaf);
        new SiteCheck(context).check();

        DatasetNodes datasets = DatasetNodes.open(background, context.system(), context.faults());
        Catalogue catalogue = Catalogue.open(context, datasets, rowsByActivity.values(), populations.leads());
        components.declare(context, catalogue);
        var inUse = new StandardsInUse(standards, context);
        MaterialLinker materials = MaterialLinker.declare(context, catalogue, inUse);
        SupplyMix supplyMix = SupplyMix.declare(context, catalogue, year);
        materials.link();

        OrganisationDetails details = OrganisationDetails.read(input, year, context.problems());
        var gaps = new GapLog(datasets, context.system(), context.unmatched());
        var names = new NameResolver(catalogue, new FlowIndex(background, context, gaps), context.unmatched());
        var media = new UseOfMedia(input, catalogue, inUse);
        var exchanges = new ExchangeLinker(context, names, materials, inUse, media, details.interval());
        var orphans = new OrphanRowCheck(context, catalogue, exchanges, ruleRows.groupNames());
        ParameterValues parameters = ParameterValues.read(context, standards.defaults(), orphans::isKnown);
        var suppliers = new SupplierIndex(input, rowsByActivity, new HashMap<>(), year);
        boolean hasRules = media.isNeeded() || !input.all(RuleRow.class).isEmpty();
        ComponentOrder order = ComponentOrder.of(input, catalogue, rowsByActivity, leaves, hasRules);
        var purchases = new Purchases(input, catalogue, suppliers, supplyMix, order, details.interval());
        var rules = new RuleRunner(
                context,
                names,
                exchanges,
                RoleBindings.link(context, catalogue),
                parameters,
                settings.rules(),
                suppliers,
                purchases,
                inUse);
        BackgroundLinker.link(datasets, context.system(), new NamedProviders(catalogue, input), context.faults(), gaps);
        return new LinkingParts(
                context,
                settings,
                standards,
                inUse,
                rowsByActivity,
                new TreeMap<>(),
                new ArrayList<>(),
                new Ownership(input),
                catalogue,
                suppliers,
                populations,
                ruleRows,
                materials,
                supplyMix,
                details,
                exchanges,
                orphans,
                parameters,
                rules,
                purchases,
                gaps,
                new DiscardedItems(),
                scope,
                sales,
                leaves);
    }

    /** It counts the rows of other years as skipped. */
    private static Map<String, ActivityRows> rowsByActivity(LinkContext context, RuleRows ruleRows, int year) {
        InputData input = context.input();
        var rowsByActivity = new LinkedHashMap<String, ActivityRows>();
        Stream.of(input.outputs().keySet().stream(), input.exchangeRows().keySet().stream(), ruleRows.keys())
                .flatMap(Function.identity())
                .sorted()
                .distinct()
                .toList()
                .parallelStream()
                .map(key -> ActivityRows.of(key, input, ruleRows.of(key), year))
                .toList()
                .forEach(rows -> rowsByActivity.put(rows.key(), rows));
        context.diagnostics()
                .count(
                        RowCounts.Count.SKIPPED,
                        rowsByActivity.values().parallelStream()
                                .mapToLong(rows -> rows.skipped(input))
                                .sum());
        return rowsByActivity;
    }

    /**
     * The parts with which to link some leaf products, once this linking has finished. They change nothing in these.
     *
     * @param notes is told how each foreign spelling of a flow was taken
     */
    LinkingParts forLeaves(List<ProductRows> some, BiConsumer<Node, FlowNotes.MappedFlow> notes) {
        LinkContext theirs = context.forLeaves(some);
        InputData input = theirs.input();
        RuleRows theirRuleRows = ruleRows.forLeaves(theirs);
        var own = new HashMap<String, ActivityRows>();
        some.forEach(rows -> own.put(
                rows.key(),
                ActivityRows.of(
                        rows.key(),
                        input,
                        theirRuleRows.withWide(rows.all(RuleRow.class), rows.product()),
                        suppliers.lastYear())));
        var theirSuppliers =
                new SupplierIndex(input, new Overlay<>(own, rowsByActivity), suppliers.makers(), suppliers.lastYear());
        StandardsInUse inUse = standardsInUse.forLeaves(theirs);
        Catalogue theirCatalogue = catalogue.forLeaves(theirs);
        var names = new NameResolver(
                theirCatalogue, new FlowIndex(rules.names().flows(), theirs, notes), theirs.unmatched());
        MaterialLinker theirMaterials = materials.forLeaves(theirs, inUse);
        var linker = new ExchangeLinker(
                theirs,
                names,
                theirMaterials,
                inUse,
                new UseOfMedia(input, inUse, exchanges.media()),
                details.interval());
        ParameterValues values = parameters.forLeaves(theirs);
        var theirPurchases = new Purchases(purchases, theirCatalogue, theirSuppliers);
        return new LinkingParts(
                theirs,
                settings,
                standards,
                inUse,
                theirSuppliers.rowsByActivity(),
                processes,
                new ArrayList<>(),
                new Ownership(input),
                theirCatalogue,
                theirSuppliers,
                populations,
                theirRuleRows,
                theirMaterials,
                supplyMix,
                details,
                linker,
                orphans,
                values,
                rules.forLeaves(theirs, names, linker, values, theirSuppliers, theirPurchases, inUse),
                theirPurchases,
                gaps,
                discarded,
                LinkScope.WHOLE,
                Map.of(),
                Set.of());
    }
}
