/** Aggregated datasets in ILCD 1.1, and the package that holds them. */
@NullMarked
package footprint.output.ilcd;

import org.jspecify.annotations.NullMarked;
