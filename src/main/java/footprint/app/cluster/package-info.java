/** Distributed runs: the broker carries requests to workers, and the database carries files. */
@NullMarked
package footprint.app.cluster;

import org.jspecify.annotations.NullMarked;
