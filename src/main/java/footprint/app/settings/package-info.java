/** A job's settings, and the files that they are read from. */
@NullMarked
package footprint.app.settings;

import org.jspecify.annotations.NullMarked;
