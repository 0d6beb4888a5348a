/** What the input says, as typed rows that remember their cells. */
@NullMarked
package footprint.input.rows;

import org.jspecify.annotations.NullMarked;
