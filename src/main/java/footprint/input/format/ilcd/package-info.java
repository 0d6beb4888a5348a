/** The ILCD format: process datasets and reference packages. */
@NullMarked
package footprint.input.format.ilcd;

import org.jspecify.annotations.NullMarked;
