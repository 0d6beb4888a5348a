/** The embedded database in the output folder. */
@NullMarked
package footprint.store;

import org.jspecify.annotations.NullMarked;
