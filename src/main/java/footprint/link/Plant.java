package footprint.link;

import static java.util.Objects.requireNonNull;

import footprint.allocation.AllocationKey;
import footprint.allocation.Share;
import footprint.ledger.Entry;
import footprint.ledger.Entry.Output;
import footprint.ledger.Stage;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Cell;
import footprint.problem.Words;
import footprint.unit.Measure;
import footprint.unit.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An activity with outputs: a node for each thing it makes, and one for the totals that they share. */
final class Plant {
    private static final double SHARE_TOLERANCE = 1e-6;

    final Book book;
    final Node totals;
    final Map<String, Made> made = new TreeMap<>();
    private final Repeats repeats = new Repeats();

    /** An output, in its item's unit. */
    static final class Made {
        final Node node;
        final List<Output> rows = new ArrayList<>(1);
        double amount;

        private Made(Node node) {
            this.node = node;
        }

        boolean isProduct() {
            return rows.get(0).type() == Entry.OutputType.PRODUCT;
        }
    }

    Plant(Book book, Entry first) {
        this.book = book;
        totals = new Node(first.id(), first.idCell(), new Measure(Unit.UNKNOWN, null));
    }

    List<Made> products() {
        return made.values().stream().filter(Made::isProduct).toList();
    }

    void add(Output row, Catalogue catalogue) throws Refusal {
        String item = Words.key(row.item());
        double amount = row.amount() * book.years().weight(row.year());
        repeats.check(row, "item", row.item(), item, row.year(), Words.key(row.period()));
        if (row.type() == Entry.OutputType.WASTE) {
            if (row.treatment().isEmpty()) {
                throw new Refusal(
                        "missing-value",
                        row.cell("treatment"),
                        "",
                        "A waste needs a treatment: the id or name of a dataset.");
            }
            Node treatment = catalogue.find(row.treatment(), row.cell("treatment"));
            totals.add(new Line(
                    treatment,
                    amount * Refusal.convert(treatment.measure(), row.measure(), row, row.treatment()),
                    Booking.ofRow(Stage.MANUFACTURING, true, false),
                    row));
            return;
        }
        Measure measure = requireNonNull(catalogue.items.get(item)).measure();
        Made output = made.computeIfAbsent(
                item, key -> new Made(new Node(row.item() + " from " + row.id(), row.idCell(), measure)));
        output.rows.add(row);
        if (output.rows.get(0).type() != row.type()) {
            throw new Refusal(
                    "defined-twice",
                    row.cell("type"),
                    Words.label(row.type()),
                    "This output has another type in %s."
                            .formatted(output.rows.get(0).cell("type")));
        }
        output.amount += amount * Refusal.convert(measure, row.measure(), row, row.item());
    }

    /** Gives each product its share of the totals. A residue takes none. */
    List<Share> allocate(Entry.@Nullable Activity activity) throws Refusal {
        List<Made> products = products();
        for (Made product : products) {
            if (!(product.amount > 0)) {
                throw new Refusal(
                        "zero-output",
                        product.rows.get(0).cell("amount"),
                        "0",
                        "Nothing was made, so there is no burden per unit. Accepted: an amount above 0.");
            }
        }
        if (products.size() < 2) {
            products.forEach(product -> carry(product, 1));
            return List.of();
        }
        Cell place = activity == null ? totals.source() : activity.cell("allocation");
        String method = activity == null ? "" : activity.allocation();
        AllocationKey key = AllocationKey.named(method)
                .orElseThrow(() -> new Refusal(
                        "no-allocation",
                        place,
                        method,
                        "'%s' makes %d products, so it needs an allocation in the activities table. Accepted: mass, economic, physical, manual."
                                .formatted(totals.id(), products.size())));
        double[] quantities = new double[products.size()];
        for (int i = 0; i < quantities.length; i++) {
            quantities[i] = quantity(key, products.get(i));
        }
        double sum = Arrays.stream(quantities).sum();
        if (key == AllocationKey.MANUAL ? Math.abs(sum - 1) > SHARE_TOLERANCE : sum == 0) {
            throw new Refusal(
                    "bad-allocation",
                    products.get(0).rows.get(0).cell(key.column()),
                    Words.figure(sum),
                    "The %s of the products of '%s' sums to %s. Accepted: %s."
                            .formatted(
                                    key.column(),
                                    totals.id(),
                                    Words.figure(sum),
                                    key == AllocationKey.MANUAL ? "1" : "more than 0"));
        }
        var shares = new ArrayList<Share>();
        for (int i = 0; i < quantities.length; i++) {
            carry(products.get(i), quantities[i] / sum);
            shares.add(new Share(totals.id(), products.get(i).rows.get(0).item(), key, quantities[i] / sum));
        }
        return shares;
    }

    private double quantity(AllocationKey key, Made product) throws Refusal {
        double sum = 0;
        for (Output row : product.rows) {
            boolean needsItemMass = row.measure().massKg() == null
                    && row.measure().unit().equals(product.node.measure().unit());
            double quantity = key.quantity(needsItemMass ? row.measuredAs(product.node.measure()) : row)
                    .orElseThrow(() -> new Refusal(
                            "missing-value",
                            row.cell(key.column()),
                            "",
                            "Allocation by '%s' needs the %s of '%s'."
                                    .formatted(Words.label(key), key.column(), row.item())));
            // A manual share is repeated on each of an output's rows, where other keys add up.
            sum += quantity
                    * (key == AllocationKey.MANUAL
                            ? 1.0 / product.rows.size()
                            : book.years().weight(row.year()));
        }
        return sum;
    }

    private void carry(Made product, double share) {
        product.node.add(new Line(totals, share / product.amount, Booking.OWN_MAKER, product.rows.get(0)));
    }

    /** An error anywhere in the activity touches all that it makes. */
    void flag(Caveat caveat) {
        totals.flag(caveat);
        made.values().forEach(output -> output.node.flag(caveat));
    }
}
