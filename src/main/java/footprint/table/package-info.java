/** Recognises our tables in sheets and checks their cells. */
@NullMarked
package footprint.table;

import org.jspecify.annotations.NullMarked;
