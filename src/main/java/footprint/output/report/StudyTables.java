package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.Assessor;
import footprint.interpretation.Profile;
import footprint.interpretation.contribution.ForegroundDemand;
import footprint.interpretation.contribution.Hotspots;
import footprint.inventory.system.Node;
import footprint.standards.api.Default;
import footprint.standards.api.Disclosure;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a study report and of its confidential annex, by their names in the templates. */
record StudyTables(Profile profile, ForegroundDemand demand, Aliases names, Assessor assessor, Method method) {
    private static final Map<Finding.Verdict, String> VERDICTS = Map.of(
            Finding.Verdict.FAIL, "Not met", Finding.Verdict.NOT_CHECKED, "Not checked", Finding.Verdict.PASS, "Met");

    Map<String, Grid> results(@Nullable Organisation organisation) {
        Result result = profile.result();
        Impacts use = result.stages().get(Stage.USE);
        Result atDefaultA = profile.atDefaultA();
        String titles = "Indicator|Unit|#Characterised|#Normalised, person-years|#Weighted, "
                + Headline.of(result, method).points();
        var tables = new HashMap<String, Grid>();
        tables.put("results", Grid.of(titles, levels(result.total())));
        tables.put("defaultA", Grid.of(titles, atDefaultA == null ? Stream.empty() : levels(atDefaultA.total())));
        tables.put("withoutUse", Grid.of(titles + "|#Use stage", use == null ? Stream.empty() : withoutUse(use)));
        tables.put(
                "classes",
                organisation == null
                        ? Grid.of("", Stream.empty())
                        : byIndicator(organisation.classes().entrySet().stream()
                                .map(part -> Map.entry(Words.label(part.getKey()), part.getValue()))
                                .toList()));
        tables.put(
                "parts",
                byIndicator(profile.parts().stream()
                        .map(part -> Map.entry(part.title(), part.scores()))
                        .toList()));
        return tables;
    }

    Map<String, Grid> data() {
        var tables = new HashMap<String, Grid>();
        tables.put(
                "hotspots",
                Grid.of(
                        "Level|Most relevant|Stage|#Share|Of",
                        profile.hotspots().stream().map(this::row)));
        tables.put(
                "relevantStages",
                Grid.of(
                        "Most relevant category|#Share of the single score|Its most relevant stages, with their shares of it",
                        profile.hotspots().stream()
                                .filter(hotspot -> hotspot.level() == Hotspots.Level.CATEGORY)
                                .map(this::withStages)));
        tables.put(
                "additional",
                Grid.of(
                        "Information|#Value|Unit|Note",
                        assessor.informationOn(profile).stream()
                                .map(figure -> List.of(
                                        figure.name(),
                                        informationFigure(figure.value()),
                                        figure.unit(),
                                        figure.note()))));
        Set<Cell> rows = demand.uses().stream()
                .map(used -> used.exchange().origin())
                .filter(Objects::nonNull)
                .map(InputRow::idCell)
                .collect(Collectors.toSet());
        tables.put(
                "defaults",
                Grid.of(
                        "Parameter|#Value|Unit|Section",
                        assessor.model().disclosure().defaults().stream()
                                .filter(used -> rows.contains(used.row().idCell()))
                                .map(Disclosure.Assumption::used)
                                .sorted(Comparator.comparing(Default::section).thenComparing(Default::toString))
                                .map(used -> List.of(
                                        used.parameter(),
                                        Words.figure(used.value()),
                                        used.unit().replace(" above 0", ""),
                                        used.section().replaceFirst(",.*", "")))
                                .distinct()));
        tables.put(
                "verdicts",
                Grid.of(
                        "Verdict|Requirement|Source",
                        findings()
                                .map(finding -> List.of(
                                        verdictOf(finding),
                                        finding.requirement().title(),
                                        finding.citation()))
                                .distinct()));
        return tables;
    }

    Map<String, Grid> confidential() {
        Set<String> activities = demand.levels().keySet().stream()
                .filter(node -> node.kind() == Node.Kind.TOTALS)
                .map(Node::name)
                .collect(Collectors.toSet());
        return Map.of(
                "suppliers",
                Grid.of(
                        "In the report|Activity",
                        names.suppliers().entrySet().stream().map(name -> List.of(name.getValue(), name.getKey()))),
                "findings",
                Grid.of(
                        "Verdict|Requirement|Finding",
                        findings()
                                .map(finding -> List.of(
                                        verdictOf(finding),
                                        "%s (%s)"
                                                .formatted(finding.requirement().title(), finding.citation()),
                                        finding.message()))),
                "improvements",
                Grid.of(
                        "Process|#Weight, by single score|#DQR|What to do",
                        profile.quality().processes().stream()
                                .map(rated -> List.of(
                                        rated.process().name(),
                                        Words.percent(rated.weight()),
                                        Words.rating(rated.ratings().overall()),
                                        rated.advice()))),
                "shares",
                Grid.of(
                        "Activity|Output|Method|#Share of its burdens|Justification",
                        assessor.model().shares().stream()
                                .filter(share -> activities.contains(share.activity()))
                                .map(share -> List.of(
                                        share.activity(),
                                        share.item(),
                                        share.method(),
                                        Words.percent(share.share()),
                                        share.justification()))),
                "rows",
                Grid.of(
                        "Activity|Takes or emits|#Amount|Unit|Cell and rule",
                        demand.uses().stream()
                                .filter(use -> use.exchange().origin() instanceof InputRow.WithAttributes)
                                .map(use -> List.of(
                                        use.consumer().name(),
                                        use.exchange().target().name(),
                                        Grid.figure(use.exchange().shown(use.amount())),
                                        use.exchange().shownUnit().symbol(),
                                        requireNonNull(use.exchange().origin()).figureCell()
                                                + (use.exchange().basis() == null
                                                        ? ""
                                                        : "; " + use.exchange().basis())))));
    }

    private static String verdictOf(Finding finding) {
        return requireNonNull(VERDICTS.get(finding.verdict()));
    }

    private List<String> withStages(Hotspots.Hotspot category) {
        return List.of(
                category.category().title(),
                Words.percent(category.share()),
                profile.hotspots().stream()
                        .filter(hotspot ->
                                hotspot.level() == Hotspots.Level.STAGE && hotspot.category() == category.category())
                        .map(stage -> stage.name() + " " + Words.percent(stage.share()))
                        .collect(Collectors.joining(", ")));
    }

    private Stream<Finding> findings() {
        return profile.findings().stream().sorted(Comparator.comparing(Finding::verdict));
    }

    private Stream<List<String>> levels(Impacts scores) {
        Headline units = Headline.of(profile.result(), method);
        return Stream.concat(
                Indicator.ALL.stream().map(indicator -> {
                    boolean weighted = Indicator.CATEGORIES.contains(indicator);
                    return List.of(
                            indicator.title(),
                            indicator.unit(),
                            Grid.figure(scores.get(indicator)),
                            weighted ? Grid.figure(method.normalised(scores, indicator)) : "",
                            weighted ? Grid.figure(units.scale() * method.weighted(scores, indicator)) : "");
                }),
                Stream.of(List.of(
                        "Single score",
                        units.points(),
                        "",
                        "",
                        Grid.figure(units.scale() * method.singleScore(scores)))));
    }

    private Stream<List<String>> withoutUse(Impacts use) {
        List<List<String>> rest = levels(profile.result().total().minus(use)).toList();
        double[] alone = method.withSingleScore(use);
        alone[Indicator.COUNT] *= Headline.of(profile.result(), method).scale();
        return IntStream.range(0, rest.size())
                .mapToObj(i -> Stream.concat(rest.get(i).stream(), Stream.of(Grid.figure(alone[i])))
                        .toList());
    }

    private static Grid byIndicator(List<Map.Entry<String, Impacts>> columns) {
        return Grid.of(
                "Indicator|Unit"
                        + columns.stream().map(column -> "|#" + column.getKey()).collect(Collectors.joining()),
                (columns.isEmpty() ? Stream.<Indicator>empty() : Indicator.ALL.stream())
                        .map(indicator -> Stream.concat(
                                        Stream.of(indicator.title(), indicator.unit()),
                                        columns.stream()
                                                .map(column -> Grid.figure(
                                                        column.getValue().get(indicator))))
                                .toList()));
    }

    private List<String> row(Hotspots.Hotspot hotspot) {
        Stage stage = hotspot.stage();
        String name =
                switch (hotspot.level()) {
                    case CATEGORY -> hotspot.category().title();
                    case PROCESS -> names.of(requireNonNull(hotspot.process()));
                    default -> hotspot.name();
                };
        return List.of(
                "\u2003".repeat(hotspot.level().ordinal()) + Words.label(hotspot.level()),
                name,
                stage == null || hotspot.level() != Hotspots.Level.PROCESS ? "" : Words.label(stage),
                Words.percent(hotspot.share()),
                switch (hotspot.level()) {
                    case CATEGORY -> "Single score";
                    case STAGE, PROCESS -> hotspot.category().title();
                    case FLOW -> hotspot.category().title() + " of that process";
                });
    }

    /** A small whole number is written as 12, not as 12.0. */
    private static String informationFigure(double value) {
        if (Double.isNaN(value)) {
            return "";
        }
        return value == Math.rint(value) && Math.abs(value) < 1000 ? Words.figure(value) : Grid.figure(value);
    }
}
