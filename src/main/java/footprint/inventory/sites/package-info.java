/** Sites, their overheads and sales, and what the organisation runs itself. */
@NullMarked
package footprint.inventory.sites;

import org.jspecify.annotations.NullMarked;
