/** Shares an activity's burdens between its co-products. */
@NullMarked
package footprint.standards.allocation;

import org.jspecify.annotations.NullMarked;
