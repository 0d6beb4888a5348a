package footprint.output.report;

import footprint.basics.problem.Problem;
import footprint.basics.unit.BuiltInData;
import footprint.impact.solve.Result;
import footprint.input.rows.InputData;
import footprint.inventory.InventoryModel;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * One cause in the report's to-do list, with its largest fixes.
 *
 * @param frees how many products it alone keeps from a result, or from a complete one
 * @param holds how many it holds back, alone or with other causes
 * @param more how many of its fixes are not listed
 */
public record ToDo(String title, boolean error, long frees, long holds, List<Step> steps, int more) {
    private static final int MOST_STEPS = 3;
    private static final Pattern DATASET = Pattern.compile("Dataset '(.+?)'[ :,]");
    private static final Map<String, String> TITLES = BuiltInData.read("causes.csv").stream()
            .flatMap(row -> Stream.of(row.get("codes").split(" ")).map(code -> Map.entry(code, row.get("title"))))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    /** One thing to correct, and how many products it holds back. */
    public record Step(String value, String where, String message, long holds) {}

    /** Those that free most come first, then those that hold most back. */
    public static List<ToDo> of(
            InventoryModel model, InputData input, List<Problem> problems, List<ProductSummary> products) {
        var fixes = new Fixes(model, input, problems);
        var errors = new BitSet();
        fixes.all().stream().filter(fix -> fix.first().isError()).forEach(fix -> errors.set(fix.number()));
        Map<BitSet, Long> held = products.stream()
                .filter(product -> product.status() != Result.Status.COMPLETE)
                .collect(Collectors.groupingBy(fixes::holding, Collectors.counting()));
        return fixes.all().stream()
                .collect(Collectors.groupingBy(
                        fix -> List.of(
                                fix.first().severity(), titleOf(fix.first().code())),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .map(alike -> of(alike, held, errors))
                .sorted(Comparator.comparingLong((ToDo cause) -> -cause.frees).thenComparingLong(cause -> -cause.holds))
                .toList();
    }

    private static String titleOf(String code) {
        return TITLES.getOrDefault(code, StringUtils.capitalize(code.replace('-', ' ')));
    }

    /** The map says how many products each set of fixes holds back. */
    private static ToDo of(List<Fixes.Fix> alike, Map<BitSet, Long> held, BitSet errors) {
        var own = new BitSet();
        alike.forEach(fix -> own.set(fix.number()));
        Problem first = alike.get(0).first();
        List<Step> steps = alike.stream()
                .map(fix -> stepOf(fix, count(held, set -> set.get(fix.number()))))
                .sorted(Comparator.comparingLong(step -> -step.holds))
                .toList();
        // A withheld product is freed by its last error, whatever gaps are left.
        long frees = count(
                held,
                set -> set.intersects(own)
                        && set.stream().allMatch(fix -> own.get(fix) || first.isError() && !errors.get(fix)));
        return new ToDo(
                titleOf(first.code()),
                first.isError(),
                frees,
                count(held, own::intersects),
                steps.subList(0, Math.min(MOST_STEPS, steps.size())),
                Math.max(0, steps.size() - MOST_STEPS));
    }

    private static long count(Map<BitSet, Long> held, Predicate<BitSet> test) {
        return held.entrySet().stream()
                .filter(set -> test.test(set.getKey()))
                .mapToLong(Map.Entry::getValue)
                .sum();
    }

    private static Step stepOf(Fixes.Fix fix, long holds) {
        Problem first = fix.first();
        long cells = fix.problems().stream()
                .mapToLong(problem -> 1 + problem.repeats().size())
                .sum();
        // A dataset's message names it, which says more than its id.
        Matcher dataset = DATASET.matcher(first.message());
        boolean isNamed = dataset.lookingAt();
        return new Step(
                StringUtils.abbreviate(isNamed ? dataset.group(1) : first.value(), 60),
                (isNamed && first.cell().row() == 0
                                ? first.cell().file()
                                : first.cell().toString())
                        + (cells == 1 ? "" : " and %,d more".formatted(cells - 1)),
                StringUtils.abbreviateMiddle(first.message(), " … ", 700),
                holds);
    }
}
