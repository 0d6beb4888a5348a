/** Finds the EF flow that a flow of another list stands for. */
@NullMarked
package footprint.inventory.flows;

import org.jspecify.annotations.NullMarked;
