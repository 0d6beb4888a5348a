package footprint.standards.api;

import footprint.input.rows.ExchangeRow;
import java.util.OptionalDouble;

/**
 * A row of an activity's inputs.
 *
 * @param item the id of what it names
 * @param kilograms the mass of the row's amount, where that is known
 * @param undelivered the share that is neither made in-house nor delivered by its maker
 */
public record Input(ExchangeRow row, String item, OptionalDouble kilograms, double undelivered) {}
