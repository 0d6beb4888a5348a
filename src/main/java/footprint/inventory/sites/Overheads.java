package footprint.inventory.sites;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.table.Fields;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shares each site's yearly overheads between its products by the site's key: mass, units or turnover. By mass, 1 kg
 * of a site's 200 t takes 1 / 200,000 of them.
 */
public final class Overheads {
    private static final StageRouting IN_MANUFACTURING = StageRouting.keeping(
                    StageBucket.MANUFACTURING, StageBucket.MATERIAL_END, StageBucket.PACKAGING_END)
            .and(StageBucket.SUPPLIED, StageBucket.MANUFACTURING);
    private static final StageRouting IN_DISTRIBUTION =
            StageRouting.into(StageBucket.DISTRIBUTION).and(StageBucket.MATERIAL_END, StageBucket.DELIVERY_END);

    private final LinkContext context;
    private final InputData input;
    private final Catalogue catalogue;
    private final Sales sales;
    private final Function<String, String> siteOf;
    private final Map<String, Node> nodes = new TreeMap<>();
    private final List<OwnOperations.Unshared> unshared = new ArrayList<>();
    private final Map<String, SharedOut> sharedOut = new TreeMap<>();
    private final Set<String> withFaultyKey = new HashSet<>();

    /**
     * How a site's overheads were shared out.
     *
     * @param listed the sum of its products' keys
     */
    private record SharedOut(InputRow.Site site, Node node, boolean servesAll, double listed) {}

    public Overheads(LinkContext context, Catalogue catalogue, Sales sales, Function<String, String> siteOf) {
        this.context = context;
        input = context.input();
        this.catalogue = catalogue;
        this.sales = sales;
        this.siteOf = siteOf;
    }

    public boolean isOverheads(ActivityRows activityRows) {
        return !activityRows.reportsOutputs()
                && (input.sites().containsKey(activityRows.key())
                        || activityRows.key().equals(OrganisationDetails.ID))
                && !catalogue.items().containsKey(activityRows.key());
    }

    /** The node for the overheads of a site, or of the organisation. */
    public Node open(String key) {
        return nodes.computeIfAbsent(key, id -> {
            InputRow.Site site = input.sites().get(key);
            Node node = context.system()
                    .node(
                            Node.Kind.OVERHEADS,
                            site == null ? key : site.id(),
                            site == null ? Cell.wholeFile("") : site.idCell(),
                            new Measure(Unit.UNKNOWN, null));
            context.system()
                    .operate(
                            node,
                            site != null && site.stage() == InputRow.SiteStage.DISTRIBUTION
                                    ? Node.Operator.OWN_AFTER_GATE
                                    : Node.Operator.OWN);
            return node;
        });
    }

    /**
     * Links the products to their overheads. Returns what no product carries: corporate rows, and the part of an own
     * site that serves unlisted products.
     *
     * @param siteKeys the sums of the keys, if the input lacks some products
     */
    public List<OwnOperations.Unshared> share(Map<String, Double> siteKeys) {
        context.faults().forEach((key, cell) -> {
            if (input.sites().containsKey(key) && !input.outputs().containsKey(key)
                    || key.equals(OrganisationDetails.ID)) {
                context.system().flag(open(key), DataFlags.errorAt(cell));
            }
        });
        Map<String, List<String>> members = new HashMap<>();
        for (String product :
                nodes.isEmpty() ? Set.<String>of() : input.products().keySet()) {
            sitesOf(product)
                    .forEach(site -> members.computeIfAbsent(site, key -> new ArrayList<>())
                            .add(product));
        }
        nodes.forEach((key, node) -> {
            InputRow.Site site = input.sites().get(key);
            if (site == null || site.stage() == InputRow.SiteStage.CORPORATE) {
                unshared.add(new OwnOperations.Unshared(node, true, 1));
            } else if (!node.exchanges().isEmpty() || node.flags().error() != null) {
                new SiteShares(site, node).among(members.getOrDefault(key, List.of()), siteKeys.get(key));
            }
        });
        return List.copyOf(unshared);
    }

    private List<String> sitesOf(String product) {
        return sales.of(product).isEmpty()
                ? List.of(siteOf.apply(product))
                : sales.of(product).stream().map(Sales.Quantities::site).toList();
    }

    /** The sum of each site's key over its products. */
    public Map<String, Double> siteKeys() {
        var keys = new TreeMap<String, Double>();
        sharedOut.forEach((site, shares) -> keys.put(site, shares.listed));
        return keys;
    }

    /** Whether a product's key has put its site's overheads in doubt. */
    public boolean hasFaultyKey(String product) {
        return withFaultyKey.contains(product);
    }

    /** Links a leaf product to its share of the overheads that the shared system has shared out. */
    public void chargeLeaf(String product, Overheads shared) {
        List<String> sites = shared.sharedOut.isEmpty() ? List.of() : sitesOf(product);
        shared.sharedOut.forEach((key, site) -> {
            if (site.servesAll || sites.contains(key)) {
                var shares = new SiteShares(site.site, site.node);
                shares.servesAll = site.servesAll;
                shares.charge(
                        product,
                        shares.keyOrNone(product, driver -> {}),
                        Objects.requireNonNullElse(site.site.keyTotal(), site.listed));
            }
        });
    }

    private final class SiteShares {
        private final InputRow.Site site;
        private final Node node;
        private final boolean bySold;
        private boolean servesAll;

        SiteShares(InputRow.Site site, Node node) {
            this.site = site;
            this.node = node;
            bySold = site.stage() == InputRow.SiteStage.DISTRIBUTION;
        }

        void among(List<String> named, @Nullable Double ofPortfolio) {
            servesAll = bySold && named.isEmpty();
            List<String> products = servesAll ? List.copyOf(input.products().keySet()) : named;
            if (servesAll) {
                context.problems()
                        .warn(
                                "serves-all",
                                site.idCell(),
                                site.id(),
                                "No sales row names this distribution site, so its overheads were shared between all products sold.");
            }
            context.system()
                    .addDriver(
                            node,
                            new Driver(
                                    "key",
                                    site.cell("key"),
                                    Words.label(site.key()).hashCode()));
            context.system()
                    .addDriver(node, new Driver("key_total", site.cell("key_total"), Fields.given(site.keyTotal())));
            double[] keys = products.stream()
                    .mapToDouble(product ->
                            keyOrNone(product, driver -> context.system().addDriver(node, driver)))
                    .toArray();
            double listed =
                    ofPortfolio != null ? ofPortfolio : Arrays.stream(keys).sum();
            double whole = whole(listed);
            sharedOut.put(Words.key(site.id()), new SharedOut(site, node, servesAll, listed));
            for (int i = 0; i < keys.length; i++) {
                charge(products.get(i), keys[i], whole);
            }
        }

        private double keyOrNone(String product, Consumer<Driver> drivers) {
            try {
                return keyOf(product, drivers);
            } catch (Refusal refusal) {
                withFaultyKey.add(product);
                context.withhold(touchedBy(product), refusal);
                return 0;
            }
        }

        /**
         * The node to withhold when a product's key is faulty. Without key_total the keys are summed, so the fault
         * affects the whole site.
         */
        private Node touchedBy(String product) {
            return site.keyTotal() == null ? node : item(product);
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
            } else if (stated == null && listed == 0 && node.flags().error() == null) {
                refuse(
                        "site",
                        "This site has overheads, but its products' %s sums to 0. Give what it %s in the sales table, or the stage corporate."
                                .formatted(Words.label(site.key()), quantityColumn()));
            }
            if (node.flags().error() != null || stated != null && Boolean.FALSE.equals(site.joint())) {
                unshared.add(new OwnOperations.Unshared(node, false, stated == null ? 0 : 1 - listed / stated));
            }
            return stated != null ? stated : listed;
        }

        private void refuse(String column, String message) {
            context.withhold(node, new Refusal("bad-key", site.cell(column), site.id(), message));
        }

        private double keyOf(String product, Consumer<Driver> drivers) throws Refusal {
            Cell fault = sales.faults().get(product);
            if (fault != null) {
                context.system().flag(touchedBy(product), DataFlags.errorAt(fault));
                return 0;
            }
            if (sales.of(product).isEmpty() && (site.keyTotal() == null || site.key() == InputRow.SiteKey.TURNOVER)) {
                InputRow.Product row = requireNonNull(input.products().get(product));
                throw new Refusal(
                        "no-sales",
                        row.idCell(),
                        row.id(),
                        "The overheads of '%s' need this product's row in the sales table, with 0 if none was made."
                                .formatted(site.id()));
            }
            double perUnit = site.key() == InputRow.SiteKey.TURNOVER ? 0 : keyPerUnit(product);
            if (site.key() == InputRow.SiteKey.MASS) {
                drivers.accept(new Driver(
                        "mass_kg of " + product,
                        requireNonNull(input.products().get(product)).cell("mass_kg"),
                        perUnit / item(product).measure().unit().size()));
            }
            double key = 0;
            for (Sales.Quantities row : sales.of(product).stream()
                    .filter(row -> servesAll || row.site().equals(Words.key(site.id())))
                    .toList()) {
                Double turnover = row.row().turnover();
                if (site.key() == InputRow.SiteKey.TURNOVER && turnover == null) {
                    throw new Refusal(
                            "missing-value",
                            row.row().cell("turnover"),
                            "",
                            "The overheads of '%s' are shared by turnover, so this row needs one."
                                    .formatted(site.id()));
                }
                String column = site.key() == InputRow.SiteKey.TURNOVER ? "turnover" : quantityColumn();
                double own = site.key() == InputRow.SiteKey.TURNOVER ? Fields.given(turnover) : quantity(row) * perUnit;
                drivers.accept(new Driver(column + " of " + product, row.row().cell(column), own));
                key += own;
            }
            return key;
        }

        private double keyPerUnit(String product) throws Refusal {
            InputRow.Product row = requireNonNull(input.products().get(product));
            return site.key() == InputRow.SiteKey.UNITS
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

        private String quantityColumn() {
            return bySold ? "sold" : "produced";
        }

        private double quantity(Sales.Quantities row) {
            return bySold ? row.sold() : row.produced();
        }

        /**
         * Links a product to its share of the site. The share is spread over all the product's units, including those
         * of other sites.
         */
        private void charge(String product, double key, double whole) {
            Node item = item(product);
            double units = sales.sum(product, this::quantity);
            double perUnit = units > 0
                    ? key / units
                    : switch (site.key()) {
                        case UNITS -> 1;
                        case MASS -> item.measure().kilograms().orElse(0);
                        case TURNOVER -> 0;
                    };
            if (units == 0 && key > 0) {
                withFaultyKey.add(product);
                refuse(
                        "key",
                        "'%s' has a turnover here, but none was %s, so there is no unit to carry its share."
                                .formatted(item.id(), quantityColumn()));
            }

            context.system()
                    .addShare(
                            item,
                            new Exchange(
                                    node,
                                    whole > 0 ? perUnit / whole : 0,
                                    bySold ? IN_DISTRIBUTION : IN_MANUFACTURING,
                                    sales.of(product).isEmpty()
                                            ? site
                                            : sales.of(product).get(0).row(),
                                    Basis.OVERHEAD));
        }

        private Node item(String product) {
            return catalogue.item(product);
        }
    }
}
