package footprint.basics.unit;

/** What a unit measures. Units convert within one dimension. */
public enum Dimension {
    MASS,
    VOLUME,
    ENERGY,
    AREA,
    AREA_TIME,
    LENGTH,
    FREIGHT,
    TIME,
    RADIOACTIVITY,
    COUNT,
    MASS_TIME,
    VOLUME_TIME,
    PASSENGER_DISTANCE,
    SUBSTANCE,
    EUROS,
    DATA,
    LENGTH_TIME,
    GUEST_NIGHTS
}
