/** Interpretation: gathers all that is said of a result into its profile. */
@NullMarked
package footprint.interpretation;

import org.jspecify.annotations.NullMarked;
