/** Turns a scenario into the input that it stands for, and links that. */
@NullMarked
package footprint.inventory.scenario;

import org.jspecify.annotations.NullMarked;
