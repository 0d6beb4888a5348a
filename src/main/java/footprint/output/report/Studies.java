package footprint.output.report;

import footprint.basics.finding.Finding;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.FileNames;
import footprint.basics.problem.Words;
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
import footprint.inventory.system.Basis;
import footprint.output.ilcd.Documentation;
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
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a study report, which names no supplier and gives no amount of a recipe, and its confidential annex, which does. */
record Studies(BiConsumer<String, String> files, Assessor assessor, Assessment assessment, Method method) {
    static final String FOLDER = "report/studies/";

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

    /** Returns the name that the two files share, without its ending. */
    String write(Profile profile, @Nullable Organisation organisation) throws IOException {
        Result result = profile.result();
        ForegroundDemand demand = ForegroundDemand.of(result);
        Aliases names = Aliases.of(demand);

        List<Contributor> processes = Contributor.of(assessor.contributions().of(result));
        var tables = new StudyTables(profile, demand, names, assessor, method);
        var model = new HashMap<String, Object>(texts(profile, demand, organisation));
        model.put("stages", stages(profile, processes, names));
        model.putAll(new InventoryTables(profile, demand, processes, names, assessor.model(), method).all());
        model.putAll(tables.results(organisation));
        model.putAll(tables.data());
        model.putAll(tables.confidential());

        String name = organisation != null
                ? OF_ORGANISATION
                : FileNames.of(result.product().id());
        files.accept(FOLDER + name + ".html", Pages.fill("study", model));
        files.accept(FOLDER + name + ".confidential.html", Pages.fill("annex", model));
        return name;
    }

    private Map<String, Object> texts(Profile profile, ForegroundDemand demand, @Nullable Organisation organisation) {
        Result result = profile.result();
        double climate = result.total().get(Indicator.CLIMATE_CHANGE);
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
                organisation != null ? "reporting interval" : ProductData.per(product),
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
                        .filter(field ->
                                facts.getOrDefault(Words.label(field), "").isEmpty())
                        .count());
        texts.put(
                "headline",
                "Per %s, the single score is %s Pt, and climate change %s kg CO2 eq."
                        .formatted(
                                ProductData.per(product),
                                Grid.figure(method.singleScore(result.total())),
                                Grid.figure(climate)));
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
        texts.put("robustness", robustness(result));
        return texts;
    }

    private String gaps(Result result) {
        if (result.status() != Result.Status.COMPLETE) {
            return "The data have known gaps. Annex II has the findings on them.";
        }
        return assessor.model().flowNotes().accepted().isEmpty()
                ? "The data have no known gap."
                : "The data have no known gap other than any accepted below.";
    }

    private static String conformance(Profile profile) {
        return "%d failed, %d could not be checked and %d passed"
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
        Result result = profile.result();
        var stages = new LinkedHashMap<String, List<String>>();
        Stream.of(Stage.values())
                .filter(stage ->
                        Stage.LIFE_CYCLE.contains(stage) || result.stages().containsKey(stage))
                .forEach(stage -> stages.put(
                        Words.label(stage),
                        processes.stream()
                                .filter(process -> process.stage() == stage)
                                .sorted(Comparator.comparingDouble(
                                        process -> -Math.abs(method.singleScore(process.scores()))))
                                .map(process -> "%s%s (%s)"
                                        .formatted(
                                                names.of(process),
                                                process.isDataset() ? "" : "*",
                                                profile.quality().needs().situation(process.node())))
                                .distinct()
                                .limit(PROCESSES_A_STAGE)
                                .toList()));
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
                        .map(tried -> "With the key %s it would move by %s."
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
