/** Checks of the linked model, such as for rows that count in no result. */
@NullMarked
package footprint.inventory.checks;

import org.jspecify.annotations.NullMarked;
