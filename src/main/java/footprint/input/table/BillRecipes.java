package footprint.input.table;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import java.util.List;
import java.util.stream.Collectors;

/** Checks that a recipe makes up the whole of its parent, in percent or as a batch. */
final class BillRecipes {
    /** Three thirds are written as 99.9%. */
    private static final double ROUNDING = 0.001 + 1e-9;

    private BillRecipes() {}

    static void check(List<BillLine> lines) {
        for (List<BillLine> listing :
                BillLine.byListing(lines.stream().filter(line -> line.percent).toList())) {
            listing.stream()
                    .collect(Collectors.groupingBy(line -> line.row.values(List.of("year", "period", "for"))))
                    .values()
                    .forEach(BillRecipes::checkSum);
        }
    }

    private static void checkSum(List<BillLine> recipe) {
        double sum = recipe.stream()
                .mapToDouble(line -> line.amount / line.baseQuantity)
                .sum();
        if (Math.abs(sum - 1) > ROUNDING && recipe.stream().noneMatch(line -> line.row.isRefused())) {
            Fields first = recipe.get(0).row;
            first.refuse(
                    "shares",
                    "amount",
                    "The recipe of '%s' sums to %s%% over %s. Accepted: 100%%, give or take 0.1. Add what is missing, or give the amounts in kg."
                            .formatted(
                                    first.raw("activity"), Words.figure(100 * sum), Words.count(recipe.size(), "row")));
        }
    }

    /** Beside a plain table, a batch size may be mere information. It is the base quantity if the ingredients weigh about that much. */
    static void checkBatches(Bill bill, List<BillLine> lines) {
        if (bill.byLayout() || !bill.isPlainTable()) {
            return;
        }
        for (List<BillLine> listing : BillLine.byListing(lines.stream()
                .filter(line -> line.batch != null && line.baseQuantity != 1)
                .toList())) {
            BillLine first = listing.get(0);
            double ratio = listing.stream()
                            .filter(line -> line.unit().dimension() == Dimension.MASS)
                            .mapToDouble(BillLine::size)
                            .sum()
                    / first.baseQuantity
                    / first.baseUnit.size();
            if (!(ratio >= 0.9 && ratio <= 1.5) && !first.row.isRefused()) {
                first.row.refuse(
                        "ambiguous-quantity",
                        "amount",
                        "Is this for one unit of '%s', or for the batch of %s at %s? If it is for the batch, write 'Base quantity' in that cell in place of its present words. If not, remove the batch size."
                                .formatted(
                                        first.row.raw("activity"),
                                        Words.figure(first.baseQuantity),
                                        requireNonNull(first.batch).address()));
            }
        }
    }
}
