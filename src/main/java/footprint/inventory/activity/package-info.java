/** Turns one activity's inputs, emissions and outputs into exchanges. */
@NullMarked
package footprint.inventory.activity;

import org.jspecify.annotations.NullMarked;
