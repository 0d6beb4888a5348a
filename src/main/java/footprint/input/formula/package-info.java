/** Formulas and the parameters that they use. One that fails gives a fault with its reason, never a number. */
@NullMarked
package footprint.input.formula;

import org.jspecify.annotations.NullMarked;
