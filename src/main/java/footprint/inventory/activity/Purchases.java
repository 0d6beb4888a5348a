package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.system.Haulage;
import footprint.inventory.system.Node;
import footprint.inventory.system.Untransported;
import footprint.standards.api.Input;
import footprint.standards.api.RoleBinding;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives every purchase one form, whether it is bought outright, through the supply table or inside a component of our own. */
public final class Purchases {
    private final InputData input;
    private final Catalogue catalogue;
    private final SupplierIndex suppliers;
    private final SupplyMix supply;
    private final ComponentOrder order;

    /** The reporting interval in years. */
    private final double interval;

    /** For one unit of each of our own items that others take, its purchases that have no transport. */
    private final Map<Node, List<Bought>> open;

    private final Bills bills;
    private final Map<Node, Untransported> counted = new HashMap<>();
    private final Set<Node> contractors = new HashSet<>();
    private final Map<Node, Goods> goods;
    private final Set<String> boundAsWater;

    /**
     * What every purchase of a node must know of it.
     *
     * @param isPlain whether it is neither our own nor has sources, so that a purchase of it has no parts
     */
    private record Goods(double undelivered, boolean isNone, boolean isPlain) {}

    public Purchases(
            InputData input,
            Catalogue catalogue,
            SupplierIndex suppliers,
            SupplyMix supply,
            ComponentOrder order,
            double interval) {
        this.input = input;
        this.catalogue = catalogue;
        this.suppliers = suppliers;
        this.supply = supply;
        this.order = order;
        this.interval = interval;
        open = new HashMap<>();
        bills = new Bills();
        goods = new ConcurrentHashMap<>();
        boundAsWater = input.all(RoleBinding.class).stream()
                .filter(row ->
                        row.role().name().equals("tap-water") && !row.dataset().isEmpty())
                .map(row -> catalogue.idOf(row.dataset()))
                .collect(Collectors.toSet());
    }

    /** The purchases of leaf products. Nothing takes those, so they only read the bills of the shared system. */
    public Purchases(Purchases shared, Catalogue catalogue, SupplierIndex suppliers) {
        input = suppliers.input();
        this.catalogue = catalogue;
        this.suppliers = suppliers;
        supply = shared.supply;
        order = shared.order;
        interval = shared.interval;
        open = shared.open;
        bills = shared.bills;
        goods = shared.goods;
        boundAsWater = shared.boundAsWater;
    }

    /** What each node buys, and what of that has no transport. */
    public Map<Node, Untransported> counted() {
        return Collections.unmodifiableMap(counted);
    }

    public ComponentOrder order() {
        return order;
    }

    public Bills bills() {
        return bills;
    }

    /** Whether an activity's purchases must be kept: for its own rules, or for those of its takers. */
    public boolean areKept(ActivityRows rows) {
        return !rows.ruleRows().isEmpty() || order.taken().contains(rows.key());
    }

    /** Adds a row of the inputs table. */
    public void add(LinkedActivity activity, ExchangeRow row, Node named, double units, LinkedActivity.Placed placed)
            throws Refusal {
        ExchangeAttributes how = row.attributes();
        double part = how.serviceLife() == 0 ? 1 : interval / how.serviceLife();
        OptionalDouble each =
                (how.terms().partKilograms() == 0 ? named.measure() : how.measure()).kilogramsOf(how.unit());
        var bought = new Input(
                row,
                named.id(),
                List.of(),
                part * row.amount(),
                each.isEmpty() ? each : OptionalDouble.of(each.getAsDouble() * part * row.amount()),
                undeliveredOf(named),
                Input.Kind.of(how, isNoGoods(named)),
                "");
        add(activity, new Bought(bought, named, units), placed);
    }

    /** The exchange is null for a purchase that brings no burden. */
    public void add(LinkedActivity activity, Bought bought, LinkedActivity.@Nullable Placed placed) throws Refusal {
        activity.places.put(
                bought.input().row(), activity.placement.of(bought.input().row(), null));
        // A rule that varies by standard makes the same purchase once for each.
        if (activity.inputs.putIfAbsent(bought.input(), Optional.ofNullable(placed)) != null) {
            return;
        }
        activity.stated.add(bought);
        Node target = bought.target();
        List<Bought> parts = target == null || goodsOf(target).isPlain && !open.containsKey(target)
                ? List.of(bought)
                : partsOf(activity.activityRows.key(), bought, Set.of()).toList();
        for (Bought part : parts.size() == 1
                ? parts
                : parts.stream()
                        .collect(Collectors.toMap(
                                each -> keyOf(each.input(), each.nested()),
                                Function.identity(),
                                Purchases::sum,
                                LinkedHashMap::new))
                        .values()) {
            activity.purchases.put(part.input(), part);
        }
    }

    public double undeliveredOf(Node target) {
        return goodsOf(target).undelivered;
    }

    public boolean isNoGoods(Node target) {
        return goodsOf(target).isNone;
    }

    private Goods goodsOf(Node target) {
        Goods known = goods.get(target);
        return known != null
                ? known
                : goods.computeIfAbsent(target, node -> {
                    String key = Words.key(node.id());
                    return new Goods(
                            suppliers.undelivered(node),
                            Input.isNoGoods(node.id())
                                    || Input.isNoGoods(node.name())
                                    || boundAsWater.contains(node.id()),
                            node.kind() != Node.Kind.ITEM
                                    || !suppliers.isMadeInHouse(key)
                                            && supply.rowsOf(key).isEmpty());
                });
    }

    private Stream<Bought> partsOf(String buyer, Bought bought, Set<Node> above) {
        Node target = bought.target();
        Input stated = bought.input();
        if (target == null
                || target.kind() != Node.Kind.ITEM
                || stated.kind() == Input.Kind.COLLECTED
                || above.contains(target)) {
            return Stream.of(bought);
        }
        String key = Words.key(target.id());
        Input whole = Objects.requireNonNullElse(bought.whole(), stated);
        // What our own item has to bring in comes on top of any sources that it has.
        List<Bought> inside =
                order.areInOneLoop(buyer, key) || !stated.row().stage().isUpToGate()
                        ? List.of()
                        : open.getOrDefault(target, List.of());
        if (inside.size() == 1
                && bills.passesOn(target)
                && suppliers.makersOf(key).isEmpty()
                && supply.rowsOf(key).isEmpty()) {
            Bought part = inside.get(0);
            return Stream.of(new Bought(
                    part.input().under(stated, bought.units()).passedOnBy(stated),
                    part.target(),
                    part.units() * bought.units(),
                    whole,
                    true,
                    part.weighedByTaker() || part.input().kilograms().isEmpty()));
        }
        Stream<Bought> nested = inside.stream()
                .map(part -> new Bought(
                        part.input().under(stated, bought.units()),
                        part.target(),
                        part.units() * bought.units(),
                        whole,
                        true,
                        part.weighedByTaker()));
        List<InputRow.Supply> sources = supply.rowsOf(key);
        if (sources.isEmpty() || suppliers.isOwn(key)) {
            return Stream.concat(Stream.of(suppliers.isMadeInHouse(key) ? own(bought) : bought), nested);
        }
        var path = new HashSet<>(above);
        path.add(target);
        return sources.stream().flatMap(row -> partsOf(buyer, sourceOf(bought, target, row, whole), path));
    }

    private static Bought own(Bought bought) {
        Input stated = bought.input();
        return new Bought(
                new Input(
                        stated.row(),
                        stated.item(),
                        stated.also(),
                        stated.amount(),
                        stated.kilograms(),
                        0,
                        Input.Kind.OWN,
                        stated.origin()),
                bought.target(),
                bought.units(),
                Objects.requireNonNullElse(bought.whole(), stated),
                false,
                false);
    }

    /** A source that is an activity has no node of its own to draw on, so the item's stands in. */
    private Bought sourceOf(Bought bought, Node item, InputRow.Supply row, Input whole) {
        Input stated = bought.input();
        String maker = Words.key(row.from());
        Node source = suppliers.makersOf(Words.key(item.id())).stream()
                        .anyMatch(process -> process.activityRows.key().equals(maker))
                ? null
                : catalogue.lookUp(row.from()).orElse(null);
        Input.Kind kind = source != null && isNoGoods(source) ? Input.Kind.NO_GOODS : stated.kind();
        double share = Double.isNaN(row.share()) ? 0 : row.share();
        double units = share
                * bought.units()
                * (source == null ? 1 : source.measure().per(item.measure()).orElse(1));
        OptionalDouble kilograms = stated.kilograms().isPresent() || source == null
                ? stated.kilograms().stream().map(all -> share * all).findFirst()
                : source.measure().kilograms().stream()
                        .map(each -> each * units)
                        .findFirst();
        double left = source == null ? suppliers.undeliveredBy(maker) : undeliveredOf(source);
        var part = new Input(
                stated.row(),
                source == null ? row.from() : source.id(),
                Stream.concat(stated.also().stream(), Stream.of(stated.item())).toList(),
                share * stated.amount(),
                kilograms,
                left,
                source == null && suppliers.isOwn(maker) ? Input.Kind.OWN : kind,
                stated.origin());
        return new Bought(part, source, units, whole, false, false);
    }

    /** Counts what an activity's rules have left without transport, once they have all been applied. */
    public void settle(LinkedActivity activity) {
        var tallies = new LinkedHashMap<Node, TransportTally>();
        var left = new LinkedHashMap<List<Object>, Bought>();
        boolean isTaken = order.taken().contains(activity.activityRows.key());
        for (Bought bought : activity.purchases.values()) {
            Input purchase = bought.input();
            Node node = requireNonNull(activity.places.get(purchase.row())).node();
            double times = activity.scaleOf(purchase);
            boolean isBrought = activity.brought.contains(purchase);
            tallies.computeIfAbsent(node, key -> new TransportTally()).add(bought, times, isBrought);
            if (isTaken
                    && node == activity.perUnit
                    && node.kind() == Node.Kind.ITEM
                    && purchase.isBoughtIn()
                    && purchase.undelivered() > 0
                    && !isBrought) {
                double perUse = times / activity.usesOf(purchase);
                var each = new Bought(
                        purchase.under(purchase, perUse),
                        bought.target(),
                        bought.units() * perUse,
                        null,
                        false,
                        bought.weighedByTaker());
                left.merge(keyOf(purchase, true), each, Purchases::sum);
            }
        }
        tallies.forEach((node, tally) -> counted.put(
                node,
                tally.result(activity.unnamedLegs.getOrDefault(node, Map.of()).values())));
        Node item = activity.perUnit;
        if (item == null || !isTaken) {
            return;
        }
        bills.add(item, activity);

        // Legs or freight rows that name nothing may carry any of it, so a taker must not carry it again.
        if (!activity.unnamedLegs.containsKey(item)
                && activity.inputs.keySet().stream().noneMatch(TransportTally::isFreight)) {
            open.put(item, List.copyOf(left.values()));
        }
    }

    /** What two purchases must share to be added up. */
    private static List<Object> keyOf(Input purchase, boolean nested) {
        return List.of(
                purchase.item(),
                purchase.also(),
                purchase.kind(),
                purchase.origin(),
                purchase.undelivered(),
                purchase.kilograms().isPresent(),
                nested);
    }

    private static Bought sum(Bought one, Bought other) {
        Input first = one.input();
        Input second = other.input();
        return new Bought(
                new Input(
                        first.row(),
                        first.item(),
                        first.also(),
                        first.amount() + second.amount(),
                        first.kilograms().stream()
                                .map(kilograms -> kilograms + second.kilograms().orElse(0))
                                .findFirst(),
                        first.undelivered(),
                        first.kind(),
                        first.origin()),
                one.target(),
                one.units() + other.units(),
                one.whole(),
                one.nested(),
                one.weighedByTaker());
    }

    /** Notes the nodes of an outside activity that is or makes one of our products. */
    public void noteContractor(ActivityRows rows, List<Node> nodes) {
        if (nodes.stream().anyMatch(node -> !node.isOwn())
                && Stream.concat(Stream.of(rows.key()), rows.outputs().stream().map(output -> Words.key(output.item())))
                        .anyMatch(input.products()::containsKey)) {
            contractors.addAll(nodes);
        }
    }

    /** For the shared nodes, which are all that any row can name. */
    public Haulage haulage(List<Node> shared) {
        return new Haulage(
                counted(),
                Collections.unmodifiableSet(contractors),
                shared.stream()
                        .filter(node -> undeliveredOf(node) < 1)
                        .collect(Collectors.toUnmodifiableMap(Function.identity(), this::undeliveredOf)),
                shared.stream()
                        .filter(node -> node.kind() != Node.Kind.FLOW && isNoGoods(node))
                        .collect(Collectors.toUnmodifiableSet()));
    }
}
