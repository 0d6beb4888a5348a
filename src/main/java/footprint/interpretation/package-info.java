/** Interpretation: gathers a result's hotspots, data quality and findings into its profile. */
@NullMarked
package footprint.interpretation;

import org.jspecify.annotations.NullMarked;
