/** The database that holds Spring Batch's job repository, and the caches beside it. */
@NullMarked
package footprint.app.store;

import org.jspecify.annotations.NullMarked;
