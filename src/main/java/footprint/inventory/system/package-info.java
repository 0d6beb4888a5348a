/** The product system: nodes and the exchanges between them. The solver knows nothing else. */
@NullMarked
package footprint.inventory.system;

import org.jspecify.annotations.NullMarked;
