package footprint.inventory.rules;

import footprint.basics.problem.Cell;
import footprint.standards.api.Role;

/**
 * A role that a rule needs and no row binds.
 *
 * @param location "" for a role that is the same everywhere, and for the regional grid mix
 * @param first the first row that needs it
 */
public record UnboundRole(Role role, String location, Cell first) {}
