/** The EF method as data: indicators, elementary flows and their factors. */
@NullMarked
package footprint.basics.method;

import org.jspecify.annotations.NullMarked;
