/** Read-only questions to kept runs, answered as records that any front end can show. */
@NullMarked
package footprint.output.query;

import org.jspecify.annotations.NullMarked;
