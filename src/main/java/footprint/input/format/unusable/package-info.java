/** Formats that are known but cannot be used, each with what to give instead. */
@NullMarked
package footprint.input.format.unusable;

import org.jspecify.annotations.NullMarked;
