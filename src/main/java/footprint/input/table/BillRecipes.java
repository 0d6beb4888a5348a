package footprint.input.table;

import footprint.basics.problem.Words;
import java.util.List;
import java.util.stream.Collectors;

/** Checks that a recipe in percent makes up the whole of its parent. */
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
}
