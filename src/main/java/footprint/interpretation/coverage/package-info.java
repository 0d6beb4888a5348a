/** Judges how much of a product's mass has its transport to the factory, and its end of life. */
@NullMarked
package footprint.interpretation.coverage;

import org.jspecify.annotations.NullMarked;
