package footprint.interpretation.montecarlo;

import footprint.input.rows.InputRow;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.ProductSystem;
import footprint.inventory.system.StageBucket;

/** The key of one stage bucket of one node under one standard. It is the same in every linking of the input, and its parts can be read back. */
final class Position {
    private static final int BUCKET_BITS = 4;
    private static final long AT_GATE = 1 << BUCKET_BITS;
    private static final int STANDARD_SHIFT = BUCKET_BITS + 1;

    /** The bits that say all but the node. */
    private static final long LOW = (1 << STANDARD_SHIFT + 5) - 1;

    private Position() {}

    /** The part of a key that says how a product's suppliers are calculated. */
    static long variantOf(InputRow.Product product, ProductSystem system) {
        return (long) product.standard().number() << STANDARD_SHIFT
                | (product.isIntermediate() && system.variesAtGate() ? AT_GATE : 0);
    }

    static long variantOf(long key) {
        return key & LOW & -AT_GATE;
    }

    static long of(Node node, StageBucket bucket, long variant) {
        return nodeOf(node.key()) | variant | bucket.ordinal();
    }

    static long nodeOf(long key) {
        return key & ~LOW;
    }

    static StageBucket bucketOf(long key) {
        return StageBucket.ALL.get((int) (key & AT_GATE - 1));
    }

    /** An exchange's amount under a variant; 0 if it does not hold there. */
    static double amountOf(Exchange exchange, long variant) {
        if ((exchange.standards() >>> (int) (variant >>> STANDARD_SHIFT) & 1) == 0) {
            return 0;
        }
        return (variant & AT_GATE) != 0 && exchange.differsAtGate() ? exchange.amountAtGate() : exchange.amount();
    }
}
