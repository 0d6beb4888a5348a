package footprint.inventory.sites;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.input.rows.Particulars;
import footprint.input.table.Fields;
import footprint.inventory.index.Book;
import footprint.inventory.index.Linking;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Shares each site's yearly overheads between its products, by the site's key. */
public final class Overheads {
    private static final Booking IN_MANUFACTURING = Booking.keeping(
                    Slot.MANUFACTURING, Slot.MATERIAL_END, Slot.PACKAGING_END)
            .and(Slot.SUPPLIED, Slot.MANUFACTURING);
    private static final Booking IN_DISTRIBUTION =
            Booking.into(Slot.DISTRIBUTION).and(Slot.MATERIAL_END, Slot.DELIVERY_END);

    private final Linking linking;
    private final Ledger ledger;
    private final Sales sales;
    private final Function<String, String> siteOf;
    private final Map<String, Node> nodes = new TreeMap<>();
    private final List<Works.Unshared> unshared = new ArrayList<>();

    public Overheads(Linking linking, Sales sales, Function<String, String> siteOf) {
        this.linking = linking;
        ledger = linking.ledger();
        this.sales = sales;
        this.siteOf = siteOf;
    }

    public boolean takes(Book book) {
        return !book.reportsOutputs()
                && (ledger.sites.containsKey(book.key()) || book.key().equals(Particulars.ID))
                && !linking.catalogue().items.containsKey(book.key());
    }

    /** The node for an id's rows. */
    public Node open(String key) {
        return nodes.computeIfAbsent(key, id -> {
            Entry.Site site = ledger.sites.get(key);
            var node = new Node(
                    Node.Kind.OVERHEADS,
                    site == null ? key : site.id(),
                    site == null ? Cell.wholeFile("") : site.idCell(),
                    new Measure(Unit.UNKNOWN, null));
            node.markOwn(site != null && site.stage() == Entry.SiteStage.DISTRIBUTION);
            return node;
        });
    }

    /** Returns what belongs to no product: corporate rows, and the rest of a site that is ours but not all listed. */
    public List<Works.Unshared> share() {
        ledger.spoilt.forEach((key, cell) -> {
            if (ledger.sites.containsKey(key) && !ledger.outputs.containsKey(key) || key.equals(Particulars.ID)) {
                open(key).flag(Caveat.errorAt(cell));
            }
        });
        Map<String, List<String>> members = new HashMap<>();
        for (String product : nodes.isEmpty() ? Set.<String>of() : ledger.products.keySet()) {
            (sales.of(product).isEmpty()
                            ? Stream.of(siteOf.apply(product))
                            : sales.of(product).stream().map(Sales.Quantities::site))
                    .forEach(site -> members.computeIfAbsent(site, key -> new ArrayList<>())
                            .add(product));
        }
        nodes.forEach((key, node) -> {
            Entry.Site site = ledger.sites.get(key);
            if (site == null || site.stage() == Entry.SiteStage.CORPORATE) {
                unshared.add(new Works.Unshared(node, true, 1));
            } else if (!node.lines().isEmpty() || node.caveat().error() != null) {
                new Sharing(site, node).among(members.getOrDefault(key, List.of()));
            }
        });
        return unshared;
    }

    private final class Sharing {
        private final Entry.Site site;
        private final Node node;
        private final boolean bySold;
        private boolean servesAll;

        Sharing(Entry.Site site, Node node) {
            this.site = site;
            this.node = node;
            bySold = site.stage() == Entry.SiteStage.DISTRIBUTION;
        }

        void among(List<String> named) {
            servesAll = bySold && named.isEmpty();
            List<String> products = servesAll ? List.copyOf(ledger.products.keySet()) : named;
            if (servesAll) {
                linking.problems()
                        .warn(
                                "serves-all",
                                site.idCell(),
                                site.id(),
                                "No sales row names this distribution site, so its overheads were shared between all products sold.");
            }
            node.drive(
                    new Driver("key", site.cell("key"), Words.label(site.key()).hashCode()));
            node.drive(new Driver("key_total", site.cell("key_total"), Fields.given(site.keyTotal())));
            var keys = new HashMap<String, Double>();
            for (String product : products) {
                try {
                    keys.put(product, keyOf(product));
                } catch (Refusal refusal) {
                    // Without the site's whole key, one product's gap changes every share.
                    (site.keyTotal() == null ? node : item(product)).flag(Caveat.report(refusal, linking.problems()));
                }
            }
            double whole = whole(products.stream()
                    .mapToDouble(product -> keys.getOrDefault(product, 0.0))
                    .sum());
            products.forEach(product -> book(product, keys.getOrDefault(product, 0.0), whole));
        }

        private double whole(double listed) {
            Double stated = site.keyTotal();
            if (stated == null && Boolean.TRUE.equals(site.joint())) {
                refuse(
                        "key_total",
                        "A joint site needs its whole %s in key_total, of which our products have %s."
                                .formatted(Words.label(site.key()), Words.figure(listed)));
            } else if (stated != null && listed > stated * (1 + 1e-9)) {
                refuse(
                        "key_total",
                        "Its products' key sums to %s, which is more than key_total, %s. The key mass is in kg."
                                .formatted(Words.figure(listed), Words.figure(stated)));
            } else if (stated == null && listed == 0 && node.caveat().error() == null) {
                refuse(
                        "site",
                        "This site has overheads, but its products' %s sums to 0. Give what it %s in the sales table, or the stage corporate."
                                .formatted(Words.label(site.key()), bySold ? "sold" : "produced"));
            }
            if (node.caveat().error() != null || stated != null && Boolean.FALSE.equals(site.joint())) {
                unshared.add(new Works.Unshared(node, false, stated == null ? 0 : 1 - listed / stated));
            }
            return stated != null ? stated : listed;
        }

        private void refuse(String column, String message) {
            node.flag(Caveat.report(new Refusal("bad-key", site.cell(column), site.id(), message), linking.problems()));
        }

        private double keyOf(String product) throws Refusal {
            Cell fault = sales.faults().get(product);
            if (fault != null) {
                (site.keyTotal() == null ? node : item(product)).flag(Caveat.errorAt(fault));
                return 0;
            }
            if (sales.of(product).isEmpty() && (site.keyTotal() == null || site.key() == Entry.SiteKey.TURNOVER)) {
                Entry.Product row = requireNonNull(ledger.products.get(product));
                throw new Refusal(
                        "no-sales",
                        row.idCell(),
                        row.id(),
                        "The overheads of '%s' need this product's row in the sales table, with 0 if none was made."
                                .formatted(site.id()));
            }
            double perUnit = site.key() == Entry.SiteKey.TURNOVER ? 0 : keyPerUnit(product);
            if (site.key() == Entry.SiteKey.MASS) {
                node.drive(new Driver(
                        "mass_kg of " + product,
                        requireNonNull(ledger.products.get(product)).cell("mass_kg"),
                        perUnit / item(product).measure().unit().size()));
            }
            double key = 0;
            for (Sales.Quantities row : sales.of(product).stream()
                    .filter(row -> servesAll || row.site().equals(Words.key(site.id())))
                    .toList()) {
                Double turnover = row.row().turnover();
                if (site.key() == Entry.SiteKey.TURNOVER && turnover == null) {
                    throw new Refusal(
                            "missing-value",
                            row.row().cell("turnover"),
                            "",
                            "The overheads of '%s' are shared by turnover, so this row needs one."
                                    .formatted(site.id()));
                }
                String column = site.key() == Entry.SiteKey.TURNOVER ? "turnover" : bySold ? "sold" : "produced";
                double own = site.key() == Entry.SiteKey.TURNOVER ? Fields.given(turnover) : quantity(row) * perUnit;
                node.drive(new Driver(column + " of " + product, row.row().cell(column), own));
                key += own;
            }
            return key;
        }

        private double keyPerUnit(String product) throws Refusal {
            Entry.Product row = requireNonNull(ledger.products.get(product));
            return site.key() == Entry.SiteKey.UNITS
                    ? 1
                    : item(product)
                            .measure()
                            .kilograms()
                            .orElseThrow(() -> new Refusal(
                                    "missing-value",
                                    row.cell("mass_kg"),
                                    row.id(),
                                    "The overheads of '%s' are shared by mass, so this product needs a mass_kg."
                                            .formatted(site.id())));
        }

        private double quantity(Sales.Quantities row) {
            return bySold ? row.sold() : row.produced();
        }

        /** A product made at several sites carries each one's share, spread over all its units. */
        private void book(String product, double key, double whole) {
            Node item = item(product);
            double units = sales.sum(product, this::quantity);
            double perUnit = units > 0
                    ? key / units
                    : site.key() == Entry.SiteKey.UNITS
                            ? 1
                            : site.key() == Entry.SiteKey.MASS
                                    ? item.measure().kilograms().orElse(0)
                                    : 0;
            if (units == 0 && key > 0) {
                refuse(
                        "key",
                        "'%s' has a turnover here, but none was %s, so there is no unit to carry its share."
                                .formatted(item.id(), bySold ? "sold" : "produced"));
            }

            item.addShare(new Line(
                    node,
                    whole > 0 ? perUnit / whole : 0,
                    bySold ? IN_DISTRIBUTION : IN_MANUFACTURING,
                    sales.of(product).isEmpty()
                            ? site
                            : sales.of(product).get(0).row(),
                    Basis.OVERHEAD));
        }

        private Node item(String product) {
            return requireNonNull(linking.catalogue().items.get(product));
        }
    }
}
