/** Writes a run's files and puts them in place. */
@NullMarked
package footprint.publish;

import org.jspecify.annotations.NullMarked;
