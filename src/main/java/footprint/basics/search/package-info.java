/** Finds names by their words. What it finds is only ever offered to the user, never applied. */
@NullMarked
package footprint.basics.search;

import org.jspecify.annotations.NullMarked;
