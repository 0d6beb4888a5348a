package footprint.output.ilcd;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.LocatedFlow;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Table;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * An aggregated dataset, ready to be written once its version is known.
 *
 * @param amounts of each of the run's flows
 * @param support its product flow, and then the sources and contacts that it names
 * @param lacking the fields that it needs of the study table
 */
public record Dataset(
        InputRow.Product product,
        String uuid,
        String head,
        double[] amounts,
        String results,
        List<Support> support,
        List<Obstacle> obstacles,
        List<String> lacking,
        String fingerprint) {
    /** Amounts are hashed to about twelve digits, so that a rounding error, as from converting a unit, makes no new version. */
    private static final long SIGNIFICANT_BITS = -1L << 13;

    /** The number that identifies a flow and its location in a fingerprint. */
    static long keyOf(LocatedFlow flow) {
        return (long) flow.flow().uuid().hashCode() << Integer.SIZE
                | Integer.toUnsignedLong(flow.location().hashCode());
    }

    static String fingerprint(String head, long[] flows, double[] amounts, Impacts scores) {
        var digest = DigestUtils.getSha256Digest();
        digest.update(head.getBytes(StandardCharsets.UTF_8));
        var buffer = ByteBuffer.allocate(3 * Long.BYTES * (amounts.length + Indicator.COUNT));
        for (int i = 0; i < amounts.length; i++) {
            if (amounts[i] != 0) {
                buffer.putLong(flows[i]).putLong(rounded(amounts[i]));
            }
        }
        scores.stream().forEach(score -> buffer.putLong(rounded(score)));
        digest.update(buffer.flip());
        return HexFormat.of().formatHex(digest.digest(), 0, 16);
    }

    private static long rounded(double value) {
        return Double.doubleToLongBits(value) - SIGNIFICANT_BITS / 2 & SIGNIFICANT_BITS;
    }

    public static String path(String uuid, int version) {
        return "ILCD/processes/%s_%s.xml".formatted(uuid, label(version));
    }

    /** The version as ILCD writes it: 0 is 01.00.000, and 1 is 01.00.001. */
    public static String label(int version) {
        return String.format(
                Locale.ROOT, "%02d.%02d.%03d", 1 + version / 100_000, version / 1000 % 100, version % 1000);
    }

    /** The organisation has a dataset for each year. */
    public static String uuidOf(InputRow.Product product, int year, String owner) {
        Table table = product.header().table();
        return Reference.uuidOf(
                "process",
                Words.key(owner),
                table.label(),
                Words.key(product.id()) + (table == Table.ORGANISATION ? " " + year : ""));
    }
}
