package footprint.inventory.rules;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.inventory.activity.Burdens;
import footprint.inventory.activity.Chain;
import footprint.inventory.activity.Holder;
import footprint.inventory.index.Linking;
import footprint.inventory.index.Repeats;
import footprint.inventory.index.Variants;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import footprint.standards.api.Modelling;
import footprint.standards.api.Options;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Statement;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Applies each activity's statements. */
public final class Rules {
    public final Linking linking;
    final Burdens burdens;
    final Roles roles;
    public final Parameters parameters;
    final Options options;
    final Map<Basis, Basis> bases = new HashMap<>();
    final Map<String, Lost> losses = new HashMap<>();

    /** Statements that do their work with no line of their own. */
    public final Set<Entry> effective = Collections.newSetFromMap(new IdentityHashMap<>());

    public final Chain chain;
    public final Variants variants;

    record Lost(Statement row, String section, Modelling.Loss loss) {}

    public Rules(
            Linking linking, Burdens burdens, Parameters parameters, Options options, Chain chain, Variants variants) {
        this.variants = variants;
        this.linking = linking;
        this.burdens = burdens;
        this.parameters = parameters;
        this.options = options;
        this.chain = chain;
        roles = new Roles(linking);
    }

    public void apply(Holder holder) {
        holder.book.statements().stream()
                .filter(row -> !isReplaced(row, holder))
                .forEach(holder.statements::add);
        var repeats = new Repeats();
        var single = new HashMap<List<Object>, Statement>();
        for (Statement row : holder.statements.stream()
                .sorted(Comparator.comparing(each -> !each.comesFirst()))
                .toList()) {
            try {
                List<Object> fact = List.of(
                        subjectOf(row),
                        Words.key(row.id()),
                        Words.key(row.terms().output()),
                        row.terms().year(),
                        Words.key(row.terms().period()));
                Statement first = row.joining() == Statement.Joining.ONE ? single.putIfAbsent(fact, row) : null;
                if (first != null) {
                    throw new Refusal(
                            "defined-twice",
                            row.idCell(),
                            row.id(),
                            "The row at %s already says this. Keep one.".formatted(first.idCell()));
                }
                repeats.check(row, row.header().table().columns().get(0), row.id(), fact);
                apply(row, holder);
            } catch (Refusal refusal) {
                holder.flag(linking.refuse(row, refusal));
            }
        }
    }

    private void apply(Statement row, Holder holder) throws Refusal {
        RuleSet own = variants.ofId(holder.book.key());
        Entry.Product product = linking.ledger().products.get(holder.book.key());
        if (product != null
                && row.header().table().columns().get(0).equals("product")
                && row.standard().orElse(product.rules()) != product.rules()) {
            throw new Refusal(
                    "other-rules",
                    row.idCell(),
                    row.id(),
                    "This table is for products with the rules %s. Write that in the products table."
                            .formatted(Words.label(row.standard().orElseThrow())));
        }
        for (RuleSet standard : row.variesByRules() ? variants.inUse : List.of(own)) {
            var scope = new Modeller.Scope(
                    this, holder, standard, row.variesByRules() ? variants.maskOf(standard) : Line.EVERY);
            try {
                row.apply(new Modeller(scope, row));
            } catch (Refusal refusal) {
                scope.refuse(row, refusal);
            }
        }
    }

    /** An item is the same under its id and under its name. */
    private List<Object> subjectOf(Statement row) {
        return List.of(
                row.header().table(),
                row.topic(),
                row.item().isEmpty() ? "" : linking.catalogue().idOf(row.item()));
    }

    /** By a narrower row, all of which come before it. */
    private boolean isReplaced(Statement row, Holder holder) {
        return row.joining() != Statement.Joining.ADD
                && holder.statements.stream()
                        .anyMatch(other ->
                                other.header().table().equals(row.header().table())
                                        && !Words.key(other.id()).equals(Words.key(row.id()))
                                        && subjectOf(other).equals(subjectOf(row)));
    }

    /** The node of one unit that is consumed. Losses do not touch the item itself, which other products may draw on. */
    public Node delivered(String key, Entry.Product product, Node item) {
        Lost lost = losses.get(key);
        if (lost == null) {
            return item;
        }
        var node = new Node(Node.Kind.DELIVERED, item.id(), item.source(), item.measure());
        if (product.isIntermediate()) {
            node.endAtCustomer();
        }
        Modelling.Loss loss = lost.loss;
        String section = lost.section;
        node.add(new Line(item, 1, Booking.OWN_MAKER, product));
        node.add(new Line(
                item,
                1 / loss.yield() - 1,
                Booking.keeping(Slot.RAW_MATERIALS, Slot.MANUFACTURING, Slot.SUPPLIED, Slot.DISTRIBUTION),
                lost.row,
                Basis.rule(section, "made and shipped, but lost")));
        node.add(new Line(
                item,
                1 / (1 - loss.consumer()) - 1,
                Booking.keeping(Slot.END_OF_LIFE, Slot.MATERIAL_END, Slot.PACKAGING_END, Slot.DELIVERY_END),
                lost.row,
                Basis.rule(section, "end of life of what the consumer loses")));
        if (loss.isFood()) {
            node.add(new Line(
                    item,
                    loss.distribution() / loss.yield(),
                    Booking.keeping()
                            .and(Slot.PACKAGING_END, Slot.DISTRIBUTION)
                            .and(Slot.DELIVERY_END, Slot.DISTRIBUTION),
                    lost.row,
                    Basis.rule(section, "packaging of food lost in distribution")));
        }
        return node;
    }

    public double yieldOf(String key) {
        Lost lost = losses.get(key);
        return lost == null ? 1 : lost.loss.yield();
    }
}
