package footprint.app.pipeline;

import footprint.impact.organisation.Groups;
import footprint.impact.organisation.Organisation;
import footprint.input.rows.Diagnostics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is worked out for the portfolio as a whole.
 *
 * @param organisation null in any job but the organisation's
 * @param diagnostics those of all phases
 */
public record Totals(List<Groups.Group> groups, @Nullable Organisation organisation, Diagnostics diagnostics) {}
