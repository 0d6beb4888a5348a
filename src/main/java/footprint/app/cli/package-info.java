/** The command line. */
@NullMarked
package footprint.app.cli;

import org.jspecify.annotations.NullMarked;
