/** Units of measure and places. */
@NullMarked
package footprint.basics.unit;

import org.jspecify.annotations.NullMarked;
