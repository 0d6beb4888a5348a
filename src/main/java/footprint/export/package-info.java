/** Aggregated datasets in ILCD 1.1, and the package that holds them. */
@NullMarked
package footprint.export;

import org.jspecify.annotations.NullMarked;
