/** Draws all uncertain figures many times over, and says how far the results move and why. */
@NullMarked
package footprint.interpretation.montecarlo;

import org.jspecify.annotations.NullMarked;
