package footprint.basics.search;

import footprint.basics.unit.BuiltInData;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.csv.CSVRecord;

/** Other names for a substance, such as caustic soda and NaOH for sodium hydroxide. */
public final class CommonNames {
    private static final Map<String, Set<String>> ALIKE = new HashMap<>();

    static {
        for (CSVRecord row : BuiltInData.read("common-names.csv")) {
            List<String> names = List.of(row.get("names").split("\\|", 0));
            for (String name : names) {
                for (List<String> terms : List.of(Terms.of(name), NameWords.telling(Terms.of(name)))) {
                    ALIKE.computeIfAbsent(String.join("", terms), key -> new LinkedHashSet<>())
                            .addAll(names);
                }
            }
        }
        ALIKE.remove("");
    }

    private CommonNames() {}

    /** All names of the substance that these terms name as a whole, so that "pet food" is no polymer. Empty if it is not listed. */
    public static List<String> of(List<String> terms) {
        return List.copyOf(ALIKE.getOrDefault(String.join("", terms), Set.of()));
    }
}
