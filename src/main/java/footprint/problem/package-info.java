/** Where a value came from, and what is wrong with it. */
@NullMarked
package footprint.problem;

import org.jspecify.annotations.NullMarked;
