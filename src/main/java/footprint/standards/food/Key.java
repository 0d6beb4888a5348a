package footprint.standards.food;

/** The allocation keys of the food rules, each with the words that the activities table may use for it. */
enum Key {
    MASS("mass"),
    VOLUME("physical"),
    DRY_MATTER("physical"),
    SUCROSE("physical"),
    UPTAKE("physical"),
    ECONOMIC("economic"),
    THREE_YEAR_PRICES("economic"),
    BIOPHYSICAL("dairy"),
    ESTIMATE("manual");

    final String general;

    Key(String general) {
        this.general = general;
    }
}
