/** The circular footprint formula, and the defaults of Annex C. */
@NullMarked
package footprint.circular;

import org.jspecify.annotations.NullMarked;
