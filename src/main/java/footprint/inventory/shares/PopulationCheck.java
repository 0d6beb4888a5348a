package footprint.inventory.shares;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.PopulationSite;
import footprint.standards.sampling.Design;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Warns of slips in a population's rows that would change its strata unnoticed. */
record PopulationCheck(Problems problems) {
    private static final int MOST_CLASSES = 10;
    private static final int MOST_CLASSES_TO_COMPARE = 200;

    void check(List<PopulationSite> all, List<PopulationSite> current, Design design) {
        checkYear(all, current);
        current.stream()
                .flatMap(row -> row.aspects().keySet().stream())
                .distinct()
                .filter(column -> !column.equals("country"))
                .forEach(column -> checkSpelling(current, column));
        if (design.capacityLimits().isEmpty()
                && current.stream()
                                .mapToDouble(PopulationSite::capacity)
                                .filter(Double::isFinite)
                                .distinct()
                                .count()
                        > MOST_CLASSES) {
            problems.warn(
                    "capacity-classes",
                    current.get(0).cell("capacity"),
                    "",
                    "Each of these capacities became a class of its own. Give class limits in the setting capacity-classes.");
        }
    }

    private void checkYear(List<PopulationSite> all, List<PopulationSite> current) {
        PopulationSite latest = current.stream()
                .max(Comparator.comparingInt(PopulationSite::year))
                .orElseThrow();
        int before = all.stream()
                .mapToInt(PopulationSite::year)
                .filter(year -> year < latest.year())
                .max()
                .orElse(0);
        long then = all.stream()
                .filter(row -> row.year() == before || row.year() == 0)
                .count();
        if (before != 0 && 2L * current.size() <= then) {
            problems.warn(
                    "population-shrank",
                    latest.cell("year"),
                    String.valueOf(latest.year()),
                    "Only the latest year counts: '%s' has %s in %d, against %d in %d. List every site for %d, or correct the year."
                            .formatted(
                                    latest.id(),
                                    Words.count(current.size(), "site"),
                                    latest.year(),
                                    then,
                                    before,
                                    latest.year()));
        }
    }

    private void checkSpelling(List<PopulationSite> rows, String column) {
        Map<String, List<PopulationSite>> classes = rows.stream()
                .filter(row -> row.aspects().getOrDefault(column, "").matches("\\D{5,}"))
                .collect(Collectors.groupingBy(row -> Words.key(row.aspects().getOrDefault(column, ""))));
        if (classes.size() > MOST_CLASSES_TO_COMPARE) {
            return;
        }
        classes.forEach((name, sites) -> {
            List<String> meant = Spelling.probably(
                    name,
                    classes.entrySet().stream()
                            .filter(other -> other.getValue().size() > sites.size())
                            .map(Map.Entry::getKey)
                            .toList());
            if (!meant.isEmpty()) {
                problems.warn(
                        "similar-class",
                        sites.get(0).cell(column),
                        name,
                        "This forms a stratum of its own. Did you mean '%s'?".formatted(meant.get(0)));
            }
        });
    }
}
