package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.quality.DataQuality;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.standards.api.Disclosure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a PEFCR or OEFSR demands, as far as it can be checked (PEF method, Annex A). Lists hold keys, and a figure that is not given is NaN.
 *
 * @param benchmark a single score in Pt per functional unit, like the best and the worst
 */
public record CategoryRules(
        String name,
        Set<String> products,
        List<String> mandatory,
        Set<String> allowedCutOffs,
        boolean allowsSampling,
        double best,
        double benchmark,
        double worst) {

    private static final Set<Node.Kind> ACTIVITY_KINDS =
            Set.of(Node.Kind.ITEM, Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS, Node.Kind.OVERHEADS);

    public boolean covers(InputRow.Product product) {
        return Stream.of("*", product.id(), product.details().group())
                .map(Words::key)
                .anyMatch(products::contains);
    }

    public List<Finding> findings(Result result) {
        Map<String, List<Node>> held = mandatory.isEmpty()
                ? Map.of()
                : ForegroundDemand.of(result).levels().keySet().stream()
                        .filter(node -> ACTIVITY_KINDS.contains(node.kind()))
                        .collect(Collectors.groupingBy(node -> Words.key(node.name())));
        List<String> lacking = mandatory.stream()
                .flatMap(id -> held.containsKey(id)
                        ? held.get(id).stream()
                                .flatMap(node -> SecondaryData.partly(node).stream())
                                .limit(1)
                                .map(dataset -> "%s, which comes from '%s'".formatted(id, dataset.name()))
                        : Stream.of(id))
                .toList();
        List<String> barred = result.flags().findings().stream()
                .filter(finding -> finding.topic().kind() == Topic.Kind.CUT_OFF_ITEM)
                .map(finding -> finding.topic().name())
                .filter(item -> !allowedCutOffs.contains(Words.key(item)))
                .toList();
        boolean sampled = result.flags().findings().stream()
                .anyMatch(finding -> finding.requirement() == PefRequirement.SAMPLING && finding.figure() > 0);
        return List.of(
                verdict(
                        PefRequirement.MANDATORY_COMPANY_DATA,
                        lacking.isEmpty(),
                        "It has all the company data that %s makes mandatory.".formatted(name),
                        "%s demands company-specific data for: %s.".formatted(name, Words.some(lacking))),
                verdict(
                        PefRequirement.CUT_OFF_UNDER_CATEGORY_RULES,
                        barred.isEmpty(),
                        "It has no cut-off beyond those of %s.".formatted(name),
                        "%s does not allow these cut-offs: %s.".formatted(name, Words.some(barred))),
                verdict(
                        PefRequirement.SAMPLING_UNDER_CATEGORY_RULES,
                        allowsSampling || !sampled,
                        "It uses no sampling that %s forbids.".formatted(name),
                        "%s forbids sampling. Ask every site.".formatted(name)));
    }

    private Finding verdict(Requirement requirement, boolean passed, String ifPassed, String ifFailed) {
        return new Finding(
                requirement,
                Topic.of(name),
                passed ? Finding.Verdict.PASS : Finding.Verdict.FAIL,
                passed ? ifPassed : ifFailed);
    }

    /**
     * The performance class, A to E, of a single score; "" if the rules have no classes. A score on a limit gets the
     * worse class (PEF method, A.5.2).
     */
    public String classOf(double score) {
        if (Double.isNaN(best + benchmark + worst + score)) {
            return "";
        }
        long passed = DoubleStream.of(
                        best + 0.30 * (benchmark - best),
                        best + 0.85 * (benchmark - best),
                        worst + 0.85 * (benchmark - worst),
                        worst + 0.30 * (benchmark - worst))
                .filter(limit -> score >= limit - 1e-12 * Math.abs(limit))
                .count();
        return Character.toString('A' + (int) passed);
    }

    /** The benchmark, and how many processes a verifier must check (PEF method, B.8). */
    public List<Disclosure.Information> figures(
            Result result, double score, List<Contributor> processes, DataQuality quality) {
        String id = result.product().id();
        var found = new ArrayList<Disclosure.Information>();
        if (!Double.isNaN(benchmark) && !result.product().isIntermediate()) {
            found.add(new Disclosure.Information(
                    id,
                    "single score over the benchmark",
                    score / benchmark,
                    "times",
                    "PEF A.5.1",
                    classOf(score).isEmpty() ? name : "Class %s of %s".formatted(classOf(score), name)));
        }
        ToDoubleFunction<String> count = situation -> quality.processes().stream()
                .filter(rated ->
                        quality.needs().situation(rated.process().node()).equals(situation))
                .count();
        found.add(new Disclosure.Information(
                id,
                "most relevant processes to verify, situation 2 option 2",
                toVerify(70, count.applyAsDouble("2/2")),
                "processes",
                "PEF B.8",
                ""));
        found.add(new Disclosure.Information(
                id,
                "most relevant processes to verify, situation 3",
                toVerify(60, count.applyAsDouble("3/1")),
                "processes",
                "PEF B.8",
                ""));
        found.add(new Disclosure.Information(
                id,
                "other processes to verify",
                toVerify(50, processes.size() - quality.processes().size()),
                "processes",
                "PEF B.8",
                ""));
        return found;
    }

    public static double toVerify(int percent, double processes) {
        return Math.ceil(percent * processes / 100);
    }
}
