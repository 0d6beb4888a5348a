/** Reads XML and the archives that hold it. */
@NullMarked
package footprint.xml;

import org.jspecify.annotations.NullMarked;
