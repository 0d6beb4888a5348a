package footprint.job;

import footprint.assess.Profile;
import footprint.ledger.Tally;
import footprint.link.Survey;
import footprint.method.BuiltInMethod;
import footprint.method.Method;
import footprint.problem.Problems;
import footprint.problem.Remark;
import footprint.publish.DatasetIndex;
import footprint.solve.Result;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a run has to tell its user. It keeps the first few results, and counts the rest. */
public final class Outcome {
    private static final int SHOWN = 12;

    public final Problems problems = new Problems();
    public final Tally rows = new Tally();
    public final List<Survey> surveys = new ArrayList<>();
    public final List<DatasetIndex.Row> datasets = new ArrayList<>();
    private final Map<Remark.Verdict, Long> verdicts = new EnumMap<>(Remark.Verdict.class);
    private final List<Result> first = new ArrayList<>();
    private final Map<Result.Status, Long> statuses = new EnumMap<>(Result.Status.class);
    private boolean illustrative;
    private Method method = BuiltInMethod.EF_3_1;

    void add(Profile profile) {
        Result result = profile.result();
        profile.findings().forEach(finding -> verdicts.merge(finding.verdict(), 1L, Long::sum));
        if (first.size() < SHOWN) {
            first.add(result);
        }
        statuses.merge(result.status(), 1L, Long::sum);
        illustrative |= result.caveat().illustrative();
    }

    void use(Method chosen) {
        method = chosen;
    }

    public Method method() {
        return method;
    }

    public List<Result> first() {
        return first;
    }

    public long count(Result.Status status) {
        return statuses.getOrDefault(status, 0L);
    }

    public boolean isIllustrative() {
        return illustrative;
    }

    public long count(Remark.Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }
}
