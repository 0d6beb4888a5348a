/** Exports and bundles, which need both a kept run and its input. */
@NullMarked
package footprint.app.export;

import org.jspecify.annotations.NullMarked;
