/** Impact assessment: solves the shared nodes once, and then each product as a short sum. */
@NullMarked
package footprint.impact.solve;

import org.jspecify.annotations.NullMarked;
