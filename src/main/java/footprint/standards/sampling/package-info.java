/** The sampling procedure of the PEF method, 4.4.6: strata, the draw and the estimate. */
@NullMarked
package footprint.standards.sampling;

import org.jspecify.annotations.NullMarked;
