package footprint.inventory.activity;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.input.rows.Entry.Per;
import footprint.input.rows.Ledger;
import footprint.input.rows.Stage;
import footprint.inventory.index.Book;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides, by its "per" and "for", which node a row belongs to and what its amount is relative to. */
public final class Placement {
    private final Ledger ledger;
    private final Book book;
    private final boolean isProduct;
    private final @Nullable Plant plant;
    private final @Nullable Node item;
    private final Function<String, Set<Unit>> unitsOfItem;

    /** The row's amount times the scale is per one unit of the node. */
    public record Place(Node node, double scale, boolean inDataset) {
        Place(Node node, double scale) {
            this(node, scale, false);
        }

        /** Overheads are held as manufacturing, and thrown away unless the row says otherwise; their site's stage comes with the share. */
        public Booking booking(Stage stage, boolean named, Entry.@Nullable Fate fate) {
            if (inDataset) {
                return Booking.SUPPLIED;
            }
            return isOverhead()
                    ? Booking.ofRow(
                            Stage.MANUFACTURING,
                            true,
                            fate == null || fate == Entry.Fate.RESOLD ? Entry.Fate.WASTE : fate)
                    : Booking.ofRow(stage, named, fate == null ? Entry.Fate.PRODUCT : fate);
        }

        boolean isOverhead() {
            return node.kind() == Node.Kind.OVERHEADS;
        }
    }

    /** The item is the node that takes per-unit rows under this id, if the id is an item's. */
    public Placement(
            Ledger ledger,
            Book book,
            @Nullable Plant plant,
            @Nullable Node item,
            Function<String, Set<Unit>> unitsOfItem) {
        this.ledger = ledger;
        this.book = book;
        isProduct = ledger.products.containsKey(book.key());
        this.plant = plant;
        this.item = item;
        this.unitsOfItem = unitsOfItem;
    }

    public Place of(Entry.Booked row, @Nullable Flow flow) throws Refusal {
        Per per = row.terms().per();
        String named = Words.key(row.terms().output());
        if (item != null && item.kind() == Node.Kind.OVERHEADS) {
            if (per != null && per != Per.TOTAL || !named.isEmpty()) {
                throw new Refusal(
                        "not-a-product",
                        row.cell(named.isEmpty() ? "per" : "for"),
                        "",
                        "The rows of a site or of the organisation are yearly totals for all of it. Leave per and for blank, or book the row under the product.");
            }
            return new Place(item, 1);
        }
        if (per == null && plant != null && isProduct) {
            throw new Refusal(
                    "per-required",
                    row.cell("per"),
                    "",
                    "'%s' is a product and also has outputs, so this amount could be per unit or a total. Say which in the column per: total, unit or functional-unit."
                            .formatted(row.id()));
        }
        if (per == Per.TOTAL || per == null && plant != null) {
            if (plant == null) {
                throw new Refusal(
                        "no-outputs",
                        row.cell("per"),
                        "total",
                        "'%s' has no outputs for this to be a total of. Add them, or write unit.".formatted(row.id()));
            }
            if (named.isEmpty()) {
                return new Place(
                        flow != null && flow.isBiogenicCarbonDioxide() ? plant.biogenicCarbon : plant.totals, 1);
            }
            // The output's own row was refused, or nothing was made and nothing spent on it.
            if (!plant.made.containsKey(named)
                    && (ledger.spoilt.containsKey(book.key())
                            || row instanceof Burden burden && burden.amount() == 0 && isUnmade(named))) {
                return new Place(plant.totals, 1);
            }
            Plant.Made output = output(row, named);
            return new Place(output.node, 1 / output.amount);
        }
        if (item != null && (named.isEmpty() || named.equals(book.key()))) {

            return new Place(item, scale(row, book.key(), isProduct ? Set.of() : unitsOfItem.apply(book.key()), item));
        }
        Plant.Made output = output(row, named);
        return new Place(
                output.node,
                scale(
                        row,
                        Words.key(output.rows.get(0).item()),
                        output.rows.stream().map(made -> made.measure().unit()).collect(Collectors.toSet()),
                        output.node));
    }

    private double scale(Entry.Booked row, String key, Set<Unit> units, Node node) throws Refusal {
        if (row.terms().per() == Per.FUNCTIONAL_UNIT) {
            Entry.Product product = ledger.products.get(key);
            if (product == null) {
                throw new Refusal(
                        "not-a-product",
                        row.cell("per"),
                        "functional-unit",
                        "Only a product has a functional unit. Accepted here: unit, total.");
            }
            return 1 / product.referenceAmount();
        }
        if (units.size() > 1) {
            throw new Refusal(
                    "ambiguous-unit",
                    row.idCell(),
                    row.id(),
                    "This row is per one unit, but the item is counted in %s. Use one unit for it, or list it in the products table."
                            .formatted(units.stream().map(Unit::symbol).sorted().collect(Collectors.joining(" and "))));
        }
        return units.isEmpty()
                ? 1
                : 1 / node.measure().per(units.iterator().next()).orElse(1);
    }

    private Plant.Made output(Entry.Booked row, String named) throws Refusal {
        List<Plant.Made> all = plant == null ? List.of() : List.copyOf(plant.made.values());
        List<Plant.Made> fitting = all.stream()
                .filter(made -> named.isEmpty()
                        ? made.isProduct()
                        : Words.key(made.rows.get(0).item()).equals(named))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (isUnmade(named)) {
            throw new Refusal(
                    "zero-output",
                    row.cell("for"),
                    row.terms().output(),
                    "None of this output was made, so nothing can carry the row. Clear this cell to share the row between the other outputs.");
        }
        throw new Refusal(
                "unknown-output",
                row.cell("for"),
                row.terms().output(),
                "The column for must name one output of '%s'. Accepted: %s."
                        .formatted(
                                row.id(),
                                all.isEmpty()
                                        ? "a blank, as it has none"
                                        : Words.some(all.stream()
                                                .map(made -> made.rows.get(0).item())
                                                .toList())));
    }

    private boolean isUnmade(String item) {
        return book.outputs().stream()
                .anyMatch(row -> row.amount() == 0 && Words.key(row.item()).equals(item));
    }
}
