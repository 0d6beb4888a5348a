/** What carries a run's work to other machines: the broker for requests, and the database for files. */
@NullMarked
package footprint.remote;

import org.jspecify.annotations.NullMarked;
