package footprint.inventory;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.RowCounts;
import footprint.input.table.BillTerms;
import footprint.input.table.Table;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.activity.RowPlacement;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.background.Background;
import footprint.inventory.background.BackgroundDataset;
import footprint.inventory.checks.BatchCheck;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.LinkScope;
import footprint.inventory.index.LinkSettings;
import footprint.inventory.index.Ownership;
import footprint.inventory.sites.Overheads;
import footprint.inventory.sites.OwnOperations;
import footprint.inventory.sites.OwnOperationsBuilder;
import footprint.inventory.sites.Sales;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Standards;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The first phase of linking: turns each activity's rows into exchanges, applies the standards' rules and shares out the sites' overheads. */
public final class ActivityLinker {
    private final LinkingParts parts;
    private final LinkContext context;
    private final InputData input;
    private final ProductSystemBuilder system;
    private final Ownership ownership;

    ActivityLinker(LinkingParts parts) {
        this.parts = parts;
        context = parts.context();
        input = context.input();
        system = context.system();
        ownership = parts.ownership();
    }

    /** Changes none of its arguments, so the same input can be linked again. */
    public static LinkedActivities link(
            InputData input, Background background, Standards standards, LinkSettings settings, LinkScope scope) {
        return new ActivityLinker(LinkingParts.open(input, background, standards, settings, scope)).linkAll();
    }

    private LinkedActivities linkAll() {
        Collection<ActivityRows> rowsByActivity = parts.rowsByActivity().values();
        rowsByActivity.stream().filter(ActivityRows::reportsOutputs).forEach(this::openProcess);
        Sales sales =
                Sales.read(context, parts.catalogue(), parts.settings().rules().lastYear(), parts.suppliers()::siteOf);
        var overheads = new Overheads(context, parts.catalogue(), sales, parts.suppliers()::siteOf);
        Set<String> taken = parts.purchases().order().taken();
        for (ActivityRows activityRows : Stream.concat(
                        taken.stream().map(parts.rowsByActivity()::get).filter(Objects::nonNull),
                        rowsByActivity.stream()
                                .filter(rows -> !taken.contains(rows.key())
                                        && !parts.leaves().contains(rows.key())))
                .toList()) {
            Node item = parts.catalogue().items().get(activityRows.key());
            if (overheads.isOverheads(activityRows)) {
                linkActivity(activityRows, overheads.open(activityRows.key()));
            } else if (item != null) {
                linkItem(activityRows, item);
            } else if (activityRows.reportsOutputs()) {
                linkActivity(activityRows, null);
            } else {
                parts.catalogue()
                        .datasets()
                        .background()
                        .withId(activityRows.key())
                        .ifPresentOrElse(
                                dataset -> linkDatasetRows(activityRows, dataset),
                                () -> parts.orphans().add(activityRows));
            }
        }
        parts.orphans().checkDescriptions(key -> parts.populations().site(key).isPresent());
        var own = new OwnOperationsBuilder(
                context, ownership, parts.populations(), parts.details().year());
        if (parts.settings().organisation()) {
            parts.processes().forEach(own::add);
            rowsByActivity.stream().filter(overheads::isOverheads).forEach(own::checkYear);
        }
        List<OwnOperations.Unshared> unshared = overheads.share(parts.scope().siteKeys());
        linkEntangledLeaves(sales, overheads);
        return new LinkedActivities(
                parts,
                own.build(parts.details(), sales, unshared, parts.exchanges().withZeroFlow()),
                overheads);
    }

    /** A product is no leaf after all if a database asks for it, or if it has a part in an error in other rows. */
    private void linkEntangledLeaves(Sales sales, Overheads overheads) {
        Predicate<String> isEntangled = key -> {
            InputRow.Product product = requireNonNull(input.products().get(key));
            return sales.faults().containsKey(key)
                    || overheads.hasFaultyKey(key)
                    || parts.catalogue().wasAskedFor(key)
                    || !product.name().isEmpty() && parts.catalogue().wasAskedFor(Words.key(product.name()))
                    || !context.faults().isEmpty()
                            && Stream.of(key, Words.key(product.details().group()), "*")
                                    .anyMatch(context.faults()::containsKey);
        };
        for (boolean found = true; found; ) {
            List<String> entangled = parts.leaves().stream().filter(isEntangled).toList();
            for (String key : entangled) {
                parts.leaves().remove(key);
                linkItem(
                        requireNonNull(parts.rowsByActivity().get(key)),
                        parts.catalogue().item(key));
            }
            found = !entangled.isEmpty();
        }
    }

    void linkItem(ActivityRows activityRows, Node item) {
        linkActivity(activityRows, perUnitNode(activityRows.key(), item));
        BatchCheck.check(context, activityRows.exchangeRows(), item);
    }

    private void openProcess(ActivityRows activityRows) {
        var process = new UnitProcess(
                context,
                activityRows,
                requireNonNull(input.outputs().get(activityRows.key())).get(0));
        parts.processes().put(activityRows.key(), process);
        for (InputRow.Output row : activityRows.outputs()) {
            try {
                process.add(row, parts.catalogue());
                context.diagnostics().count(RowCounts.Count.USED, 1);
            } catch (Refusal refusal) {
                context.withhold(process.totals, refusal);
                context.diagnostics().count(RowCounts.Count.REFUSED, 1);
                process.lacksAnOutput = true;
            }
        }
        process.close();
        parts.suppliers().addMaker(process);
    }

    /**
     * Links one activity's rows and applies its rules.
     *
     * @param perUnit the node for its per-unit rows; null if it reports only totals
     */
    private void linkActivity(ActivityRows activityRows, @Nullable Node perUnit) {
        UnitProcess process = parts.processes().get(activityRows.key());
        var placement = new RowPlacement(
                context,
                activityRows,
                process,
                perUnit,
                id -> parts.supplyMix().unitsOf(id, parts.suppliers().makersOf(id)));
        var activity = new LinkedActivity(activityRows, placement, locationOf(activityRows.key()), perUnit, process);
        boolean kept = parts.purchases().areKept(activityRows);
        activity.flag(parts.exchanges()
                .link(activityRows, activity.location, placement::of, (row, named, units, placed) -> {
                    if (kept) {
                        parts.purchases().add(activity, row, named, units, placed);
                    }
                }));
        parts.rules().apply(activity);
        activity.ruleRows.forEach(parts.ruleRows()::noteApplied);
        if (kept) {
            parts.purchases().settle(activity);
        }
        var nodes = new ArrayList<Node>(1);
        if (perUnit != null) {
            system.flag(perUnit, activity.flags);
            system.packSoon(perUnit);
            nodes.add(perUnit);
        }
        if (process != null) {
            process.flag(activity.flags);
            process.allocatedNodes().forEach(nodes::add);
            process.outputs.values().forEach(output -> nodes.add(output.node));
        }
        describe(activityRows.key(), nodes, perUnit);
        parts.purchases().noteContractor(activityRows, nodes);
        parts.consumers().add(List.copyOf(nodes));
    }

    /** Marks an activity's nodes as the organisation's own where they are, and gives them its data quality ratings. */
    private void describe(String key, List<Node> nodes, @Nullable Node perUnit) {
        Node item = parts.catalogue().items().get(key);
        nodes.stream()
                .filter(node -> node == item || node != perUnit && ownership.isOwn(key))
                .forEach(node -> system.operate(node, isComponent(key) ? Node.Operator.COMPONENT : Node.Operator.OWN));
        Ratings ratings = Optional.ofNullable(input.activities().get(key))
                .map(InputRow.Activity::ratings)
                .orElse(Ratings.UNKNOWN)
                .orElse(parts.populations()
                        .site(key)
                        .map(PopulationSite::ratings)
                        .orElse(Ratings.UNKNOWN));
        if (!ratings.isUnknown()) {
            nodes.forEach(node -> system.describe(node, new DatasetQuality(ratings, 0, null)));
        }
    }

    /**
     * The node for an item's per-unit rows. That is the item itself if we make it. Otherwise it is a separate recipe
     * node, whose burdens are routed to stages like those of any outside maker.
     */
    private Node perUnitNode(String key, Node item) {
        List<UnitProcess> makers = parts.suppliers().makersOf(key);
        boolean declared =
                input.activities().containsKey(key) || input.products().containsKey(key) || makers.isEmpty();
        if (declared
                ? ownership.isOwn(key)
                : makers.stream().allMatch(process -> ownership.isOwn(process.activityRows.key()))) {
            return item;
        }
        Node recipe = system.node(Node.Kind.RECIPE, item.id(), item.source(), item.measure());
        system.add(
                item,
                new Exchange(
                        recipe,
                        1,
                        input.products().containsKey(key)
                                ? StageRouting.OUTSIDE_MAKER_OF_PRODUCT
                                : StageRouting.OUTSIDE_MAKER,
                        input.activities().get(key)));
        return recipe;
    }

    /** Links the emissions rows that carry a dataset's id, which are that dataset's inventory. */
    private void linkDatasetRows(ActivityRows activityRows, BackgroundDataset dataset) {
        Node node = parts.catalogue().datasets().nodeOf(dataset);
        activityRows
                .ruleRows()
                .forEach(row -> system.flag(
                        node,
                        context.refuse(
                                row,
                                new Refusal(
                                        "rows-of-dataset",
                                        row.idCell(),
                                        row.id(),
                                        "This is the id of a dataset. Name the product or activity that uses it."))));
        DataFlags flags = parts.exchanges().link(activityRows, dataset.location(), (row, flow) -> {
            if (flow == null || !dataset.takesEmissions()) {
                throw new Refusal(
                        "rows-of-dataset",
                        row.idCell(),
                        row.id(),
                        "This is the id of the dataset in %s. A dataset gives either its indicators or emissions rows, and takes no inputs. Remove these rows to use the dataset, or give the dataset another id to use them."
                                .formatted(node.source()));
            }
            return new RowPlacement.Place(node, RowPlacement.perBaseUnit(row, node), true);
        });
        Cell error = flags.error();
        if (error != null
                && activityRows.exchangeRows().stream()
                        .allMatch(row -> row.attributes().terms().listing().kind() == BillTerms.Kind.SUB_ASSEMBLY)) {
            // A bill that lists a dataset's parts puts its own products in doubt, and not all that use the dataset.
            List<String> takers = takersOf(activityRows.key()).toList();
            takers.forEach(key -> context.diagnostics().fault(key, error));
            system.flag(node, takers.isEmpty() ? flags : DataFlags.NONE);
        } else {
            system.flag(node, flags);
        }
        if (activityRows.exchangeRows().isEmpty() && dataset.takesEmissions()) {
            context.withhold(
                    node,
                    new Refusal(
                            "no-rows",
                            node.source(),
                            node.id(),
                            "This dataset has no emissions rows up to the job's year."));
        }
    }

    private String locationOf(String key) {
        String own = ownership.locationOf(key);
        return own.isEmpty()
                ? parts.populations()
                        .site(key)
                        .map(site -> site.aspects().getOrDefault("country", ""))
                        .orElse("")
                : own;
    }

    /** The ids that take an item in a bill with levels or parents. */
    private Stream<String> takersOf(String item) {
        return input.exchangeRows().entrySet().stream()
                .filter(rows -> rows.getValue().stream()
                        .anyMatch(row -> row.attributes().terms().listing() != BillTerms.NONE.listing()
                                && Words.key(row.subject()).equals(item)))
                .map(Map.Entry::getKey);
    }

    /** Its row of the activities table is then the first row of its own bill. */
    private boolean isComponent(String key) {
        InputRow.Activity activity = input.activities().get(key);
        return activity != null && activity.header().table() != Table.ACTIVITIES;
    }
}
