/** What the input says, as typed rows that remember their cells. */
@NullMarked
package footprint.ledger;

import org.jspecify.annotations.NullMarked;
