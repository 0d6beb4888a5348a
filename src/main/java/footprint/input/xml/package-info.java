/** Reads XML and the archives that hold it. */
@NullMarked
package footprint.input.xml;

import org.jspecify.annotations.NullMarked;
