package footprint.standards.api;

import footprint.basics.unit.BuiltInData;
import java.util.List;

/** A figure that a standard gives for use where the user has none. */
public record Default(String parameter, double value, String unit, String section) {
    public static List<Default> read(String file) {
        return BuiltInData.read(file).stream()
                .map(row -> new Default(
                        row.get("parameter"), evaluate(row.get("value")), row.get("unit"), row.get("section")))
                .toList();
    }

    /**
     * Evaluates a value such as "44/12". The data files keep a standard's own figures, so a value may be a chain of
     * products and quotients.
     */
    public static double evaluate(String chain) {
        double value = 1;
        for (String term : chain.split("(?=[*/])")) {
            double figure = Double.parseDouble(term.replaceFirst("^[*/]", ""));
            value = term.startsWith("/") ? value / figure : value * figure;
        }
        return value;
    }

    public boolean allows(double other) {
        return other >= 0 && (other <= 1 || !unit.startsWith("share")) && (other > 0 || !needsMoreThanZero());
    }

    public String range() {
        if (unit.startsWith("share")) {
            return needsMoreThanZero() ? "a share above 0, up to 1" : "a share from 0 to 1";
        }
        return needsMoreThanZero() ? "a number above 0" : "0 or more";
    }

    /** Whether rules divide by this parameter, so that it must not be 0. */
    private boolean needsMoreThanZero() {
        return unit.matches("share above 0|uses|years|l|m|l a year|m3 weeks a year");
    }
}
