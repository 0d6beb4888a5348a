/** Inventory analysis: links the input's rows into a product system, allocates co-products and mixes sources. */
@NullMarked
package footprint.inventory;

import org.jspecify.annotations.NullMarked;
