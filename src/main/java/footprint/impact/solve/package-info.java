/** Impact assessment: solves the shared nodes once, and then sums each product from its direct suppliers. */
@NullMarked
package footprint.impact.solve;

import org.jspecify.annotations.NullMarked;
