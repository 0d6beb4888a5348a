package footprint.assess;

import footprint.ledger.Entry;
import footprint.ledger.Fact.Field;
import footprint.method.Indicator;
import footprint.method.Method;
import footprint.method.Pedigree;
import footprint.network.Node;
import footprint.problem.Remark;
import footprint.problem.Remark.Verdict;
import footprint.problem.Words;
import footprint.rule.Statement;
import footprint.solve.Result;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The requirements of the PEF method that concern a study as a whole. */
record Conformance(Result result, Method method, Function<Field, String> fact) {
    private static final double MOST_PROXIES = 0.1;
    private static final double WORST_SECONDARY = 3;
    private static final List<Field> GOAL =
            List.of(Field.APPLICATION, Field.REASONS, Field.AUDIENCE, Field.COMMISSIONER, Field.VERIFIER);
    private static final List<Field> SCOPE = List.of(Field.LIMITATIONS, Field.BIODIVERSITY);
    private static final List<Field> FUNCTION = List.of(Field.WHAT, Field.HOW_MUCH, Field.HOW_WELL, Field.HOW_LONG);
    private static final Remark UNKNOWN_COMPLIANCE = new Remark(
            "PEF 4.6.3",
            Verdict.NOT_CHECKED,
            "Its datasets do not say whether they are EF-compliant. Fill in the column compliance of the datasets table.");
    private static final Remark UNKNOWN_RATINGS = new Remark(
            "PEF 4.6.5.4",
            Verdict.NOT_CHECKED,
            "Its most relevant datasets are not all rated. Give them ter, ger, tir and p; improvements.csv lists them.");

    /** The processes are null where no dataset says anything of itself. */
    List<Remark> all(@Nullable List<Contributor> processes, Quality quality) {
        var found = new ArrayList<Remark>();
        found.add(stated("PEF 3.1", "goal", GOAL));
        found.add(stated(
                "PEF 3.2",
                "scope",
                result.product().isIntermediate()
                        ? SCOPE
                        : Stream.concat(FUNCTION.stream(), SCOPE.stream()).toList()));
        if (result.listed().node().kind() != Node.Kind.BLEND) {
            found.add(Remark.of(
                    "PEF 4.6.1",
                    result.listed().item().lines().stream()
                            .anyMatch(line -> line.target().kind() != Node.Kind.DATASET
                                            && line.target().kind() != Node.Kind.ROLE
                                    || line.origin() instanceof Entry.Burden
                                    || line.origin() instanceof Statement statement && statement.isAmount()),
                    "It has a bill of materials or a maker of its own.",
                    "It rests on secondary data alone. Give its own bill of materials and manufacturing."));
        }
        List<String> unknown = Indicator.unknownIn(result.total());
        found.add(
                unknown.isEmpty()
                        ? new Remark("PEF 3.2.3", Verdict.PASS, "All 16 categories have a result.")
                        : new Remark(
                                "PEF 3.2.3",
                                Verdict.FAIL,
                                "It has no result for %s, and so no single score or hotspots. Use datasets that have them."
                                        .formatted(Words.some(unknown))));
        if (result.caveat().gap() != null) {
            found.add(new Remark(
                    "PEF 4.6.3",
                    "gaps",
                    Verdict.NOT_CHECKED,
                    "It has a data gap at %s. Close it, or list it under limitations."
                            .formatted(result.caveat().gap())));
        }
        if (Indicator.CATEGORIES.stream().anyMatch(category -> result.total()[category.ordinal()] < 0)) {
            found.add(new Remark(
                    "PEF 6.3.2",
                    Verdict.NOT_CHECKED,
                    "A category's total is negative, so its stages were ranked by absolute value. Check the credits."));
        }
        found.add(processes == null ? UNKNOWN_COMPLIANCE : proxies(processes));
        found.addAll(processes == null || quality.processes().isEmpty() ? List.of(UNKNOWN_RATINGS) : matrix(quality));
        found.add(
                fact.apply(Field.VALIDATION_STATEMENT).isEmpty()
                        ? new Remark(
                                "PEF 8",
                                Verdict.NOT_CHECKED,
                                "It has no validation statement. A study must be verified before it is used outside the company.")
                        : new Remark("PEF 8", Verdict.PASS, "The study table has a validation statement."));
        return found;
    }

    private Remark stated(String rule, String what, List<Field> fields) {
        List<String> missing = fields.stream()
                .filter(field -> fact.apply(field).isEmpty())
                .map(Words::label)
                .toList();
        return missing.isEmpty()
                ? new Remark(rule, Verdict.PASS, "The " + what + " is stated.")
                : new Remark(
                        rule,
                        Verdict.FAIL,
                        "The " + what + " lacks " + String.join(", ", missing) + ". Add them to the study table.");
    }

    private Remark proxies(List<Contributor> processes) {
        double total = points(processes, process -> true);
        double entryLevel = points(
                        processes,
                        process -> process.node().pedigree().compliance() == Pedigree.Compliance.ILCD_ENTRY_LEVEL)
                / total;
        List<String> barred = processes.stream()
                .filter(process -> process.node().pedigree().compliance() == Pedigree.Compliance.OTHER)
                .map(Contributor::name)
                .distinct()
                .toList();
        if (!barred.isEmpty()) {
            return new Remark(
                    "PEF 4.6.3",
                    Verdict.FAIL,
                    "These datasets are neither EF-compliant nor ILCD entry-level: %s. Replace them, or leave them out as a data gap."
                            .formatted(Words.some(barred)));
        }
        if (entryLevel > MOST_PROXIES + 1e-12) {
            return new Remark(
                    "PEF 4.6.3",
                    Verdict.FAIL,
                    "ILCD entry-level datasets make %s of the single score. Accepted: up to 10%%. Replace the largest with EF-compliant ones."
                            .formatted(Words.percent(entryLevel)));
        }
        return Double.isNaN(total)
                        || processes.stream()
                                .anyMatch(process -> process.isDataset()
                                        && process.node().pedigree().compliance() == null)
                ? UNKNOWN_COMPLIANCE
                : new Remark(
                        "PEF 4.6.3",
                        Verdict.PASS,
                        "Its datasets are EF-compliant, but for entry-level proxies that make %s of the single score."
                                .formatted(Words.percent(total == 0 ? 0 : entryLevel)));
    }

    private double points(List<Contributor> processes, Predicate<Contributor> counted) {
        return processes.stream()
                .filter(counted)
                .mapToDouble(process -> Math.abs(method.singleScore(process.scores())))
                .sum();
    }

    private List<Remark> matrix(Quality quality) {
        List<Quality.Rated> secondary = quality.processes().stream()
                .filter(rated -> rated.process().isDataset())
                .toList();
        List<String> poor = secondary.stream()
                .filter(rated -> rated.ratings().overall() > WORST_SECONDARY + 1e-9)
                .map(rated -> "%s (%s)"
                        .formatted(
                                rated.process().name(),
                                Words.figure(rated.ratings().overall())))
                .distinct()
                .toList();
        List<String> unjudged = secondary.stream()
                .filter(rated -> !rated.rerated())
                .map(rated -> rated.process().name())
                .distinct()
                .toList();
        return List.of(
                !poor.isEmpty()
                        ? new Remark(
                                "PEF 4.6.5.4",
                                Verdict.FAIL,
                                "These most relevant datasets have a DQR above 3: %s. Find better ones."
                                        .formatted(Words.some(poor)))
                        : secondary.stream()
                                        .anyMatch(rated ->
                                                Double.isNaN(rated.ratings().overall()))
                                ? UNKNOWN_RATINGS
                                : new Remark(
                                        "PEF 4.6.5.4",
                                        Verdict.PASS,
                                        "Its most relevant datasets have a DQR of 3 or better."),
                Remark.of(
                        "PEF 4.6.5.3",
                        unjudged.isEmpty(),
                        "Its most relevant datasets are re-rated for this study.",
                        "These keep their provider's ratings: %s. Give dataset_ter and dataset_ger in the rows that use them, and published in the study table."
                                .formatted(Words.some(unjudged))));
    }
}
