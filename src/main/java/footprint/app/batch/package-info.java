/** Wires the phases into Spring Batch jobs. */
@NullMarked
package footprint.app.batch;

import org.jspecify.annotations.NullMarked;
