package footprint.app.whatif;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.Variable;
import footprint.input.table.Table;
import footprint.interpretation.uncertainty.Influence;
import footprint.inventory.scenario.Changes;
import footprint.inventory.scenario.InputVersion;
import footprint.inventory.scenario.LinkedInput;
import footprint.inventory.scenario.Reach;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds how each variable moves some products' results, by changing it a hair and linking the input again. So it follows a variable through any rule. */
final class Elasticities {
    private static final double STEP = 1e-7;

    /** The step leaves so many decimals of an elasticity free of rounding. */
    private static final double DECIMALS = 1e6;

    private final Study study;
    private final Map<String, Result> results;
    private final Map<String, List<Influence>> found = new HashMap<>();

    private Elasticities(Study study, Map<String, Result> results) {
        this.study = study;
        this.results = results;
    }

    /** By the keys of these products, of which none is withheld. */
    static Map<String, List<Influence>> of(Study study, Map<String, Result> results) {
        var elasticities = new Elasticities(study, results);
        elasticities.groups().forEach(elasticities::measure);
        return elasticities.found;
    }

    /** Variables with one name are changed together if each is in the bill of one product alone, which nothing else takes. */
    private List<List<Variable>> groups() {
        Map<Cell, Boolean> onlyInBills = new HashMap<>();
        study.input().whatIf().figures().stream()
                .filter(figure -> !figure.table().equals(Table.SCENARIOS.label()))
                .forEach(figure -> figure.variables()
                        .forEach(used -> onlyInBills.merge(
                                used.cell(),
                                figure.column().equals("amount")
                                        && !figure.table().equals(Table.OUTPUTS.label()),
                                Boolean::logicalAnd)));
        Set<String> groups = study.input().products().keySet().stream()
                .map(study.baseline.files().variables()::groupOf)
                .collect(Collectors.toSet());
        Set<String> shared = study.portfolio.model().system().shared().stream()
                .map(node -> Words.key(node.name()))
                .collect(Collectors.toSet());
        Predicate<Variable> isOfOneProduct = row -> onlyInBills.getOrDefault(row.figureCell(), false)
                && study.input().products().containsKey(row.scope())
                && !shared.contains(row.scope())
                && !groups.contains(row.scope());
        return List.copyOf(study.baseline.files().variables().all().stream()
                .filter(row -> onlyInBills.containsKey(row.figureCell())
                        && row.number() != 0
                        && (!isOfOneProduct.test(row) || results.containsKey(row.scope())))
                .collect(Collectors.groupingBy(
                        row -> isOfOneProduct.test(row) ? List.of(row.name()) : List.of(row.name(), row.scope()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    /** A variable at the limit of what is accepted, such as a share of 100%, can move one way only. */
    private void measure(List<Variable> group) {
        study.progress.checkStop();
        Set<String> left = results.keySet();
        for (double step : List.of(-STEP, STEP)) {
            left = left.isEmpty() ? left : measure(group, step, left);
        }
    }

    /** Returns the products that this step withholds. */
    private Set<String> measure(List<Variable> group, double step, Set<String> products) {
        InputVersion version = study.baseline.with(Changes.ofVariables(group.stream()
                .map(row -> row.with(
                        row.number() * (1 + step),
                        row.formula().isEmpty() ? "" : "(%s) * %s".formatted(row.formula(), 1 + step)))
                .toList()));
        var solved = new SolvedInput(version.link());
        Map<String, Variable> byProduct =
                group.stream().collect(Collectors.toMap(Variable::scope, Function.identity()));
        List<String> keys = Reach.of(version, solved.linked.system()).stream()
                .filter(key -> products.contains(key) && (group.size() == 1 || byProduct.containsKey(key)))
                .toList();
        var withheld = new HashSet<String>();
        for (Result moved : LinkedInput.inParts(
                keys,
                part -> solved.results(part).stream()
                        .map(SolvedInput.Calculated::result)
                        .toList())) {
            String key = moved.studied().key();
            Variable row = byProduct.getOrDefault(key, group.get(0));
            double[] before = study.method.withSingleScore(
                    requireNonNull(results.get(key)).total());
            double[] after = study.method.withSingleScore(moved.total());
            if (moved.isWithheld()) {
                withheld.add(key);
            } else {
                found.computeIfAbsent(key, id -> new ArrayList<>())
                        .add(Influence.ofElasticities(
                                row.id(),
                                row.figureCell(),
                                true,
                                IntStream.range(0, before.length)
                                        .mapToDouble(
                                                k -> Math.rint(DECIMALS * (after[k] / before[k] - 1) / step) / DECIMALS)
                                        .toArray()));
            }
        }
        return withheld;
    }
}
