package footprint.input.format.simapro;

import footprint.basics.problem.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The parts of a process that hold amounts. The first title is SimaPro's own, and any other is met in files that scripts wrote. */
enum Section {
    PRODUCTS(false, "Products"),
    WASTE_TREATMENT(false, "Waste treatment"),
    WASTE_SCENARIO(false, "Waste scenario"),
    AVOIDED_PRODUCTS(false, "Avoided products"),
    INPUTS(false, "Materials/fuels", "Electricity/heat"),
    WASTE_TO_TREATMENT(false, "Waste to treatment"),
    RESOURCES(true, "Resources"),
    AIR(true, "Emissions to air"),
    WATER(true, "Emissions to water"),
    SOIL(true, "Emissions to soil"),
    FINAL_WASTE(true, "Final waste flows"),
    NON_MATERIAL(true, "Non material emissions", "Non material emission"),
    /** Not exchanges with the environment, so no impact category counts them. */
    ISSUES(true, "Social issues", "Economic issues"),
    INPUT_PARAMETERS(false, "Input parameters"),
    CALCULATED_PARAMETERS(false, "Calculated parameters");

    private static final Map<String, Section> BY_HEADING = new HashMap<>();

    static {
        for (Section section : values()) {
            section.titles.forEach(title -> BY_HEADING.put(Words.squash(title), section));
        }
    }

    private final boolean elementary;
    private final List<String> titles;

    Section(boolean elementary, String... titles) {
        this.elementary = elementary;
        this.titles = List.of(titles);
    }

    /** The heading is squashed. */
    static @Nullable Section headed(String heading) {
        return BY_HEADING.get(heading);
    }

    String title() {
        return titles.get(0);
    }

    boolean isElementary() {
        return elementary;
    }

    /** An elementary flow has its sub-compartment before the unit. */
    int amountColumn() {
        return elementary ? 3 : 2;
    }
}
