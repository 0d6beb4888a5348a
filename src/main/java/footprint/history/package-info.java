/** Kept runs: their folders, their networks, and why a result moved between two of them. */
@NullMarked
package footprint.history;

import org.jspecify.annotations.NullMarked;
