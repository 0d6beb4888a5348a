/** The modelling rules of the PEF method (JRC, 2019), section 4.4. Each turns one kind of row into exchanges. */
@NullMarked
package footprint.standards.pef;

import org.jspecify.annotations.NullMarked;
