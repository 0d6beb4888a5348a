/** What a user can choose from: the catalogue of datasets, and suggestions for names and roles. */
@NullMarked
package footprint.output.search;

import org.jspecify.annotations.NullMarked;
