/** SimaPro's CSV exports of processes. */
@NullMarked
package footprint.input.format.simapro;

import org.jspecify.annotations.NullMarked;
