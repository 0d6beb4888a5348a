package footprint.output.report;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationRow;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.input.rows.StudyRow.Field;
import footprint.interpretation.Assessment;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.contribution.RecipeRisk;
import footprint.inventory.system.Basis;
import footprint.inventory.system.StudiedProduct;
import footprint.inventory.system.UnitBasis;
import footprint.output.ilcd.Documentation;
import footprint.output.page.Pages;
import java.io.IOException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a study report and its confidential annex. A process's share and its dataset's published score give its amount, so the report
 * names no dataset, supplier or process unless it is told to disclose them.
 */
public record Studies(
        BiConsumer<String, String> files,
        Assessor assessor,
        Assessment assessment,
        Method method,
        boolean disclosesProcesses) {
    public static final String FOLDER = "report/studies/";

    /** No product's file name has a point in it, so this cannot clash with one. */
    static final String OF_ORGANISATION = "oef.organisation";

    private static final int PROCESSES_A_STAGE = 4;
    private static final List<Field> ASKED = List.of(
            Field.SUMMARY,
            Field.PUBLISHED,
            Field.VERIFIER,
            Field.APPLICATION,
            Field.LIMITATIONS,
            Field.REASONS,
            Field.AUDIENCE,
            Field.COMMISSIONER,
            Field.BIODIVERSITY,
            Field.SCREENING,
            Field.CONCLUSIONS,
            Field.VALIDATION_STATEMENT);

    /** The name that a product's or the organisation's two files share, without its ending. */
    public static String nameOf(InputRow.Product product) {
        return product.isOrganisation() ? OF_ORGANISATION : FileNames.of(product.id());
    }

    /** Returns that name. */
    String write(Profile profile, @Nullable Organisation organisation) throws IOException {
        Result result = profile.result();
        ForegroundDemand demand = ForegroundDemand.of(result);
        Aliases names = Aliases.of(demand, disclosesProcesses);

        List<Contributor> processes = Contributor.of(assessor.contributions().of(result));
        var tables = new StudyTables(profile, demand, names, assessor, method);
        var model = new HashMap<String, Object>(texts(profile, demand, organisation));
        model.putAll(Map.of(
                "discloses",
                disclosesProcesses,
                "stages",
                stages(profile, processes, names),
                "categoryChart",
                BarChart.ofCategories(result.total(), method),
                "stageChart",
                BarChart.ofStages(profile),
                "climateChart",
                largest("climate change", processes, scores -> scores.get(Indicator.CLIMATE_CHANGE), result),
                "scoreChart",
                largest("the single score", processes, method::singleScore, result)));
        model.putAll(new InventoryTables(profile, demand, processes, names, assessor.model(), method).all());
        model.putAll(tables.results(organisation));
        model.putAll(tables.data());
        model.put("recipeRisk", RecipeRisk.of(processes).orElse(""));
        model.putAll(tables.confidential());

        String name = nameOf(result.product());
        files.accept(FOLDER + name + ".html", Pages.fill("study", model));
        files.accept(FOLDER + name + ".confidential.html", Pages.fill("annex", model));
        return name;
    }

    private static BarChart largest(
            String category, List<Contributor> processes, ToDoubleFunction<Impacts> score, Result result) {
        return BarChart.ofShares(
                "The largest processes' shares of " + category,
                processes.stream()
                        .map(process -> Map.entry(
                                "%s, in %s".formatted(process.name(), Words.label(process.stage())),
                                score.applyAsDouble(process.scores()))),
                score.applyAsDouble(result.total()));
    }

    /** What has to be made for the result's amount. */
    private static String referenceFlow(StudiedProduct studied) {
        InputRow.Product product = studied.product();
        String flow = "%s %s%s"
                .formatted(
                        Words.rounded(studied.referenceFlow()),
                        product.measure().unit(),
                        studied.kilograms() > 0 && product.measure().unit().dimension() != Dimension.MASS
                                ? " (%s kg)".formatted(Words.rounded(studied.kilograms() * studied.referenceFlow()))
                                : "");
        return studied.basis() == UnitBasis.SOLD
                ? "The reference flow is %s.".formatted(studied.per())
                : "Results are per %s. As %s of what is sold is lost on the way, the reference flow is %s made and sold."
                        .formatted(studied.per(), Words.percent(1 - studied.yield()), flow);
    }

    private Map<String, Object> texts(Profile profile, ForegroundDemand demand, @Nullable Organisation organisation) {
        Result result = profile.result();

        InputRow.Product product = result.product();
        var about = new Documentation(
                profile,
                assessor.datasetsUsedBy(result),
                assessor.model(),
                field -> assessor.fact(result.studied(), field));
        Map<String, String> facts = facts(result, organisation);
        var texts = new HashMap<String, Object>(Map.of(
                "title",
                product.title(),
                "note",
                result.flags().illustrative() ? "Illustrative: this study rests on made-up data." : "",
                "organisation",
                organisation != null,
                "intermediate",
                product.isIntermediate(),
                "facts",
                facts,
                "per",
                ProductData.per(result),
                "method",
                method.edition().name(),
                "label",
                assessor.label(product),
                "boundary",
                about.boundary(),
                "allocation",
                about.allocation()));
        texts.put("kind", organisation != null ? "Organisation Environmental Footprint report" : kindOfReport(product));
        texts.put(
                "missing",
                ASKED.stream()
                        .map(Words::label)
                        .filter(field -> facts.getOrDefault(field, "").isEmpty())
                        .toList());
        texts.put("headlines", Headline.allOf(result, method));
        texts.put("referenceFlow", referenceFlow(result.studied()));
        texts.put("status", Words.label(result.status()));
        texts.put(
                "quality",
                Double.isNaN(profile.quality().study().overall())
                        ? "The data quality is not rated in full."
                        : "The data quality is %s: %s"
                                .formatted(profile.quality().study().level(), about.ratings()));
        texts.put("conformance", conformance(profile));

        texts.put("gaps", gaps(result));
        texts.put("allocated", about.isAllocated());

        texts.put(
                "choices",
                Stream.of(
                                assessor.model()
                                                .standards()
                                                .of(product.standard())
                                                .cutsOffRecycling()
                                        ? about.circularity()
                                        : "",
                                about.sampling(),
                                sections(demand))
                        .filter(text -> !text.isEmpty())
                        .toList());
        texts.put(
                "hidesInformation",
                !disclosesProcesses
                        && assessor.model().standards().of(product.standard()).informationShowsRecipe());
        texts.put("robustness", robustness(result));
        return texts;
    }

    private String gaps(Result result) {
        if (result.status() != Result.Status.COMPLETE) {
            return "The data have known gaps. Annex II has the findings on them.";
        }
        return assessor.model().flowNotes().accepted().isEmpty()
                ? "The data have no known gap."
                : "The data have no known gap other than any that were accepted.";
    }

    private static String conformance(Profile profile) {
        return "%d not met, %d not checked and %d met"
                .formatted(Stream.of(Finding.Verdict.values())
                        .map(verdict -> profile.findings().stream()
                                .filter(finding -> finding.verdict() == verdict)
                                .count())
                        .toArray());
    }

    private Map<String, String> facts(Result result, @Nullable Organisation organisation) {
        var facts = new HashMap<String, String>(Map.of("id", result.product().id()));
        Stream.of(Field.values())
                .forEach(field -> facts.put(Words.label(field), assessor.fact(result.studied(), field)));
        facts.computeIfPresent(
                "published",
                (key, date) -> date.isEmpty()
                        ? ""
                        : LocalDate.parse(date).format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH)));
        facts.put(
                "markets",
                assessor
                        .model()
                        .disclosure()
                        .markets()
                        .getOrDefault(Words.key(result.product().id()), List.of())
                        .stream()
                        .sorted()
                        .collect(Collectors.joining(", ")));
        if (organisation != null) {
            Stream.of(OrganisationRow.Field.values())
                    .filter(field -> !organisation.details().text(field).isEmpty())
                    .forEach(field ->
                            facts.put(Words.label(field), organisation.details().text(field)));
            facts.put(
                    "year",
                    organisation.details().year() == 0
                            ? ""
                            : String.valueOf(organisation.details().year()));
        }
        return facts;
    }

    private Map<String, List<String>> stages(Profile profile, List<Contributor> processes, Aliases names) {
        var stages = new LinkedHashMap<String, List<String>>();
        for (Stage stage : Stream.of(Stage.values())
                .filter(any -> Stage.LIFE_CYCLE.contains(any)
                        || profile.result().stages().containsKey(any))
                .toList()) {
            List<Contributor> own = processes.stream()
                    .filter(process -> process.stage() == stage)
                    .sorted(Comparator.comparingDouble(process -> -Math.abs(method.singleScore(process.scores()))))
                    .toList();
            stages.put(
                    Words.label(stage),
                    !disclosesProcesses
                            ? own.stream().limit(1).map(any -> "included").toList()
                            : own.stream()
                                    .map(process -> "%s%s (%s)"
                                            .formatted(
                                                    names.of(process),
                                                    process.isDataset() ? "" : "*",
                                                    profile.quality().needs().situation(process.node())))
                                    .distinct()
                                    .limit(PROCESSES_A_STAGE)
                                    .toList());
        }
        return stages;
    }

    private static String sections(ForegroundDemand demand) {
        String sections = demand.uses().stream()
                .map(use -> use.exchange().basis())
                .filter(Objects::nonNull)
                .map(Basis::section)
                .filter(section -> !section.isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.joining(", "));
        return sections.isEmpty()
                ? "No modelling rule of the method is applied beyond the rows given."
                : "These sections are applied: %s. Annex I lists the defaults, and Annex II the study's own figures."
                        .formatted(sections);
    }

    private String robustness(Result result) {
        double margin =
                assessment.behind(result).isEmpty() ? Double.NaN : assessment.marginsOf(result)[Indicator.COUNT];
        double score = method.singleScore(result.total());
        return (Double.isNaN(margin)
                        ? ""
                        : "Sampling gives the single score a 95%% interval of ±%s. "
                                .formatted(Words.percent(margin / Math.abs(score))))
                + assessment.sensitivities().apply(result.studied()).stream()
                        .map(tried -> "With %s allocation it would move by %s."
                                .formatted(
                                        Words.label(tried.rule()),
                                        Words.signedPercent(
                                                method.singleScore(tried.other().total()) / score - 1)))
                        .collect(Collectors.joining(" "));
    }

    private static String kindOfReport(InputRow.Product product) {
        return product.standard().equals(StandardId.PEF) ? "Product Environmental Footprint report" : "Study report";
    }
}
