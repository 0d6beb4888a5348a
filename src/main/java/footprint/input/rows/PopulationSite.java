package footprint.input.rows;

import footprint.basics.method.Ratings;
import footprint.basics.unit.Unit;
import footprint.input.table.Header;
import java.util.Map;

/**
 * A site in the population of a sampled item. The row's id is that item's.
 *
 * @param aspects its stratum columns that are filled in
 * @param capacity NaN unless it is given as a number
 * @param confirmed its unusual figures that are right, and why; or ""
 */
public record PopulationSite(
        Header header,
        int row,
        String id,
        String activity,
        double production,
        Unit unit,
        Map<String, String> aspects,
        double capacity,
        String allocation,
        int year,
        Ratings ratings,
        Contact contact,
        String confirmed)
        implements InputRow.OfSurvey {}
