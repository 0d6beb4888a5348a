package footprint.output.ilcd;

import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.finding.Topic;
import footprint.basics.method.Indicator;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.impact.organisation.PortfolioSubset;
import footprint.impact.solve.DatasetsUsed;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.Stage;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.Profile;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.circular.AnnexLookup;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Describes a dataset from the study itself. It names no supplier, input, price or amount, which are the company's secrets. */
public record Documentation(
        Profile profile, DatasetsUsed.Used datasetsUsed, InventoryModel model, Function<Field, String> fact) {
    private static final Map<AllocationRule, String> APPROACHES = Map.of(
            AllocationRule.MASS,
            "mass",
            AllocationRule.ECONOMIC,
            "market value",
            AllocationRule.PIGS,
            "market value",
            AllocationRule.PIGS_DEFAULT,
            "market value",
            AllocationRule.MANUAL,
            "other explicit assignment");

    public boolean reachesTheGrave() {
        return profile.result().stageImpacts().stream()
                .filter(impact -> !impact.scores().isZero())
                .anyMatch(impact ->
                        impact.bucket().stage() == Stage.USE || impact.bucket().stage() == Stage.END_OF_LIFE);
    }

    /** What a customer's own results must carry on. Where there is an inventory, it would give a figure even for what is unknown. */
    public ProcessDataset.Declarations declarations() {
        Result result = profile.result();
        return new ProcessDataset.Declarations(
                reachesTheGrave(),
                result.flags().gap() != null,
                result.flags().illustrative(),
                Indicator.ALL.stream()
                        .filter(indicator -> !datasetsUsed.lacksInventory()
                                && Double.isNaN(result.total().get(indicator)))
                        .map(Indicator::column)
                        .toList());
    }

    public String boundary() {
        String stages = profile.result().stageImpacts().stream()
                .filter(impact -> !impact.scores().isZero())
                .map(impact -> impact.bucket().stage())
                .sorted()
                .distinct()
                .map(Words::label)
                .collect(Collectors.joining(", "));
        return "Cradle to %s. Stages with burdens: %s."
                .formatted(reachesTheGrave() ? "grave" : "gate", stages.isEmpty() ? "none" : stages);
    }

    /** A sentence after a space, or "" if nothing is lost. */
    public String losses() {
        StudiedProduct studied = profile.result().studied();
        String sold = studied.yield() == 1
                ? ""
                : ", which with its losses takes %s %s sold"
                        .formatted(
                                Words.rounded(studied.referenceFlow()),
                                studied.product().measure().unit());
        return studied.basis() == UnitBasis.SOLD ? "" : " It is for %s%s.".formatted(studied.per(), sold);
    }

    boolean isOrganisation() {
        return profile.result().product().isOrganisation();
    }

    /** For the organisation: its reporting unit and its portfolio (OEF method, 3.2.1). */
    String reportingUnit() {
        if (!isOrganisation()) {
            return "";
        }
        OrganisationDetails details = model.operations().details();
        return " Reporting unit: the organisation over %s months%s. Portfolio: %s."
                .formatted(
                        Words.figure(12 * details.interval()),
                        Stream.of(
                                        OrganisationRow.Field.WHAT,
                                        OrganisationRow.Field.HOW_MUCH,
                                        OrganisationRow.Field.HOW_WELL,
                                        OrganisationRow.Field.HOW_LONG)
                                .filter(field -> !details.text(field).isEmpty())
                                .map(field -> "; %s: %s".formatted(Words.label(field), details.text(field)))
                                .collect(Collectors.joining()),
                        model.system().products().stream()
                                .map(StudiedProduct::product)
                                .filter(new PortfolioSubset(details))
                                .map(InputRow.Product::title)
                                .collect(Collectors.joining(", ")));
    }

    private Stream<String> topics(Requirement requirement) {
        return profile.result().flags().findings().stream()
                .filter(finding -> finding.requirement() == requirement)
                .map(finding -> finding.topic().name());
    }

    /** The allocation approaches that were used, in the terms of ILCD. */
    List<String> approaches() {
        Stream<String> allocated = methods()
                .map(label -> Stream.of(AllocationRule.values())
                        .filter(rule -> Words.label(rule).equals(label))
                        .findFirst()
                        .map(rule -> "Allocation - "
                                + APPROACHES.getOrDefault(
                                        rule, label.startsWith("slaughter") ? "market value" : "physical causality"))
                        .orElse(
                                label.equals("substitution")
                                        ? "Substitution - specific"
                                        : "Allocation - other explicit assignment"));
        List<String> all = Stream.concat(
                        allocated,
                        datasetsUsed.materials().stream().anyMatch(model.materials()::containsKey)
                                ? Stream.of("Other")
                                : Stream.empty())
                .distinct()
                .toList();
        return all.isEmpty() ? List.of("Not applicable") : all;
    }

    public boolean isAllocated() {
        return methods().findAny().isPresent();
    }

    public String allocation() {
        String rules = methods().collect(Collectors.joining(", "));
        return rules.isEmpty()
                ? "The company-specific data need no allocation."
                : "Co-products are handled by: %s.".formatted(rules);
    }

    public String circularity() {

        String materials = datasetsUsed.materials().stream()
                .map(model.materials()::get)
                .filter(Objects::nonNull)
                .map(AnnexLookup.Resolved::formula)
                .map(formula -> "A %s, R1 %s, Qsin/Qp %s, R2 %s, substitution %s, R3 %s"
                        .formatted(Stream.of(
                                        formula.a(),
                                        formula.r1(),
                                        formula.qualityIn(),
                                        formula.r2(),
                                        formula.substituted(),
                                        formula.r3())
                                .map(Words::figure)
                                .toArray()))
                .sorted()
                .distinct()
                .collect(Collectors.joining("; "));
        if (model.standards().of(profile.result().product().standard()).cutsOffRecycling()) {
            return materials.isEmpty() ? "" : "Materials are cut off where they become waste.";
        }
        if (materials.isEmpty()) {
            return "";
        }
        return "Circular footprint formula with B 0 and, for its materials: %s.%s"
                .formatted(
                        materials,
                        profile.result().product().isIntermediate()
                                ? " The default A applies, and the product's end of life is left out."
                                : "");
    }

    public String sampling() {
        Set<String> items = topics(PefRequirement.SAMPLING).collect(Collectors.toSet());
        return model.surveys().stream()
                .filter(survey -> items.contains(survey.item().id()))
                .map(survey -> "An input is estimated from %d of %d sites in %d strata, weighted by production."
                        .formatted(
                                survey.parts().stream()
                                        .mapToInt(part -> part.respondents().size())
                                        .sum(),
                                survey.parts().stream()
                                        .mapToInt(part -> part.stratum().sites().size())
                                        .sum(),
                                survey.parts().size()))
                .collect(Collectors.joining(" "));
    }

    String cutOffs() {
        return (topics(PefRequirement.CUT_OFF).findAny().isPresent()
                        ? "Some inputs are cut off, and listed in the study."
                        : "No listed input is cut off.")
                + (profile.result().status() == Result.Status.INCOMPLETE ? " The secondary data have known gaps." : "");
    }

    String sources() {

        return "Company-specific data and %s. %s"
                .formatted(Words.count(datasetsUsed.datasets(), "secondary dataset"), fact.apply(Field.SOURCES))
                .strip();
    }

    public String ratings() {
        Ratings ratings = profile.quality().study();
        return "TeR %s, GeR %s, TiR %s, P %s; DQR %s."
                .formatted(DoubleStream.concat(Arrays.stream(ratings.all()), DoubleStream.of(ratings.overall()))
                        .mapToObj(Words::rating)
                        .toArray());
    }

    private Stream<String> methods() {
        return profile.result().flags().findings().stream()
                .filter(finding -> finding.topic().kind() == Topic.Kind.ALLOCATION_METHOD)
                .map(finding -> finding.topic().name())
                .distinct();
    }
}
