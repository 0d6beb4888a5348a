/** Checks a study against the requirements of its standard and its category rules. */
@NullMarked
package footprint.interpretation.conformance;

import org.jspecify.annotations.NullMarked;
