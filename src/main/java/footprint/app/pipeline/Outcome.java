package footprint.app.pipeline;

import footprint.basics.finding.Finding;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Method;
import footprint.basics.problem.Problems;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.input.rows.RowCounts;
import footprint.interpretation.ProductStatus;
import footprint.inventory.system.Survey;
import footprint.output.files.ChangeFiles;
import footprint.output.files.DatasetIndex;
import footprint.output.report.Grid;
import footprint.output.report.Overview;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a run has to tell its user. It keeps the first few results, and counts the rest. */
public final class Outcome {
    static final int SHOWN = 12;
    public static final String TAKEN_OVER = "taken over";
    private static final String UNCHECKED = "unchecked ";

    public final Problems problems = new Problems();
    public final RowCounts rows = new RowCounts();
    public final List<Survey> surveys = new ArrayList<>();
    public final List<DatasetIndex.Row> datasets = new ArrayList<>();
    public final List<ChangeFiles.Moved> moved = new ArrayList<>();
    public final List<Result> first = new ArrayList<>();

    /** The steps that went on from a stopped run. */
    public final List<String> resumed = new ArrayList<>();

    /** By name, so that a checkpoint can hold them. */
    public final Map<String, Long> counts = new TreeMap<>();

    /** How many names found nothing. */
    public int unmatched;

    @Nullable
    Organisation organisation;

    @Nullable
    Integer comparedWith;

    private Method method = BuiltInMethod.EF_3_1;

    void add(Stream<ProductStatus> products) {
        products.collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .forEach((status, count) -> {
                    counts.merge(status.status().name(), count, Long::sum);
                    counts.merge("illustrative", status.illustrative() ? count : 0L, Long::sum);
                    addFindings(status, count);
                });
    }

    void addFindings(ProductStatus status, long products) {
        status.findings().forEach(finding -> counts.merge(finding.verdict().name(), products, Long::sum));
        status.unlisted().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.NOT_CHECKED)
                .forEach(finding -> counts.merge(UNCHECKED + finding.rule(), products, Long::sum));
    }

    Map<String, Long> uncheckedByRule() {
        var byRule = new TreeMap<String, Long>();
        counts.forEach((name, count) -> {
            if (name.startsWith(UNCHECKED)) {
                byRule.put(name.substring(UNCHECKED.length()), count);
            }
        });
        return byRule;
    }

    void use(Method chosen) {
        method = chosen;
    }

    public Method method() {
        return method;
    }

    public Optional<Organisation> organisation() {
        return Optional.ofNullable(organisation);
    }

    /** The number of the run that the changes are against. */
    public Optional<Integer> comparedWith() {
        return Optional.ofNullable(comparedWith);
    }

    public long count(Result.Status status) {
        return counts.getOrDefault(status.name(), 0L);
    }

    public long count(Finding.Verdict verdict) {
        return counts.getOrDefault(verdict.name(), 0L);
    }

    public boolean isIllustrative() {
        return counts.getOrDefault("illustrative", 0L) > 0;
    }

    Overview overview(String job) {
        Grid unanswered = Overview.unansweredTable(surveys);
        return new Overview(
                job,
                method.edition().name(),
                isIllustrative(),
                Stream.of(Result.Status.values()).mapToLong(this::count).sum(),
                count(Result.Status.WITHHELD),
                problems.errors(),
                moved.size(),
                unanswered.rows().size() + unanswered.more(),
                count(Finding.Verdict.FAIL),
                comparedWith != null,
                Overview.problemsTable(problems.list()),
                Overview.changesTable(moved),
                unanswered,
                organisation().map(found -> found.result().product().title()).orElse(""),
                Overview.reconciliationTable(organisation(), method));
    }
}
