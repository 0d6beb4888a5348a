package footprint.interpretation.montecarlo;

import footprint.basics.problem.Cell;
import footprint.basics.process.Distribution;
import footprint.input.rows.Spread;

/** An uncertain figure that results depend on. */
interface Figure {
    /** What a user knows it as. Several figures may have one source, as the exchanges of a background dataset do. */
    Source source();

    /** Its drawn value minus its stated one; NaN if it has none in this iteration. */
    double deviation(Iteration iteration);

    /** That of its own spread. It is 0 for a figure that only follows variables. */
    double variance();

    /** Its stated value, by which the part of an amount that is due to it is measured. */
    double stated();

    record Source(String name, Cell cell) {}

    /** One that is drawn from its own distribution and nothing else. */
    record Drawn(Source source, Spread spread) implements Figure {
        @Override
        public double deviation(Iteration iteration) {
            return iteration.checked(this, spread.drawn(iteration.draws())) - spread.stated();
        }

        @Override
        public double variance() {
            return spread.variance();
        }

        @Override
        public double stated() {
            return spread.stated();
        }
    }

    /** One respondent's part in the sampling error of an item. It is a standard normal draw, and bears on all of its stratum. */
    record SamplingError(Source source, long id) implements Figure {
        private static final Distribution STANDARD = Distribution.normal(1);

        @Override
        public double deviation(Iteration iteration) {
            return STANDARD.quantile(0, iteration.draws().of(id));
        }

        @Override
        public double variance() {
            return 1;
        }

        @Override
        public double stated() {
            return Double.MAX_VALUE;
        }
    }
}
