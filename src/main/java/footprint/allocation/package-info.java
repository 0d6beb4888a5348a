/** Shares an activity's burdens between its co-products. */
@NullMarked
package footprint.allocation;

import org.jspecify.annotations.NullMarked;
