package footprint.input.rows;

import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;

/**
 * How uncertain one figure is.
 *
 * @param stated the figure that the distribution was given for; NaN for a variable whose formula is still to be calculated
 * @param id chooses its draws. It comes from what its row says, and not from where that row stands
 */
public record Spread(Distribution distribution, double stated, long id) {
    public double drawn(Draws draws) {
        return distribution.quantile(stated, draws.of(id));
    }

    /** The draw for a figure that has moved from the stated one, as under a scenario. Its spread moves in proportion. */
    public double drawn(Draws draws, double figure) {
        if (figure == stated) {
            return drawn(draws);
        }
        return stated == 0 ? figure + drawn(draws) : figure * drawn(draws) / stated;
    }

    public double variance() {
        return distribution.variance(stated);
    }

    public Spread times(double factor) {
        return factor == 1 ? this : new Spread(distribution.times(factor), stated * factor, id);
    }

    Spread around(double figure) {
        return Double.isNaN(stated) ? new Spread(distribution, figure, id) : this;
    }

    /** Why the figure cannot have this spread; "" if it can. */
    static String misfit(Distribution distribution, double figure) {
        if (distribution.kind() == Distribution.Kind.LOGNORMAL) {
            return figure > 0
                    ? ""
                    : "A lognormal distribution needs a figure above 0, but this one is %s. Choose another distribution, or clear the spread."
                            .formatted(Words.figure(figure));
        }
        return distribution.fits(figure)
                ? ""
                : "The figure, %s, must lie between min and max, which are %s and %s in the same unit."
                        .formatted(
                                Words.figure(figure),
                                Words.figure(distribution.min()),
                                Words.figure(distribution.max()));
    }
}
