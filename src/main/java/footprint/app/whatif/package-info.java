/** Runs the scenarios, the Monte Carlo simulation and the sensitivity analysis of a portfolio. */
@NullMarked
package footprint.app.whatif;

import org.jspecify.annotations.NullMarked;
