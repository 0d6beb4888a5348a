/** Where a value came from, and what is wrong with it. */
@NullMarked
package footprint.basics.problem;

import org.jspecify.annotations.NullMarked;
