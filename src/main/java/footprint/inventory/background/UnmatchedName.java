package footprint.inventory.background;

import footprint.basics.problem.Cell;
import footprint.input.rows.Mapping;

/**
 * A name that found nothing, to ask the user about.
 *
 * @param words what to look for, which for a UUID is its flow's name
 */
public record UnmatchedName(
        Mapping.Kind kind, String name, String compartment, String unit, String words, Cell first) {}
