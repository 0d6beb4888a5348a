/** Works out the shared nodes once, and then each product as a short sum. */
@NullMarked
package footprint.solve;

import org.jspecify.annotations.NullMarked;
