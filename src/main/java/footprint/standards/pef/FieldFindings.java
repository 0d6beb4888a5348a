package footprint.standards.pef;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.Stage;
import footprint.standards.api.Input;
import footprint.standards.api.InputKind;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Judges a field's data (PEF method, 4.4.1 and 4.4.10.3). A product keeps the worst finding of all its fields, so
 * every field must speak on every requirement: else one field's pass would stand for another that gave nothing.
 */
final class FieldFindings {
    private static final int LEAST_PERIODS = 3;
    private static final double LEAST_COVERAGE = 0.9;

    /** The method asks for recent crop data, and accepts company data of up to two years' age (4.6.5.2). */
    private static final int OLDEST = 2;

    private FieldFindings() {}

    /** Says what cannot be judged of a field that has no row in the crops table. */
    static void askForCrop(Modelling out, RuleRow row) {
        Stage stage = row.attributes().stage();
        if ((stage == null || stage.isUpToGate())
                && out.activity().rows(Crop.class).stream().noneMatch(crop -> row.overlaps(crop.attributes()))) {
            String lead = "The crops table does not say what '%s' grows, so ".formatted(row.id());
            out.disclosures()
                    .finding(
                            PefRequirement.CROP_DATA,
                            Verdict.NOT_CHECKED,
                            lead + "the years of its data were not checked. Add a row there.");
            out.disclosures()
                    .finding(
                            PefRequirement.FIELD_OPERATIONS,
                            Verdict.NOT_CHECKED,
                            lead + "its field operations were not checked. Add a row there.");
            askForLandUse(out, row);
        }
    }

    static void ofCrop(Modelling out, Crop crop) {
        years(out, crop);
        operations(out, crop);
        askForLandUse(out, crop);
        if (crop.kind() == Crop.Kind.RICE) {
            Optional<String> gap = gap(
                    out,
                    crop,
                    out.activity().rows(Rice.class).stream()
                            .filter(Rice::givesMethane)
                            .toList());
            out.disclosures()
                    .finding(
                            PefRequirement.RICE,
                            gap.isEmpty() ? Verdict.PASS : Verdict.FAIL,
                            gap.map(
                                            "The rice of %s needs its methane. Give it a row in the rice table, with its area and methane_kg blank, or with a measured methane above 0."
                                                    ::formatted)
                                    .orElse("Every rice field has its methane, in every year of its data."));
        }
    }

    static void ofLandUseChange(Modelling out, LandUseChange row) {
        if (row.coverage() < LEAST_COVERAGE) {
            out.disclosures()
                    .finding(
                            PefRequirement.LAND_USE_CHANGE,
                            Verdict.FAIL,
                            "The growing countries make up %s of imports by weight. Accepted: 90%% or more."
                                    .formatted(Words.percent(row.coverage())));
        } else if (row.hectares() > 0) {
            out.disclosures()
                    .finding(
                            PefRequirement.LAND_USE_CHANGE,
                            Verdict.PASS,
                            "Every field in the agriculture tables states its land use change, with a basis and a source.");
        }
    }

    private static void askForLandUse(Modelling out, RuleRow field) {
        gap(
                        out,
                        field,
                        out.activity().rows(LandUseChange.class).stream()
                                .filter(row -> row.hectares() > 0)
                                .toList())
                .ifPresent(gap -> out.disclosures()
                        .finding(
                                PefRequirement.LAND_USE_CHANGE,
                                Verdict.NOT_CHECKED,
                                "Nothing says whether the land of %s was converted in the last 20 years. Give its area in the land-use-change table, with a loss of 0 if it was not."
                                        .formatted(gap)));
    }

    /** Names the field, with those of its years for which none of these rows holds; empty if they cover it. */
    private static Optional<String> gap(Modelling out, RuleRow field, List<? extends RuleRow> rows) {
        Set<Integer> given = rows.stream()
                .filter(row -> field.overlaps(row.attributes()))
                .map(row -> row.attributes().year())
                .collect(Collectors.toSet());
        if (given.isEmpty()) {
            return Optional.of("'%s'".formatted(field.id()));
        }
        List<Integer> missing = given.contains(0) || field.attributes().year() != 0
                ? List.of()
                : out.activity().inventoryYears().stream()
                        .filter(year -> !given.contains(year))
                        .toList();
        return missing.isEmpty() ? Optional.empty() : Optional.of("'%s' in %s".formatted(field.id(), list(missing)));
    }

    private static String list(List<Integer> years) {
        return years.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static void years(Modelling out, Crop crop) {
        List<Integer> years = out.activity().inventoryYears();
        boolean isShort = crop.kind() == Crop.Kind.SHORT;
        int periods = isShort ? crop.cycles() : years.size();
        int least = crop.newSystem() && crop.kind() != Crop.Kind.PERENNIAL && !isShort ? 1 : LEAST_PERIODS;
        int step = Math.max(1, crop.rotationYears());
        int now = out.activity().yearOfStudy();
        Verdict verdict = Verdict.FAIL;
        String message;
        if (periods < least) {
            verdict = periods == 0 ? Verdict.NOT_CHECKED : Verdict.FAIL;
            message =
                    "The data of '%s' must cover %s, and %s. Give each year's outputs and inputs, and years in the activities table, or the cycles of a short crop."
                            .formatted(
                                    crop.id(),
                                    Words.count(least, isShort ? "cycle" : "year"),
                                    periods == 0 ? "do not say how many they do" : "cover " + periods);
        } else if (years.isEmpty()) {
            verdict = Verdict.NOT_CHECKED;
            message = "The cycles of '%s' must be recent. Give its rows their year.".formatted(crop.id());
        } else if (IntStream.range(1, years.size()).anyMatch(i -> years.get(i) - years.get(i - 1) > step)) {
            message =
                    "The data of '%s' are of %s, which is not one period. Give the years between, or rotation_years if the crop is not grown every year."
                            .formatted(crop.id(), list(years));
        } else if (now - years.get(years.size() - 1) > Math.max(OLDEST, step)) {
            message =
                    "The data of '%s' are of %s, and the study is of %d. Give data that end at most %d years before it, or set the job's year."
                            .formatted(crop.id(), list(years), now, Math.max(OLDEST, step));
        } else {
            verdict = Verdict.PASS;
            message = "The data of every field in the agriculture tables cover enough recent years or cycles in a row.";
        }
        out.disclosures().finding(PefRequirement.CROP_DATA, verdict, message);
    }

    /** A litre of diesel does not show that ploughing, spraying and harvest are all there, so the user must say so. */
    private static void operations(Modelling out, Crop crop) {
        boolean hasWork = out.activity().inputs().stream()
                        .filter(input -> crop.overlaps(input.row().attributes()))
                        .anyMatch(FieldFindings::isWork)
                || out.activity().rows(Electricity.class).stream().anyMatch(row -> row.amount() > 0);
        if (crop.manual() || crop.allOperations() && hasWork) {
            out.disclosures()
                    .finding(
                            PefRequirement.FIELD_OPERATIONS,
                            Verdict.PASS,
                            "Every field in the agriculture tables is said to list all its operations, or to be worked by hand.");
        } else if (hasWork) {
            out.disclosures()
                    .finding(
                            PefRequirement.FIELD_OPERATIONS,
                            Verdict.NOT_CHECKED,
                            "Write yes in all_operations once the inputs of '%s' hold all its fuel, machine use and irrigation."
                                    .formatted(crop.id()));
        } else {
            out.disclosures()
                    .finding(
                            PefRequirement.FIELD_OPERATIONS,
                            crop.allOperations() ? Verdict.FAIL : Verdict.NOT_CHECKED,
                            "No input of '%s' is a fuel, or is counted in energy, hours or area. Add its field operations and write yes in all_operations, or write yes in manual."
                                    .formatted(crop.id()));
        }
    }

    private static boolean isWork(Input input) {
        Dimension dimension = input.row().attributes().unit().dimension();
        return input.row().amount() > 0
                && input.row().stage().isUpToGate()
                && (dimension == Dimension.TIME
                        || dimension == Dimension.AREA
                        || InputKind.of(
                                        dimension,
                                        List.of(input.item(), input.row().subject()))
                                == InputKind.ENERGY);
    }
}
