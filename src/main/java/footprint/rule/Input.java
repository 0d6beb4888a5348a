package footprint.rule;

import footprint.ledger.Entry;
import java.util.OptionalDouble;

/**
 * A row of an activity's inputs.
 *
 * @param item the id of what it names
 * @param kilograms the mass of the row's amount, where that is known
 * @param needsCarriage false for what is made in-house, or comes with its maker's delivery
 */
public record Input(Entry.Burden row, String item, OptionalDouble kilograms, boolean needsCarriage) {}
