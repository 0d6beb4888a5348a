package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.input.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells whether a lost row or file is the answer of a sampled site. Such a loss sets that site aside, and must not withhold
 * its item, which the other sites still estimate.
 */
public record SampledSites(Map<String, List<PopulationSite>> population) {
    private static final String PREFIX = Table.POPULATION.label() + "\n";

    /** The name of the workbook in which a site is asked. */
    public static String formOf(String site, int year) {
        return "questionnaire-%d-%s.xlsx".formatted(year, FileNames.of(site));
    }

    /** The key of the site whose questionnaire has this file's name. */
    Optional<String> askedBy(String file) {
        Matcher name =
                Pattern.compile("(?is)(?:.*/)?(questionnaire-(\\d{4})-[^/]*)").matcher(file);
        return !name.matches()
                ? Optional.empty()
                : population.values().stream()
                        .flatMap(List::stream)
                        .map(PopulationSite::activity)
                        .filter(site ->
                                formOf(site, Integer.parseInt(name.group(2))).equalsIgnoreCase(name.group(1)))
                        .map(Words::key)
                        .findFirst();
    }

    /** The key under which to note that an activity's output of an item is lost. It is the item's own, unless that is sampled there. */
    String keyOfLoss(String activity, String item) {
        boolean isSampled = population.getOrDefault(item, List.of()).stream()
                .anyMatch(row -> Words.key(row.activity()).equals(activity));
        return isSampled ? PREFIX + item + "\n" + activity : item;
    }

    /** Passes on the item and the cell of each such loss, where the test says that the site is not in the item's population this year after all. */
    public static void forEachLoss(
            Map<String, Cell> faults, BiPredicate<String, String> isSiteOfItem, BiConsumer<String, Cell> action) {
        faults.entrySet().stream()
                .filter(fault -> fault.getKey().startsWith(PREFIX))
                .sorted(Map.Entry.comparingByValue())
                .toList()
                .forEach(fault -> {
                    String[] parts = fault.getKey().split("\n", 3);
                    if (!isSiteOfItem.test(parts[2], parts[1])) {
                        action.accept(parts[1], fault.getValue());
                    }
                });
    }
}
