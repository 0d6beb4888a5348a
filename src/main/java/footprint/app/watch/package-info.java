/** Runs a job when files change, and serves its metrics. */
@NullMarked
package footprint.app.watch;

import org.jspecify.annotations.NullMarked;
