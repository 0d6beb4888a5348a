package footprint.output.bundle;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.StudyRow;
import footprint.input.table.Table;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one input file of a bundle tells its reader besides the rows that the results rest on. */
public record Revealed(String file, List<String> facts) {
    private static final Set<String> UNREAD =
            Set.of("unknown-sheet", "hidden-sheet", "hidden-rows", "unknown-column", "struck-out-row");

    /** Files that tell nothing else are left out. The keys are those of all that the results draw on. */
    public static List<Revealed> in(List<String> files, Set<String> keys, InputData input) {
        Map<String, Long> priced =
                count(input.outputs().values().stream().flatMap(List::stream).filter(row -> row.price() != null));
        Map<String, Long> datasets = count(input.datasets().values().stream()
                .filter(row -> row.hasScores() || input.exchangeRows().containsKey(Words.key(row.id()))));
        Map<String, Long> comments = count(
                input.all(FormRow.class).stream().filter(row -> !row.remark().isEmpty()));
        Map<String, Long> sites = count(input.population().values().stream().flatMap(List::stream));
        Map<String, List<Problem>> unread = input.diagnostics().problems().stream()
                .filter(problem -> UNREAD.contains(problem.code()))
                .collect(Collectors.groupingBy(problem -> problem.cell().file()));
        return files.stream()
                .map(file -> new Revealed(
                        file,
                        Stream.of(
                                        idsIn(file, keys, input),
                                        Stream.of(
                                                counted(priced, file, "price", ""),
                                                counted(
                                                        sites,
                                                        file,
                                                        "supplying site",
                                                        ", with what each makes for you"),
                                                counted(comments, file, "comment", " by the supplier"),
                                                counted(
                                                        datasets,
                                                        file,
                                                        "dataset",
                                                        " with results or inventories, which must not be licensed data")),
                                        unread.getOrDefault(file, List.of()).stream()
                                                .map(Revealed::unread)
                                                .distinct())
                                .flatMap(Function.identity())
                                .filter(fact -> !fact.isEmpty())
                                .toList()))
                .filter(revealed -> !revealed.facts.isEmpty())
                .toList();
    }

    private static Map<String, Long> count(Stream<? extends InputRow> rows) {
        return rows.collect(Collectors.groupingBy(row -> row.header().file(), Collectors.counting()));
    }

    private static String counted(Map<String, Long> counts, String file, String noun, String rest) {
        return counts.containsKey(file) ? Words.count(counts.get(file), noun) + rest : "";
    }

    private static Stream<String> idsIn(String file, Set<String> keys, InputData input) {
        List<String> all = input.keysByFile().getOrDefault(file, List.of()).stream()
                .distinct()
                .sorted()
                .toList();
        Set<String> coproducts = all.stream()
                .filter(keys::contains)
                .flatMap(key -> input.outputs().getOrDefault(key, List.of()).stream())
                .map(row -> Words.key(row.item()))
                .filter(key -> !input.products().containsKey(key))
                .collect(Collectors.toSet());
        List<String> others = all.stream()
                .filter(key -> !coproducts.contains(key)
                        && key.indexOf('\n') < 0
                        && !keys.contains(key)
                        && !key.equals(OrganisationDetails.ID)
                        && !input.datasets().containsKey(key))
                .toList();
        Predicate<String> hasRecipe = key -> input.exchangeRows().getOrDefault(key, List.of()).stream()
                .anyMatch(row -> row.header().file().equals(file));
        Function<Table, List<String>> idsOf = table -> all.stream()
                .filter(key -> key.startsWith(table.keyOf("")))
                .map(key -> key.substring(table.keyOf("").length()))
                .toList();
        return Stream.of(
                listed(
                        "the recipes of other products",
                        others.stream()
                                .filter(input.products()::containsKey)
                                .filter(hasRecipe)
                                .toList()),
                listed(
                        "the names or data of other products",
                        others.stream()
                                .filter(input.products()::containsKey)
                                .filter(hasRecipe.negate())
                                .toList()),
                listed(
                        "rows of other suppliers, sites or items",
                        others.stream()
                                .filter(key -> !input.products().containsKey(key))
                                .toList()),
                all.contains(OrganisationDetails.ID) && !keys.contains(OrganisationDetails.ID)
                        ? "rows of the organisation itself"
                        : "",
                listed("the sales of", idsOf.apply(Table.SALES)),
                listed("the organisation's details", idsOf.apply(Table.ORGANISATION)),
                listed(
                        "what the study table says of",
                        idsOf.apply(StudyRow.TABLE.table()).stream()
                                .filter(key -> !keys.contains(key))
                                .toList()),
                listed(
                        "the inventories of datasets, which must not be licensed data",
                        all.stream()
                                .filter(input.datasets()::containsKey)
                                .filter(hasRecipe)
                                .toList()),
                listed("your scenarios", idsOf.apply(Table.SCENARIOS)),
                listed("your variables", idsOf.apply(Table.VARIABLES)));
    }

    private static String listed(String what, List<String> names) {
        return names.isEmpty() ? "" : "%s: %s".formatted(what, String.join("; ", names));
    }

    private static String unread(Problem problem) {
        return switch (problem.code()) {
            case "unknown-sheet" -> "the sheet '%s', which is not read and may be hidden".formatted(problem.value());
            case "hidden-sheet" -> "the hidden sheet '%s'".formatted(problem.value());
            case "unknown-column" -> "the column '%s', which is not read and may be hidden".formatted(problem.value());
            default -> "hidden or struck-out rows";
        };
    }
}
