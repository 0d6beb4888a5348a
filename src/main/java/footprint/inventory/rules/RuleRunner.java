package footprint.inventory.rules;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.ExchangeLinker;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.activity.Purchases;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.NameResolver;
import footprint.inventory.index.RepeatedRowCheck;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Exchanges;
import footprint.standards.api.RuleRow;
import footprint.standards.api.RuleSettings;
import footprint.standards.api.Standard;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Applies each activity's rule rows, such as those for transport or fertiliser, under each standard that they depend
 * on.
 */
public final class RuleRunner {
    private static final StageRouting ALL_ENDS = StageRouting.keeping(
            StageBucket.END_OF_LIFE, StageBucket.MATERIAL_END, StageBucket.PACKAGING_END, StageBucket.DELIVERY_END);
    private static final StageRouting PACKAGING_IN_DISTRIBUTION = StageRouting.keeping()
            .and(StageBucket.PACKAGING_END, StageBucket.DISTRIBUTION)
            .and(StageBucket.DELIVERY_END, StageBucket.DISTRIBUTION);

    final LinkContext context;
    final NameResolver names;
    final Catalogue catalogue;
    final ExchangeLinker exchanges;
    final RoleBindings roles;
    final ParameterValues parameters;
    final RuleSettings settings;
    final SupplierIndex suppliers;
    final Purchases purchases;
    final StandardsInUse standards;

    /** One instance of each basis, since millions of exchanges share a few dozen. */
    private final Map<Basis, Basis> bases = new HashMap<>();

    final Map<String, Lost> losses = new HashMap<>();

    /** Rows that have an effect but no exchange of their own, and so must not be reported as unused. */
    final Set<InputRow> effective = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<String, List<RuleRow>> applied = new HashMap<>();

    /** Rules that buy come before those that act on purchases. */
    private static final Comparator<RuleRow> IN_TURN = Comparator.comparing(
                    (RuleRow row) -> !row.comesFirst() && row.buys().isEmpty())
            .thenComparing(row -> !row.comesFirst());

    final List<MassKey> massKeys = new ArrayList<>();

    /** Worked out when a rule first asks for it. */
    private int latestYear = -1;

    record Lost(RuleRow row, String section, Exchanges.Loss loss) {}

    /** The factor on a row's exchanges in these nodes, if it allocated by mass in place of value. */
    public record MassKey(List<Node> nodes, RuleRow row, double factor) {}

    public RuleRunner(
            LinkContext context,
            NameResolver names,
            ExchangeLinker exchanges,
            RoleBindings roles,
            ParameterValues parameters,
            RuleSettings settings,
            SupplierIndex suppliers,
            Purchases purchases,
            StandardsInUse standards) {
        this.context = context;
        this.names = names;
        catalogue = names.catalogue();
        this.exchanges = exchanges;
        this.roles = roles;
        this.parameters = parameters;
        this.settings = settings;
        this.suppliers = suppliers;
        this.purchases = purchases;
        this.standards = standards;
    }

    /** A runner for leaf products, with the same roles and the same year of the study. */
    public RuleRunner forLeaves(
            LinkContext theirs,
            NameResolver theirNames,
            ExchangeLinker theirExchanges,
            ParameterValues theirParameters,
            SupplierIndex theirSuppliers,
            Purchases theirPurchases,
            StandardsInUse theirStandards) {
        var runner = new RuleRunner(
                theirs,
                theirNames,
                theirExchanges,
                roles.forLeaves(theirs),
                theirParameters,
                settings,
                theirSuppliers,
                theirPurchases,
                theirStandards);

        runner.latestYear = yearOfStudy();
        return runner;
    }

    public NameResolver names() {
        return names;
    }

    Basis basis(String section, String why, String part) {
        var basis = new Basis(Basis.Kind.RULE, section, "", why, part, false);
        return Objects.requireNonNullElse(bases.putIfAbsent(basis, basis), basis);
    }

    public void noteEffective(InputRow row) {
        effective.add(row);
    }

    /** The rows that matter although no exchange names them. */
    public Set<InputRow> effectiveRows() {
        return Collections.unmodifiableSet(effective);
    }

    /** The same, since it was last asked. */
    public List<InputRow> takeEffectiveRows() {
        List<InputRow> rows = List.copyOf(effective);
        effective.clear();
        return rows;
    }

    public void apply(LinkedActivity activity) {
        activity.activityRows.ruleRows().stream()
                .filter(row -> !isReplaced(row, activity))
                .forEach(activity.ruleRows::add);
        if (!activity.ruleRows.isEmpty()) {
            applied.put(activity.activityRows.key(), List.copyOf(activity.ruleRows));
        }
        var repeats = new RepeatedRowCheck();
        var single = new HashMap<List<Object>, RuleRow>();
        for (RuleRow row : activity.ruleRows.stream().sorted(IN_TURN).toList()) {
            try {
                List<Object> fact = List.of(
                        subjectOf(row),
                        Words.key(row.id()),
                        Words.key(row.attributes().output()),
                        row.attributes().year(),
                        Words.key(row.attributes().period()));
                RuleRow first = row.joining() == RuleRow.Joining.ONE ? single.putIfAbsent(fact, row) : null;
                if (first != null) {
                    throw new Refusal(
                            "defined-twice",
                            row.idCell(),
                            row.id(),
                            "The row at %s already says this. Keep one.".formatted(first.idCell()));
                }
                repeats.check(row, row.header().table().columns().get(0), row.id(), fact);
                apply(row, activity);
            } catch (Refusal refusal) {
                activity.flag(context.refuse(row, refusal));
            }
        }
    }

    private void apply(RuleRow row, LinkedActivity activity) throws Refusal {
        Standard own = standards.ofId(activity.activityRows.key());
        InputRow.Product product = context.input().products().get(activity.activityRows.key());
        if (product != null
                && row.header().table().columns().get(0).equals("product")
                && !row.standard().orElse(product.standard()).equals(product.standard())) {
            throw new Refusal(
                    "other-rules",
                    row.idCell(),
                    row.id(),
                    "This table is for products with the rules %s. Write that in the products table."
                            .formatted(row.standard().orElseThrow().label()));
        }
        for (Standard standard : row.variesByRules() ? standards.all() : List.of(own)) {
            var scope = new RuleScope(
                    this, activity, standard, row.variesByRules() ? standards.maskOf(standard) : Exchange.EVERY);
            try {
                row.apply(new RuleModelling(scope, row));
            } catch (Refusal refusal) {
                scope.refuse(row, refusal);
            }
        }
    }

    /** What a row is about, for comparing rows. An item is the same whether its id or its name is written. */
    private List<Object> subjectOf(RuleRow row) {
        return List.of(row.header().table(), row.topic(), row.item().isEmpty() ? "" : catalogue.idOf(row.item()));
    }

    /**
     * Whether a narrower row on the same subject overrides this one, as a product's overrides its group's. Narrower
     * rows are listed first.
     */
    private boolean isReplaced(RuleRow row, LinkedActivity activity) {
        return row.joining() != RuleRow.Joining.ADD
                && activity.ruleRows.stream()
                        .anyMatch(other ->
                                other.header().table().equals(row.header().table())
                                        && !Words.key(other.id()).equals(Words.key(row.id()))
                                        && subjectOf(other).equals(subjectOf(row)));
    }

    /**
     * The node for one consumed unit, with its losses: if 10% is lost, 1 / 0.9 units are made and shipped. The item
     * itself stays without losses, since other products may use it.
     */
    public Node delivered(String key, InputRow.Product product, Node item) {
        Lost lost = losses.get(key);
        if (lost == null) {
            return item;
        }
        Node node = context.system().node(Node.Kind.DELIVERED, item.id(), item.source(), item.measure());
        if (product.isIntermediate()) {
            context.system().endAtCustomer(node);
        }
        Exchanges.Loss loss = lost.loss;
        String section = lost.section;
        context.system().add(node, new Exchange(item, 1, StageRouting.OWN_MAKER, product));
        context.system()
                .add(
                        node,
                        new Exchange(
                                item,
                                1 / loss.yield() - 1,
                                StageRouting.UP_TO_CUSTOMER,
                                lost.row,
                                basis(section, "made and shipped, but lost", "")));
        context.system()
                .add(
                        node,
                        new Exchange(
                                item,
                                1 / (1 - loss.consumer()) - 1,
                                ALL_ENDS,
                                lost.row,
                                basis(section, "end of life of what the consumer loses", "")));
        if (loss.isFood()) {
            context.system()
                    .add(
                            node,
                            new Exchange(
                                    item,
                                    loss.distribution() / loss.yield(),
                                    PACKAGING_IN_DISTRIBUTION,
                                    lost.row,
                                    basis(section, "packaging of food lost in distribution", "")));
        }
        return node;
    }

    /** An activity's own rule rows, and those of its group that they do not replace. */
    public List<RuleRow> appliedTo(String key) {
        return applied.getOrDefault(key, List.of());
    }

    public List<MassKey> massKeys() {
        return List.copyOf(massKeys);
    }

    public double yieldOf(String key) {
        Lost lost = losses.get(key);
        return lost == null ? 1 : lost.loss.yield();
    }

    /** To be asked once linking has reported all its problems. */
    public List<UnboundRole> unboundRoles() {
        return roles.unbound();
    }

    public synchronized int yearOfStudy() {
        if (latestYear < 0) {
            latestYear = settings.lastYear() != Integer.MAX_VALUE
                    ? settings.lastYear()
                    : suppliers.rowsByActivity().values().stream()
                            .flatMap(rows -> rows.allYears().stream())
                            .max(Integer::compare)
                            .orElse(0);
        }
        return latestYear;
    }
}
