/** A verifier's bundle: its documents, what it holds and reveals, and how two are compared. */
@NullMarked
package footprint.output.bundle;

import org.jspecify.annotations.NullMarked;
