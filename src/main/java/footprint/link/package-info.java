/** Turns the ledger's rows into the network's lines. */
@NullMarked
package footprint.link;

import org.jspecify.annotations.NullMarked;
