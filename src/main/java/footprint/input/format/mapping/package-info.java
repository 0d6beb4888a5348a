/** Reads published files that map other flow lists to EF. */
@NullMarked
package footprint.input.format.mapping;

import org.jspecify.annotations.NullMarked;
