/** The linked model. Everything is a node with lines, and the solver knows nothing else. */
@NullMarked
package footprint.network;

import org.jspecify.annotations.NullMarked;
