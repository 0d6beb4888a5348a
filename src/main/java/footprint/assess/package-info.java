/** What can be said of the results: intervals, outliers, findings and sensitivity. */
@NullMarked
package footprint.assess;

import org.jspecify.annotations.NullMarked;
