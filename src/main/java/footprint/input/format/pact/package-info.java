/** Suppliers' carbon footprints in the format of the Partnership for Carbon Transparency (PACT). */
@NullMarked
package footprint.input.format.pact;

import org.jspecify.annotations.NullMarked;
