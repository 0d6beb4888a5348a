package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Ownership;
import footprint.inventory.system.Node;
import footprint.standards.api.InputKind;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Who makes what, for the rules that look one step up or down the supply chain. */
public record SupplierIndex(
        InputData input,
        Map<String, ActivityRows> rowsByActivity,
        Map<String, List<UnitProcess>> makers,
        int lastYear) {
    /** What wrapping and a warehouse are measured in. */
    private static final Set<Dimension> STORED =
            Set.of(Dimension.MASS, Dimension.VOLUME, Dimension.AREA, Dimension.ENERGY);

    private static final Pattern HAULAGE =
            Pattern.compile("(?i)transport|deliver|freight|haul|shipping|\\b(truck|lorry|van)\\b");

    /** Registers a process as a maker of each of its outputs, which must all have been added. */
    public void addMaker(UnitProcess process) {
        process.outputs
                .keySet()
                .forEach(item ->
                        makers.computeIfAbsent(item, key -> new ArrayList<>(1)).add(process));
    }

    public List<UnitProcess> makersOf(String item) {
        return makers.getOrDefault(item, List.of());
    }

    /** The rows of the activities that make this item, and of the items that this activity makes. */
    public Stream<ActivityRows> neighbours(ActivityRows activityRows) {
        return Stream.concat(
                        makersOf(activityRows.key()).stream().map(process -> process.activityRows),
                        activityRows.outputs().stream()
                                .map(row -> rowsByActivity.get(Words.key(row.item())))
                                .filter(Objects::nonNull))
                .filter(other -> other != activityRows);
    }

    /**
     * The share of a purchase that still needs inbound transport: all but what we make ourselves or its maker
     * delivers.
     */
    public double undelivered(Node target) {
        String key = Words.key(target.id());
        if (target.kind() != Node.Kind.ITEM) {
            return 1;
        }
        if (arrives(key)) {
            return 0;
        }
        List<InputRow.Supply> all = input.supply().getOrDefault(key, List.of());
        if (!all.isEmpty()) {
            int latest = all.stream()
                    .mapToInt(InputRow.Supply::year)
                    .filter(year -> year <= lastYear)
                    .max()
                    .orElse(0);
            return all.stream()
                    .filter(row -> (row.year() == 0 || row.year() == latest) && !arrives(Words.key(row.from())))
                    .mapToDouble(InputRow.Supply::share)
                    .sum();
        }
        double made = makersOf(key).stream()
                .mapToDouble(process -> process.output(key).amount)
                .sum();
        return made == 0
                ? 1
                : makersOf(key).stream()
                                .filter(process -> !arrives(process.activityRows.key()))
                                .mapToDouble(process -> process.output(key).amount)
                                .sum()
                        / made;
    }

    double undeliveredBy(String maker) {
        return arrives(maker) ? 0 : 1;
    }

    /** Whether it has rows of its own, and is ours. */
    boolean isOwn(String key) {
        return rowsByActivity.containsKey(key) && new Ownership(input).isOwn(key);
    }

    boolean isMadeInHouse(String item) {
        return isOwn(item)
                || !makersOf(item).isEmpty()
                        && makersOf(item).stream().allMatch(process -> isOwn(process.activityRows.key()));
    }

    private boolean arrives(String key) {
        ActivityRows activityRows = rowsByActivity.get(key);
        return activityRows != null
                && (new Ownership(input).isOwn(key)
                        || activityRows.exchangeRows().stream().anyMatch(SupplierIndex::isDelivery)
                        || activityRows.ruleRows().stream().anyMatch(RuleRow::delivers));
    }

    /** A maker's wrapping or warehouse brings nothing to our door. Freight and trips do, and so does a vehicle's fuel or exhaust. */
    private static boolean isDelivery(ExchangeRow row) {
        Dimension dimension = row.attributes().unit().dimension();
        return row.stage() == Stage.DISTRIBUTION
                && row.amount() > 0
                && (row.isEmission()
                        || !STORED.contains(dimension) && row.attributes().fate() != InputRow.Fate.PACKAGING
                        || InputKind.isMotorFuel(row.subject())
                        || HAULAGE.matcher(row.subject()).find());
    }

    /** The key of a product's own site, or else of the one site of all its makers; "" if there is neither. */
    public String siteOf(String product) {
        var ownership = new Ownership(input);
        List<String> sites = makersOf(product).stream()
                .map(process -> ownership.siteOf(process.activityRows.key()))
                .filter(site -> !site.isEmpty())
                .distinct()
                .toList();
        return ownership.siteOf(product).isEmpty() && sites.size() == 1 ? sites.get(0) : ownership.siteOf(product);
    }

    /** Whether it is an activity of our own whose site reports overheads. */
    public boolean hasOverheads(String activity) {
        var ownership = new Ownership(input);
        ActivityRows site = ownership.isOwn(activity) ? rowsByActivity.get(ownership.siteOf(activity)) : null;
        return site != null && !site.reportsOutputs() && !site.amounts().isEmpty();
    }
}
