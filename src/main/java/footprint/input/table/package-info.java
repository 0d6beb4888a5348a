/** Recognises our tables in sheets and checks their cells. */
@NullMarked
package footprint.input.table;

import org.jspecify.annotations.NullMarked;
