package footprint.interpretation.montecarlo;

import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Spread;
import footprint.input.rows.Variables;
import footprint.interpretation.uncertainty.Influence;
import org.jspecify.annotations.Nullable;

/**
 * The amount of a row of inputs or emissions that has a spread, or a formula with uncertain variables.
 *
 * @param formula null unless it has such variables
 * @param order the same for the same content, wherever the row stands
 */
record RowFigure(
        ExchangeRow row,
        @Nullable Spread spread,
        @Nullable CalculatedFigure formula,
        Variables.Scope scope,
        double stated,
        long order)
        implements Figure {
    @Override
    public Source source() {
        return new Source(Influence.nameOf(row), row.figureCell());
    }

    @Override
    public double deviation(Iteration iteration) {
        double amount = stated;
        if (formula != null) {
            double value = iteration.valueOf(formula, scope);
            amount = formula.value() == 0 ? stated + value : stated * value / formula.value();
        }
        if (spread != null) {
            amount = spread.distribution().fits(amount)
                    ? spread.distribution().quantile(amount, iteration.draws().of(spread.id()))
                    : Double.NaN;
        }
        return iteration.checked(this, amount) - stated;
    }

    @Override
    public double variance() {
        return spread == null ? 0 : spread.variance();
    }

    /** A change of the size that draws make, in the direction that keeps its sign. */
    double step() {
        double size = stated != 0 ? stated / 4 : Math.sqrt(variance());
        return size == 0 ? 1 : size;
    }
}
