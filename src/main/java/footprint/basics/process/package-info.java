/** A process dataset as any file format states it. */
@NullMarked
package footprint.basics.process;

import org.jspecify.annotations.NullMarked;
