/** Reads EcoSpold 1 and 2. */
@NullMarked
package footprint.input.format.ecospold;

import org.jspecify.annotations.NullMarked;
