/** Finds what a row names: items, datasets, flows, owners and the years that count. */
@NullMarked
package footprint.inventory.index;

import org.jspecify.annotations.NullMarked;
