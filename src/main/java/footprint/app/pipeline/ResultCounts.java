package footprint.app.pipeline;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.impact.solve.Result;
import footprint.interpretation.ProductStatus;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many products have each status, and how many findings each verdict. They are kept by name, so that a checkpoint can store them. */
public record ResultCounts(Map<String, Long> byName) {
    public static final ResultCounts NONE = new ResultCounts(Map.of());

    private static final String ILLUSTRATIVE = "illustrative";

    private static final String LEAVES = "leaves";
    private static final String UNCHECKED = "unchecked ";

    public ResultCounts {
        byName = Collections.unmodifiableMap(new TreeMap<>(byName));
    }

    static ResultCounts of(Stream<ProductStatus> products) {
        var counts = new HashMap<String, Long>();
        products.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .forEach((status, count) -> {
                    counts.merge(status.status().name(), count, Long::sum);
                    counts.merge(ILLUSTRATIVE, status.illustrative() ? count : 0L, Long::sum);
                    addFindings(counts, status, count);
                });
        return new ResultCounts(counts);
    }

    /** For the organisation, which has findings but is no product. */
    static ResultCounts ofFindings(ProductStatus status) {
        var counts = new HashMap<String, Long>();
        addFindings(counts, status, 1);
        return new ResultCounts(counts);
    }

    static ResultCounts of(ShardPlan.Source source, long products) {
        return new ResultCounts(Map.of(source.name(), products));
    }

    private static void addFindings(Map<String, Long> counts, ProductStatus status, long products) {
        status.findings().forEach(finding -> counts.merge(finding.verdict().name(), products, Long::sum));
        status.unlisted().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.NOT_CHECKED)
                .forEach(finding ->
                        counts.merge(UNCHECKED + Requirement.Cited.pack(finding.requirement()), products, Long::sum));
    }

    public ResultCounts plus(ResultCounts other) {
        var sum = new HashMap<>(byName);
        other.byName.forEach((name, count) -> sum.merge(name, count, Long::sum));
        return new ResultCounts(sum);
    }

    public long of(Result.Status status) {
        return byName.getOrDefault(status.name(), 0L);
    }

    public long of(Finding.Verdict verdict) {
        return byName.getOrDefault(verdict.name(), 0L);
    }

    public long products() {
        return Stream.of(Result.Status.values()).mapToLong(this::of).sum();
    }

    /** The products whose rows were taken from the last run. */
    public long takenOver() {
        return byName.getOrDefault(ShardPlan.Source.LAST_RUN.name(), 0L);
    }

    /** The products that workers have calculated. */
    public long ofWorkers() {
        return byName.getOrDefault(ShardPlan.Source.WORKER.name(), 0L);
    }

    static ResultCounts ofLeaves(long products) {
        return new ResultCounts(Map.of(LEAVES, products));
    }

    /** The products that were linked with their shards, apart from the shared system. */
    public long leaves() {
        return byName.getOrDefault(LEAVES, 0L);
    }

    public boolean isIllustrative() {
        return byName.getOrDefault(ILLUSTRATIVE, 0L) > 0;
    }

    /** Of the findings that findings.csv leaves out, how many were not checked, by their requirement. */
    Map<Requirement, Long> uncheckedByRule() {
        var byRule = new TreeMap<Requirement, Long>(
                Comparator.comparing(Requirement::citation).thenComparing(Requirement::title));
        byName.forEach((name, count) -> {
            if (name.startsWith(UNCHECKED)) {
                byRule.put(Requirement.Cited.unpack(name.substring(UNCHECKED.length())), count);
            }
        });
        return byRule;
    }
}
