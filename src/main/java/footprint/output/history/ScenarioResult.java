package footprint.output.history;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.OrganisationDetails;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one scenario does to the portfolio.
 *
 * @param problems any error among them, or a fault, withholds it
 * @param fault the place of the first such error, or null
 * @param reached the products whose results it moves, in order, and then the organisation if that is calculated
 */
public record ScenarioResult(
        String name, List<Problem> problems, @Nullable Cell fault, List<Reached> reached, Saving saving) {
    /** A result under the scenario, and why it differs from the baseline's. */
    public record Reached(Result.Status status, String per, Movement movement) {}

    /**
     * By how much the scenario lowers the impacts of a year; negative if it raises them.
     *
     * @param scores the indicators and then the single score
     * @param share the same as shares of the organisation's total; NaN in any other job
     * @param unsold how many of the products that it reaches have no sales, and so are not in the sum
     */
    public record Saving(Basis basis, double[] scores, double[] share, int unsold) {
        public static final Saving UNKNOWN = new Saving(Basis.NONE, unknown(), unknown(), 0);

        public static Saving ofSales(double[] scores, int unsold) {
            return new Saving(Basis.SALES, scores, unknown(), unsold);
        }

        private static double[] unknown() {
            return DoubleStream.generate(() -> Double.NaN)
                    .limit(Indicator.COUNT + 1)
                    .toArray();
        }

        /** Of CO2 eq. */
        public double tonnes() {
            return scores[Indicator.CLIMATE_CHANGE.ordinal()] / 1000;
        }
    }

    /** What a saving is summed over. */
    public enum Basis {
        ORGANISATION,
        SALES,
        NONE
    }

    /** All but the rows of each product. */
    public record Summary(String name, @Nullable Cell fault, int products, double meanChange, Saving saving) {
        /** The largest saving comes first: in tonnes of CO2 eq, or with no sales by the mean change of the products. */
        public static List<Summary> ranked(List<Summary> all) {
            List<Summary> sound = all.stream()
                    .filter(each -> each.fault == null && each.products > 0)
                    .toList();
            ToDoubleFunction<Summary> measure = Stream.<ToDoubleFunction<Summary>>of(
                            each -> each.saving.tonnes(), each -> -each.meanChange)
                    .filter(figure -> sound.stream().mapToDouble(figure).anyMatch(Double::isFinite))
                    .findFirst()
                    .orElse(each -> 0);
            return all.stream()
                    .sorted(Comparator.comparing((Summary each) -> each.fault != null)
                            .thenComparingDouble(each -> -measure.applyAsDouble(each))
                            .thenComparing(Summary::name))
                    .toList();
        }

        /** What a reader must know of the saving; "" if there is nothing. */
        public String note() {
            if (fault != null) {
                return "See the error at %s.".formatted(fault);
            }
            if (saving.basis == Basis.NONE) {
                return products == 0 ? "It moves no result." : "A saving a year needs the sales table.";
            }
            return saving.unsold == 0
                    ? ""
                    : "The saving leaves out %s with no sales or no baseline."
                            .formatted(Words.count(saving.unsold, "product"));
        }
    }

    public static ScenarioResult withheld(String name, List<Problem> problems, Cell fault) {
        return new ScenarioResult(name, problems, fault, List.of(), Saving.UNKNOWN);
    }

    public List<Movement> products() {
        return reached.stream()
                .map(Reached::movement)
                .filter(moved -> !moved.product().equals(OrganisationDetails.ID) || saving.basis != Basis.ORGANISATION)
                .toList();
    }

    public Summary summary() {
        return new Summary(
                name,
                fault,
                products().size(),
                products().stream()
                        .mapToDouble(moved -> moved.change(Indicator.CLIMATE_CHANGE.ordinal()))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN),
                saving);
    }
}
