/** Units of measure and places. */
@NullMarked
package footprint.unit;

import org.jspecify.annotations.NullMarked;
