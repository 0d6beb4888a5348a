/** Confidence intervals of sampled items, outliers, and the sensitivity to allocation. */
@NullMarked
package footprint.interpretation.uncertainty;

import org.jspecify.annotations.NullMarked;
