package footprint.interpretation.conformance;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.StudyRow;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.quality.DataNeeds;
import footprint.interpretation.quality.DataQuality;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.inventory.system.StageBucket;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requirements of the PEF method that concern a study as a whole. */
public record Conformance(Result result, Method method, Function<Field, String> fact) {
    private static final double MOST_PROXIES = 0.1;

    private static final List<Field> GOAL =
            List.of(Field.APPLICATION, Field.REASONS, Field.AUDIENCE, Field.COMMISSIONER, Field.VERIFIER);
    private static final List<Field> SCOPE = List.of(Field.LIMITATIONS, Field.BIODIVERSITY);
    private static final List<Field> FUNCTION = List.of(Field.WHAT, Field.HOW_MUCH, Field.HOW_WELL, Field.HOW_LONG);
    private static final Finding MADE = new Finding(
            PefRequirement.COMPANY_DATA, Verdict.PASS, "Its bill of materials and its manufacturing are company data.");
    private static final Finding HALF_MADE = new Finding(
            PefRequirement.COMPANY_DATA,
            Verdict.NOT_CHECKED,
            "It has no rows for raw materials, or none for manufacturing. Check that both are complete.");
    private static final Finding UNKNOWN_COMPLIANCE = new Finding(
            PefRequirement.SECONDARY_DATA,
            Verdict.NOT_CHECKED,
            "Its datasets do not say whether they are EF-compliant. Fill in the column compliance of the datasets table.");

    /** The processes are null where no dataset says anything of itself. */
    public List<Finding> all(@Nullable List<Contributor> processes, DataQuality quality) {
        var found = new ArrayList<Finding>();
        found.add(stated(PefRequirement.GOAL, "goal", GOAL));
        found.add(stated(
                PefRequirement.SCOPE,
                "scope",
                result.product().isIntermediate()
                        ? SCOPE
                        : Stream.concat(FUNCTION.stream(), SCOPE.stream()).toList()));
        if (result.studied().node().kind() != Node.Kind.BLEND) {
            found.add(companyData());
        }
        List<String> unknown = result.total().unknownCategories();
        found.add(
                unknown.isEmpty()
                        ? new Finding(PefRequirement.ALL_CATEGORIES, Verdict.PASS, "All 16 categories have a result.")
                        : new Finding(
                                PefRequirement.ALL_CATEGORIES,
                                Verdict.FAIL,
                                "It has no result for %s, and so no single score or hotspots. Use datasets that have them."
                                        .formatted(Words.some(unknown))));
        if (result.flags().gap() != null) {
            found.add(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Topic.of("gaps"),
                    Verdict.NOT_CHECKED,
                    "It has a data gap at %s. Close it, or list it under limitations."
                            .formatted(result.flags().gap())));
        }
        if (Indicator.CATEGORIES.stream().anyMatch(category -> result.total().get(category) < 0)) {
            found.add(new Finding(
                    PefRequirement.RELEVANT_STAGES,
                    Verdict.NOT_CHECKED,
                    "A category's total is negative, so its stages were ranked by absolute value. Check the credits."));
        }
        if (!unknown.isEmpty()) {
            Stream.of(PefRequirement.SECONDARY_DATA, PefRequirement.DATA_NEEDS)
                    .forEach(requirement -> found.add(new Finding(
                            requirement,
                            Verdict.NOT_CHECKED,
                            "This cannot be judged while its single score is unknown.")));
        } else if (processes == null) {
            found.add(UNKNOWN_COMPLIANCE);
            found.add(DataNeeds.UNRATED);
        } else {
            found.addAll(
                    quality.processes().isEmpty()
                            ? List.of(DataNeeds.UNRATED)
                            : quality.needs().findings(processes, quality));
        }
        if (processes != null) {
            proxies(processes).ifPresent(found::add);
        }
        found.add(
                StudyRow.isVerified(fact)
                        ? new Finding(
                                PefRequirement.VERIFICATION,
                                Verdict.PASS,
                                "The study table names a verifier and has a validation statement.")
                        : new Finding(
                                PefRequirement.VERIFICATION,
                                Verdict.NOT_CHECKED,
                                "It needs a verifier and a validation-statement in the study table. A study must be verified before it is used outside the company."));
        return found;
    }

    private Finding companyData() {
        Node secondary = SecondaryData.partly(result.studied().item()).orElse(null);
        if (secondary != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "It is taken from '%s', wholly or in part. Give its own bill of materials and manufacturing."
                            .formatted(secondary.name()));
        }
        Node step = rowsIn(StageBucket.MANUFACTURING)
                .filter(target -> target.quality().own())
                .findFirst()
                .orElse(null);
        if (step != null) {
            return new Finding(
                    PefRequirement.COMPANY_DATA,
                    Verdict.FAIL,
                    "Its manufacturing rests on the dataset '%s'. Give that step's own inputs and emissions."
                            .formatted(step.name()));
        }
        return Stream.of(StageBucket.RAW_MATERIALS, StageBucket.MANUFACTURING)
                        .allMatch(bucket -> rowsIn(bucket).findAny().isPresent())
                ? MADE
                : HALF_MADE;
    }

    /** What its company data take in a stage, transport apart. */
    private Stream<Node> rowsIn(StageBucket bucket) {
        var targets = new ArrayList<Node>();
        for (StageImpact impact : result.stageImpacts()) {
            for (StageImpact.Link link : impact.bucket() == bucket ? impact.links() : List.<StageImpact.Link>of()) {
                Node target = link.exchange().target();
                if (target.kind() != Node.Kind.NOTE
                        && target.measure().unit().dimension() != Dimension.FREIGHT
                        && (!(link.exchange().origin() instanceof RuleRow ruleRow) || ruleRow.isAmount())) {
                    targets.add(target);
                }
            }
        }
        return targets.stream();
    }

    private Finding stated(Requirement requirement, String what, List<Field> fields) {
        List<String> missing = fields.stream()
                .filter(field -> fact.apply(field).isEmpty())
                .map(Words::label)
                .toList();
        return missing.isEmpty()
                ? new Finding(requirement, Verdict.PASS, "The " + what + " is stated.")
                : new Finding(
                        requirement,
                        Verdict.FAIL,
                        "The " + what + " lacks " + String.join(", ", missing) + ". Add them to the study table.");
    }

    /** Credits lower the total that the cap is taken of, and a proxy that is itself a credit counts by its size. */
    private Optional<Finding> proxies(List<Contributor> processes) {
        List<String> barred = processes.stream()
                .filter(process -> process.node().quality().compliance() == DatasetQuality.Compliance.OTHER)
                .map(Contributor::name)
                .distinct()
                .toList();
        if (!barred.isEmpty()) {
            return Optional.of(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Verdict.FAIL,
                    "These datasets are neither EF-compliant nor ILCD entry-level: %s. Replace them, or leave them out as a data gap."
                            .formatted(Words.some(barred))));
        }
        double total = Math.abs(method.singleScore(result.total()));
        List<Contributor> proxies = processes.stream()
                .filter(process -> process.node().quality().compliance() == DatasetQuality.Compliance.ILCD_ENTRY_LEVEL)
                .toList();
        double entryLevel = proxies.stream()
                .mapToDouble(process -> Math.abs(method.singleScore(process.scores())))
                .sum();
        if (Double.isNaN(total)) {
            return Optional.empty();
        }
        if (entryLevel > (MOST_PROXIES + 1e-12) * total) {
            return Optional.of(new Finding(
                    PefRequirement.SECONDARY_DATA,
                    Verdict.FAIL,
                    "ILCD entry-level datasets make %s of the single score. Accepted: up to 10%%. Replace the largest with EF-compliant ones."
                            .formatted(
                                    total == 0
                                            ? "all"
                                            : entryLevel / total < 0.101
                                                    ? "just over 10%"
                                                    : Words.percent(entryLevel / total))));
        }
        return Optional.of(
                processes.stream()
                                .anyMatch(process -> process.isDataset()
                                        && process.node().quality().compliance() == null)
                        ? UNKNOWN_COMPLIANCE
                        : new Finding(
                                PefRequirement.SECONDARY_DATA,
                                Verdict.PASS,
                                proxies.isEmpty()
                                        ? "Its datasets are EF-compliant."
                                        : "Its datasets are EF-compliant, but for entry-level proxies that make %s of the single score."
                                                .formatted(Words.percent(entryLevel / total))));
    }
}
