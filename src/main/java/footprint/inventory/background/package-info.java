/** Secondary data: dataset tables and other people's databases, characterised once. */
@NullMarked
package footprint.inventory.background;

import org.jspecify.annotations.NullMarked;
