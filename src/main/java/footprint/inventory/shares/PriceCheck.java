package footprint.inventory.shares;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.system.Survey;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Finds prices of one activity that are about a thousandfold apart, as when one is per kg and another per t. It needs no other site. */
public final class PriceCheck {
    /** Flour costs three times as much as bran, so a slip in the bran's price shows as a factor of 333. */
    private static final double APART = 300;

    private PriceCheck() {}

    /** For an activity that is allocated by price, and is no sampled site. */
    public static Optional<Problem> of(UnitProcess process, InputRow.Activity activity) {
        List<UnitProcess.Produced> products = process.products();
        boolean isExplained = !activity.justification().isEmpty()
                && products.stream()
                                .flatMap(product -> product.rows.stream())
                                .map(InputRow::statedUnit)
                                .distinct()
                                .count()
                        == 1;
        return isExplained
                ? Optional.empty()
                : of(products.stream().map(SiteAnswers::of).toList())
                        .map(
                                found -> Problem.warning(
                                        found.code(),
                                        found.cell(),
                                        found.value(),
                                        found.message()
                                                + " If they are right, give the outputs in one unit, and the reason in the column justification of the activities table."));
    }

    static Optional<Problem> of(List<Survey.Answer> outputs) {
        ToDoubleFunction<Survey.Answer> perKilogram = output -> output.price() * output.amount() / -output.kilograms();
        List<Survey.Answer> priced = outputs.stream()
                .filter(output -> perKilogram.applyAsDouble(output) > 0 && output.kilograms() < 0)
                .sorted(Comparator.comparingDouble(perKilogram))
                .toList();
        if (priced.size() < 2) {
            return Optional.empty();
        }
        var cheap = (InputRow.Output) priced.get(0).row();
        var dear = (InputRow.Output) priced.get(priced.size() - 1).row();
        double apart =
                perKilogram.applyAsDouble(priced.get(priced.size() - 1)) / perKilogram.applyAsDouble(priced.get(0));
        // In one unit, the usual slip is a price per kg in a row of tonnes. In two, it is a price per t in the row of
        // kilograms.
        InputRow.Output blamed = cheap.statedUnit().equals(dear.statedUnit())
                        && cheap.statedUnit().size() > 1
                ? cheap
                : dear;
        return apart < APART
                ? Optional.empty()
                : Optional.of(Problem.warning(
                        "unlike-prices",
                        blamed.cell("price"),
                        Words.figure(Fields.given(blamed.price())),
                        "By these prices, a kg of '%s' is worth %s times a kg of '%s', which skews the allocation. A price is for one of the row's unit, here 1 %s."
                                .formatted(dear.item(), Words.rounded(apart), cheap.item(), blamed.statedUnit())));
    }
}
