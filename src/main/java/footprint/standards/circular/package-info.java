/** The circular footprint formula, and the defaults of Annex C. */
@NullMarked
package footprint.standards.circular;

import org.jspecify.annotations.NullMarked;
