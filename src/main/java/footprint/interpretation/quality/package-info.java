/** Data quality ratings and the data needs matrix (PEF method, 4.6.5). */
@NullMarked
package footprint.interpretation.quality;

import org.jspecify.annotations.NullMarked;
