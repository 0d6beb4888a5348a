/** The organisation's footprint (OEF method, JRC 2019), and the means of product groups. */
@NullMarked
package footprint.impact.organisation;

import org.jspecify.annotations.NullMarked;
