/** Writes a run's files. */
@NullMarked
package footprint.output.files;

import org.jspecify.annotations.NullMarked;
