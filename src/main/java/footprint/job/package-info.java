/** Wires the steps into Spring Batch jobs. */
@NullMarked
package footprint.job;

import org.jspecify.annotations.NullMarked;
