/** The requirements of the standards, and the verdicts on them. */
@NullMarked
package footprint.basics.finding;

import org.jspecify.annotations.NullMarked;
