/** Applies the standards' rules to the activities that their rows name. */
@NullMarked
package footprint.inventory.rules;

import org.jspecify.annotations.NullMarked;
