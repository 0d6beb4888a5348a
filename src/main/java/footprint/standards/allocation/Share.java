package footprint.standards.allocation;

/**
 * The part of an activity's burdens that one of its products carries.
 *
 * @param biogenicCarbon its part of the biogenic CO2, which follows mass (PEF method, 4.4.10.2); NaN if a mass is unknown
 * @param rules the standards that it holds for; "" for all
 */
public record Share(
        String activity,
        String item,
        String method,
        double share,
        double biogenicCarbon,
        String justification,
        String rules) {}
