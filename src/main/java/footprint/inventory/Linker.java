package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mappings;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.RowCounts.Count;
import footprint.input.rows.StudyDetails;
import footprint.inventory.activity.ExchangeLinker;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.activity.MaterialLinker;
import footprint.inventory.activity.RowPlacement;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.SupplyMix;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundLinker;
import footprint.inventory.checks.CradleToGateCheck;
import footprint.inventory.checks.OrphanRowCheck;
import footprint.inventory.checks.ProxyCheck;
import footprint.inventory.checks.UnusedRowCheck;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.FlowIndex;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.index.Ownership;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.rules.ParameterValues;
import footprint.inventory.rules.RuleRows;
import footprint.inventory.rules.RuleRunner;
import footprint.inventory.shares.CoproductShares;
import footprint.inventory.shares.Populations;
import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.sites.OwnOperationsBuilder;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.Packer;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.Survey;
import footprint.standards.api.Input;
import footprint.standards.api.Standards;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds the network from a ledger. */
public final class Linker {
    private final InputData input;
    private final Problems problems;
    private final Ownership ownership;
    private final Background background;
    private final Catalogue catalogue;
    private final SupplyMix supplyMix;
    private final ExchangeLinker exchanges;
    private final Map<String, ActivityRows> activityData = new LinkedHashMap<>();
    private final Map<String, UnitProcess> processes = new TreeMap<>();
    private final Map<String, List<UnitProcess>> makers = new HashMap<>();
    private final List<List<Node>> consumers = new ArrayList<>();
    private final Packer packer = new Packer();
    private final LinkContext context;
    private final SupplierIndex suppliers;
    private final Standards standards;
    private final StandardsInUse standardsInUse;
    private final OrganisationDetails details;
    private final LinkSettings settings;
    private @Nullable OwnOperations operations;
    private final RuleRows ruleRows;
    private final MaterialLinker materials;
    private final RuleRunner rules;
    private final Populations populations;
    private final CoproductShares allocator;
    private final OrphanRowCheck orphans;

    /** The problems of populations and answers are kept apart, since a plan shows only those. */
    public Linker(
            InputData input,
            Method method,
            Standards standards,
            LinkSettings settings,
            Problems problems,
            Problems samplingProblems) {
        int year = settings.rules().lastYear();
        this.input = input;
        this.problems = problems;
        this.standards = standards;
        input.sortProducts();
        input.products.replaceAll(
                (key, product) -> standards.of(product.standard()).declare(product));
        ownership = new Ownership(input);

        ruleRows = new RuleRows(input, standards, problems);
        Stream.of(input.outputs.keySet().stream(), input.exchangeRows.keySet().stream(), ruleRows.keys())
                .flatMap(Function.identity())
                .sorted()
                .forEach(key ->
                        activityData.computeIfAbsent(key, id -> ActivityRows.of(id, input, ruleRows.of(id), year)));
        populations = new Populations(input, settings, samplingProblems);
        populations.setAsideUnfinished(activityData, problems);
        ownership.checkSites(problems);

        background = new Background(input, method, problems);
        catalogue = new Catalogue(input, background, activityData.values(), populations.leads());
        suppliers = new SupplierIndex(input, activityData, makers, year);
        context = new LinkContext(input, catalogue, problems);
        standardsInUse = new StandardsInUse(standards, context);
        materials = new MaterialLinker(context, standardsInUse);
        supplyMix = new SupplyMix(context, background, year);
        materials.link();
        details = new OrganisationDetails(input, year, problems);
        this.settings = settings;
        exchanges = new ExchangeLinker(
                context, new FlowIndex(method, problems), materials, details.interval(), standardsInUse);
        orphans = new OrphanRowCheck(context, exchanges, ruleRows.groupNames());
        rules = new RuleRunner(
                context,
                exchanges,
                new ParameterValues(context, standards.defaults(), orphans::isKnown),
                settings.rules(),
                suppliers,
                standardsInUse);
        allocator = new CoproductShares(settings.pigMeatRatio(), rules);
        new BackgroundLinker(background, method, catalogue.mappings, catalogue::provider).link(input.processes);
    }

    public void link() {
        activityData.values().stream().filter(ActivityRows::reportsOutputs).forEach(this::openPlant);

        var sales = new Sales(context, settings.rules().lastYear(), suppliers::siteOf);
        var overheads = new Overheads(context, sales, suppliers::siteOf);
        for (ActivityRows data : activityData.values()) {
            if (overheads.takes(data)) {
                linkBook(data, overheads.open(data.key()));
            } else if (data.reportsOutputs() || catalogue.items.containsKey(data.key())) {
                Node item = catalogue.items.get(data.key());
                linkBook(data, item == null ? null : perUnitRows(data.key(), item));
            } else {
                background
                        .withId(data.key())
                        .ifPresentOrElse(dataset -> linkInventory(data, dataset), () -> orphans.add(data));
            }
        }
        orphans.checkDescriptions(key -> populations.site(key).isPresent());
        var own = new OwnOperationsBuilder(context, ownership, populations, details.year());
        if (settings.organisation()) {
            processes.forEach(own::add);
            activityData.values().stream().filter(overheads::takes).forEach(own::checkYear);
        }
        operations = new OwnOperations(
                details,
                sales,
                own.production,
                own.outdated,
                overheads.share(),
                input.sites.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, site -> site.getValue().id())));
    }

    public void allocate() {
        processes.values().forEach(this::closePlant);
    }

    /** Gives every item its sources, which for a sampled item are its strata, and so completes the network. */
    public InventoryModel stratify() {
        ruleRows.spreadErrors();
        catalogue.items.forEach(this::closeItem);
        List<Survey> surveys = input.population.keySet().stream()
                .filter(populations::has)
                .map(key -> populations.survey(
                        key,
                        requireNonNull(catalogue.items.get(key)),
                        makers.getOrDefault(key, List.of()),
                        process -> supplyMix.routing(process, key)))
                .toList();
        input.products.forEach((key, product) -> {
            orphans.flagGaps(key);
            if (standards.of(product.standard()).endsAtGate(product)) {
                new CradleToGateCheck(suppliers, ownership, problems)
                        .check(product, requireNonNull(catalogue.items.get(key)));
            }
        });
        ProxyCheck.mark(consumers, background, node -> suppliers.hasOverheads(Words.key(node.name())));
        var system = ProductSystem.of(
                input.products.entrySet().stream()
                        .map(entry -> studied(entry.getKey(), entry.getValue()))
                        .toList(),
                background.all().stream().map(Background.Dataset::node).toList(),
                Stream.of(
                                surveys.stream().map(Survey::item),
                                requireNonNull(operations).production().stream().map(OwnOperations.Production::node),
                                operations.unshared().stream().map(OwnOperations.Unshared::node),
                                exchanges.cutOffs.stream()
                                        .map(cut -> cut.exchange().target()))
                        .flatMap(Function.identity())
                        .toList(),
                materials.atGate);
        standardsInUse.finish();
        rules.parameters.warnOfUnused();
        ruleRows.account(context, system, rules.effective);
        context.ifUsed().forEach((problem, item) -> {
            if (item.isUsed()) {
                problems.add(problem);
            }
        });
        consumers.forEach(nodes -> UnusedRowCheck.check(nodes, input.counts, problems));
        UnusedRowCheck.checkBoundaries(system, background, problems);
        UnusedRowCheck.gradeDatasetRows(input, background, problems);
        background.defects().report(problems);
        List<Mappings.Unmatched> unmatched = catalogue.mappings.unmatched();
        return new InventoryModel(
                system,
                allocator.shares,
                allocator.alternatives,
                surveys,
                background.defects().list(),
                materials.settled,
                context.disclosure(),
                allocator.carbon(),
                new StudyDetails(input, problems),
                operations,
                exchanges.cutOffs,
                standards,
                unmatched,
                unmatched.isEmpty() ? List.of() : catalogue.names());
    }

    private ProductSystem.StudiedProduct studied(String key, InputRow.Product product) {
        ActivityRows data = activityData.get(key);
        Node item = requireNonNull(catalogue.items.get(key));
        return new ProductSystem.StudiedProduct(
                product,
                rules.delivered(key, product, item),
                item,
                rules.yieldOf(key),
                data == null || data.ruleRows().isEmpty()
                        ? Set.of()
                        : data.ruleRows().stream()
                                .map(row -> row.header().table())
                                .collect(Collectors.toUnmodifiableSet()),
                ownership.locationOf(key),
                Stream.concat(
                                Stream.ofNullable(data),
                                makers.getOrDefault(key, List.of()).stream().map(process -> process.data))
                        .flatMap(rows -> rows.allYears().stream())
                        .max(Integer::compare)
                        .orElse(0));
    }

    private void openPlant(ActivityRows data) {
        var process = new UnitProcess(
                data, requireNonNull(input.outputs.get(data.key())).get(0));
        processes.put(data.key(), process);
        for (InputRow.Output row : data.outputs()) {
            try {
                process.add(row, catalogue);
                input.counts.add(Count.USED, 1);
            } catch (Refusal refusal) {
                process.totals.flag(DataFlags.report(refusal, problems));
                input.counts.add(Count.REFUSED, 1);
                process.lacksAnOutput = true;
            }
        }
        process.dropUnmade();
        process.outputs
                .keySet()
                .forEach(item ->
                        makers.computeIfAbsent(item, key -> new ArrayList<>(1)).add(process));
    }

    private void linkBook(ActivityRows data, @Nullable Node perUnit) {
        String key = data.key();
        UnitProcess process = processes.get(key);
        Node item = catalogue.items.get(key);
        var placement = new RowPlacement(
                input, data, process, perUnit, id -> supplyMix.unitsOf(id, makers.getOrDefault(id, List.of())));
        var activity = new LinkedActivity(data, placement, locationOf(key), perUnit, process);
        activity.flag(exchanges.link(data, activity.location, placement::of, (row, named, placed) -> {
            if (!data.ruleRows().isEmpty()) {
                OptionalDouble perRowUnit =
                        named.measure().kilogramsOf(row.attributes().unit());
                activity.inputs.put(
                        new Input(
                                row,
                                named.id(),
                                perRowUnit.stream().map(kg -> kg * row.amount()).findFirst(),
                                suppliers.undelivered(named)),
                        Optional.of(placed));
            }
        }));
        rules.apply(activity);
        activity.ruleRows.forEach(ruleRows::noteApplied);
        DataFlags flags = activity.flags;
        var nodes = new ArrayList<Node>(1);
        if (perUnit != null) {
            perUnit.flag(flags);
            packer.add(perUnit);
            nodes.add(perUnit);
        }
        if (process != null) {
            process.flag(flags);
            process.shared().forEach(nodes::add);
            process.outputs.values().forEach(output -> nodes.add(output.node));
        }
        nodes.stream()
                .filter(node -> node == item || node != perUnit && ownership.isOwn(key))
                .forEach(node -> node.markOwn(false));
        Ratings ratings = Optional.ofNullable(input.activities.get(key))
                .map(InputRow.Activity::ratings)
                .orElse(Ratings.UNKNOWN)
                .orElse(populations
                        .site(key)
                        .map(InputRow.PopulationSite::ratings)
                        .orElse(Ratings.UNKNOWN));
        if (!ratings.isUnknown()) {
            nodes.forEach(node -> node.describe(new DatasetQuality(ratings, 0, null)));
        }
        consumers.add(List.copyOf(nodes));
    }

    /** An own item holds its per-unit rows itself. Another's are booked like those of an outside maker. */
    private Node perUnitRows(String key, Node item) {
        List<UnitProcess> itsMakers = makers.getOrDefault(key, List.of());
        boolean declared = input.activities.containsKey(key) || input.products.containsKey(key) || itsMakers.isEmpty();
        if (declared
                ? ownership.isOwn(key)
                : itsMakers.stream().allMatch(process -> ownership.isOwn(process.data.key()))) {
            return item;
        }
        var rows = new Node(Node.Kind.RECIPE, item.id(), item.source(), item.measure());
        item.add(new Exchange(
                rows,
                1,
                input.products.containsKey(key) ? StageRouting.OUTSIDE_MAKER_OF_PRODUCT : StageRouting.OUTSIDE_MAKER,
                input.activities.get(key)));
        return rows;
    }

    private void linkInventory(ActivityRows data, Background.Dataset dataset) {
        Node node = dataset.node();
        data.ruleRows()
                .forEach(row -> node.flag(context.refuse(
                        row,
                        new Refusal(
                                "rows-of-dataset",
                                row.idCell(),
                                row.id(),
                                "This is the id of a dataset. Name the product or activity that uses it."))));
        node.flag(exchanges.link(data, dataset.location(), (row, flow) -> {
            if (flow == null || !dataset.takesEmissions()) {
                throw new Refusal(
                        "rows-of-dataset",
                        row.idCell(),
                        row.id(),
                        "This is the id of the dataset in %s. A dataset gives either its indicators or emissions rows, and takes no inputs."
                                .formatted(node.source()));
            }
            return new RowPlacement.Place(node, 1, true);
        }));
        if (data.exchangeRows().isEmpty() && dataset.takesEmissions()) {
            node.flag(DataFlags.report(
                    new Refusal(
                            "no-rows",
                            node.source(),
                            node.id(),
                            "This dataset has no emissions rows up to the job's year."),
                    problems));
        }
    }

    private void closePlant(UnitProcess process) {
        ActivityRows data = process.data;
        Cell spoilt = input.spoilt.get(data.key());
        if (spoilt != null) {
            process.totals.flag(DataFlags.errorAt(spoilt));
        }
        try {
            if (process.totals.flags().error() == null) {
                process.checkComplete(activityData.keySet());
            }
            if (spoilt == null && !process.lacksAnOutput) {
                for (UnitProcess.Produced output : process.outputs.values()) {
                    if (!output.rows.get(0).allocationData().substitutes().isEmpty()) {
                        process.substitute(output, catalogue);
                    }
                }
                allocator.allocate(process, populations.declaration(process));
            }
        } catch (Refusal refusal) {
            process.totals.flag(DataFlags.report(refusal, problems));
        }
        process.flag(process.totals.flags());
        if (process.totals.flags().error() != null) {
            process.tieUnallocated();
        }
        if (process.outputs.isEmpty() && process.totals.flags().error() != null) {
            requireNonNull(input.outputs.get(data.key()))
                    .forEach(row -> input.spoilt.putIfAbsent(Words.key(row.item()), process.totals.source()));
        }
    }

    private void closeItem(String key, Node item) {
        boolean sourced =
                supplyMix.link(key, item, populations.has(key) ? List.of() : makers.getOrDefault(key, List.of()))
                        || populations.has(key);
        ActivityRows data = activityData.get(key);
        Cell spoilt = input.spoilt.get(key);
        if (spoilt != null) {
            item.flag(DataFlags.errorAt(spoilt));
        } else if (!sourced && (data == null || data.amounts().isEmpty())) {
            item.flag(DataFlags.errorAt(item.source()));
            context.ifUsed()
                    .put(
                            Problem.error(
                                    "no-rows",
                                    item.source(),
                                    item.id(),
                                    "'%s' has no rows and no maker in the years that count. Give it inputs or emissions, or an activity with it as an output."
                                            .formatted(item.id())),
                            item);
        }
    }

    private String locationOf(String key) {
        String own = ownership.locationOf(key);
        return own.isEmpty()
                ? populations
                        .site(key)
                        .map(site -> site.aspects().getOrDefault("country", ""))
                        .orElse("")
                : own;
    }
}
