/** The ILCD format: process datasets and reference packages. */
@NullMarked
package footprint.ilcd;

import org.jspecify.annotations.NullMarked;
