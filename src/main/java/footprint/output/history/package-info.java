/** Kept runs: their folders, their product systems, and why a result moved between two of them. */
@NullMarked
package footprint.output.history;

import org.jspecify.annotations.NullMarked;
