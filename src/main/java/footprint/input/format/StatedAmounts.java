package footprint.input.format;

import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.Distribution;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/** What EcoSpold and JSON-LD files need alike to make amounts of what they state. */
public final class StatedAmounts {
    /** How far the shares of a process's products may miss the whole, as 33% + 33% + 33% do. */
    private static final double ROUNDING_OF_SHARES = 0.01 + 1e-9;

    private StatedAmounts() {}

    /** NaN for anything but a finite decimal number. Java alone would also take "2d" and "0x1p3". */
    public static double number(String text) {
        if (text.isEmpty() || text.chars().anyMatch(c -> c > '9' && c != 'e' && c != 'E')) {
            return Double.NaN;
        }
        double number = NumberUtils.toDouble(text, Double.NaN);
        return Double.isFinite(number) ? number : Double.NaN;
    }

    /** Null for a distribution that has no width, lacks a figure, or cannot hold its amount. Such a one changes no amount, so it is no defect. */
    public static @Nullable Distribution sound(@Nullable Distribution spread, double amount) {
        if (spread == null) {
            return null;
        }
        boolean sound =
                switch (spread.kind()) {
                    case LOGNORMAL -> spread.deviation() > 1 && Double.isFinite(spread.deviation()) && amount != 0;
                    case NORMAL -> spread.deviation() > 0 && Double.isFinite(spread.deviation());
                    case TRIANGULAR, UNIFORM ->
                        spread.min() < spread.max() && spread.min() <= amount && amount <= spread.max();
                };
        return sound ? spread : null;
    }

    /** Whether each share lies between 0 and 1, and together they make the whole. */
    public static boolean areShares(double... shares) {
        return Arrays.stream(shares).allMatch(share -> share >= 0 && share <= 1 + ROUNDING_OF_SHARES)
                && Math.abs(Arrays.stream(shares).sum() - 1) <= ROUNDING_OF_SHARES;
    }

    /** How many of the second unit make one of the first, or NaN. */
    public static double factor(String from, String to) {
        if (from.equals(to)) {
            return 1;
        }
        Unit source = Units.parse(from).orElse(null);
        Unit target = Units.parse(to).orElse(null);
        return source != null && target != null && source.dimension() == target.dimension()
                ? source.size() / target.size()
                : Double.NaN;
    }

    /** Adds up the lines of each product, in the unit of its first. Left apart, they would pass for co-products. */
    public static List<DatasetExchange> summed(List<DatasetExchange> products) {
        var sums = new LinkedHashMap<String, DatasetExchange>();
        products.forEach(product -> sums.merge(
                Words.key(product.flow().id()),
                product,
                (first, next) -> new DatasetExchange(
                        first.flow(),
                        first.input(),
                        first.amount()
                                + (first.input() == next.input() ? 1 : -1)
                                        * next.amount()
                                        * factor(
                                                next.flow().unit(), first.flow().unit()))));
        return List.copyOf(sums.values());
    }

    public static DatasetExchange allocated(DatasetExchange exchange, double share) {
        return share == exchange.allocated()
                ? exchange
                : new DatasetExchange(
                        exchange.flow(),
                        exchange.input(),
                        exchange.amount(),
                        share,
                        exchange.provider(),
                        exchange.spread());
    }

    /** Without the zeros that EcoSpold pads it with: 007732-18-5 is 7732-18-5. */
    public static String cas(String stated) {
        return StringUtils.stripStart(stated, "0");
    }
}
