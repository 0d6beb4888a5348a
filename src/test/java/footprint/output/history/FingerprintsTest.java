package footprint.output.history;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.StandardId;
import footprint.input.table.Header;
import footprint.input.table.Table;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.ProductSystemBuilder;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.pef.Reuse;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A product whose fingerprint stays the same keeps the last run's rows, so a forgotten field would publish an old result. */
class FingerprintsTest {
    private static final Map<String, String> EXEMPT = Map.of(
            "Node.number", "It is a place in a list, which moves when other products come or go.",
            "Node.firstExchange", "Likewise a place in a list.",
            "Node.isShared", "It says when a node is summed up, and not to what.",
            "Node.buckets", "It follows from the exchanges, scores and flags.",
            "Node.drivers",
                    "They explain a share, which is hashed as an exchange's amount. The kept run is always written anew.",
            "Node.inventory", "It is hashed through its scores. Datasets and the kept run are always written anew.",
            "Exchange.amountAtGate", "It follows from the rows of materials, whose files are in the context.",
            "StudiedProduct.item", "It is the product's node, or the target of one of that node's exchanges.",
            "Product.header",
                    "The rows taken over do not say where a product is listed, except in flags, which are hashed.",
            "Product.row", "Likewise, so that a new product does not change all those below it.");
    private static final Header HEADER = new Header(Table.PRODUCTS, "products.csv", "", 1, Map.of());
    private static final Measure PIECE = new Measure(Units.of("piece"), null);

    static Stream<String> hashed() {
        return Stream.of(Node.class, Exchange.class, StudiedProduct.class, InputRow.Product.class)
                .flatMap(type -> Stream.of(type.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .map(field -> type.getSimpleName() + "." + field.getName()))
                .filter(name -> !EXEMPT.containsKey(name));
    }

    @ParameterizedTest
    @MethodSource("hashed")
    void aFieldChangesTheFingerprintUnlessItIsExempt(String field) {
        assertThat(new Variant(field).fingerprint())
                .as("Hash %s and vary it in this test, or exempt it with a reason", field)
                .isNotEqualTo(new Variant("").fingerprint());
    }

    @Test
    void equalSystemsHaveEqualFingerprints() {
        assertThat(new Variant("").fingerprint()).isEqualTo(new Variant("").fingerprint());
    }

    @Test
    void everyExemptFieldExists() {
        assertThat(Stream.of(Node.class, Exchange.class, StudiedProduct.class, InputRow.Product.class)
                        .flatMap(type -> Stream.of(type.getDeclaredFields())
                                .map(field -> type.getSimpleName() + "." + field.getName())))
                .containsAll(EXEMPT.keySet());
    }

    /** A box that takes steel, which takes ore, with one field changed. */
    private record Variant(String changed) {
        private <T> T pick(String field, T usual, T other) {
            return field.equals(changed) ? other : usual;
        }

        long fingerprint() {
            var builder = new ProductSystemBuilder();
            Cell place = Cell.wholeFile("datasets.csv");
            Node box = builder.node(Node.Kind.ITEM, "box", place, PIECE);
            Node crate = builder.node(Node.Kind.ITEM, "crate", place, PIECE);
            Node ore = builder.node(Node.Kind.DATASET, "ore", place, Measure.KILOGRAM);
            Node steel = steel(builder, place, ore);
            var exchange = new Exchange(
                    pick("Exchange.target", steel, ore),
                    pick("Exchange.amount", 1.0, 2.0),
                    pick("Exchange.routing", StageRouting.SUPPLIED, StageRouting.OWN_MAKER),
                    pick("Exchange.origin", null, new Variant("").product()),
                    pick("Exchange.basis", null, Basis.MIX),
                    pick("Exchange.standards", Exchange.EVERY, 1),
                    Double.NaN);
            builder.add(box, exchange);
            builder.add(crate, exchange);
            var studied = new StudiedProduct(
                    pick("StudiedProduct.product", product(), product().with(InputRow.Kind.SERVICE, 1)),
                    pick("StudiedProduct.node", box, crate),
                    box,
                    pick("StudiedProduct.yield", 1.0, 0.9),
                    pick(
                            "StudiedProduct.ruleRows",
                            List.of(),
                            List.of(new Reuse(
                                    new RowContext(product().header(), 2, "box", null), "crate", 5.0, "", null))),
                    pick("StudiedProduct.location", "", "NL"),
                    pick("StudiedProduct.year", 2024, 2025));
            ProductSystem system = builder.build(List.of(studied), List.of(steel, ore), List.of());
            builder.finish();
            return new Fingerprints(system, List.of(), Map.of(), "").of(studied);
        }

        private Node steel(ProductSystemBuilder builder, Cell place, Node ore) {
            Node steel = builder.node(
                    pick("Node.kind", Node.Kind.DATASET, Node.Kind.ITEM),
                    pick("Node.id", "steel", "iron"),
                    pick("Node.name", "Steel", "Iron"),
                    pick("Node.source", place, Cell.wholeFile("other.csv")),
                    pick("Node.measure", Measure.KILOGRAM, PIECE));
            builder.add(steel, new Exchange(ore, pick("Node.exchanges", 1.0, 2.0), StageRouting.SUPPLIED, null));
            builder.score(steel, pick("Node.scores", Impacts.ZERO, Impacts.of(indicator -> 1)), null);
            builder.describe(
                    steel, pick("Node.quality", DatasetQuality.UNKNOWN, new DatasetQuality(Ratings.BEST, 0, null)));
            builder.operate(steel, pick("Node.operator", Node.Operator.OTHER, Node.Operator.OWN));
            builder.setSoleInput(steel, pick("Node.soleInput", ore, steel));
            builder.flag(steel, pick("Node.flags", DataFlags.NONE, DataFlags.ILLUSTRATIVE));
            if (changed.equals("Node.endsAtCustomer")) {
                builder.endAtCustomer(steel);
            }
            return steel;
        }

        private InputRow.Product product() {
            return new InputRow.Product(
                    HEADER,
                    2,
                    pick("Product.id", "box", "case"),
                    pick("Product.name", "Box", "Case"),
                    pick("Product.measure", PIECE, new Measure(PIECE.unit(), 2.0)),
                    pick("Product.kind", InputRow.Kind.FINAL, InputRow.Kind.SERVICE),
                    pick("Product.referenceAmount", 1.0, 2.0),
                    pick("Product.site", "", "plant"),
                    pick("Product.standard", StandardId.PEF, new StandardId("other", 4)),
                    pick(
                            "Product.details",
                            InputRow.Details.NONE,
                            new InputRow.Details("boxes", null, null, null, null, null)));
        }
    }
}
