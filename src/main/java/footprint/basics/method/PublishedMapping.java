package footprint.basics.method;

/**
 * A row of a mapping file in input/method/. A text that the file does not give is "".
 *
 * @param to the EF flow's UUID, or else its name
 * @param factor how many of toUnit one of unit is
 */
public record PublishedMapping(
        String file,
        String id,
        String name,
        String compartment,
        String unit,
        String to,
        String toCompartment,
        String toUnit,
        double factor) {}
