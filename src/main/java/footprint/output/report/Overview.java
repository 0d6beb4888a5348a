package footprint.output.report;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.inventory.system.Survey;
import footprint.output.files.MovementsFile;
import footprint.output.history.Movement;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** What the report's first page shows: the run's counts and the first rows of its main tables. */
public record Overview(
        String job,
        String method,
        boolean illustrative,
        long products,
        long withheld,
        long errors,
        long moved,
        long awaited,
        long failed,
        boolean compared,
        Grid problems,
        Grid changes,
        Grid unanswered,
        String organisation,
        Grid reconciliation) {
    private static final int SHOWN = 25;

    public static Grid problemsTable(List<Problem> problems) {
        return Grid.of(
                "Severity|Where|Value|What to do",
                problems.stream()
                        .map(problem -> List.of(
                                Words.label(problem.severity()),
                                problem.cell().toString(),
                                StringUtils.abbreviate(problem.value(), 60),
                                problem.messageWithRange())),
                SHOWN);
    }

    public static Grid changesTable(List<MovementsFile.Moved> moved) {
        return Grid.of(
                "Product|#Single score|Largest cause",
                moved.stream()
                        .map(row -> List.of(
                                row.product(),
                                row.kind() == Movement.Kind.CHANGED
                                        ? Words.signedPercent(row.change())
                                        : Words.label(row.kind()),
                                row.cause())),
                SHOWN);
    }

    public static Grid unansweredTable(List<Survey> surveys) {
        return Grid.of(
                "Item|Stratum|Site|Why",
                surveys.stream()
                        .flatMap(survey -> survey.parts().stream()
                                .flatMap(part -> part.awaited().stream()
                                        .map(site -> List.of(
                                                survey.item().id(),
                                                part.stratum().name(),
                                                site,
                                                requireNonNull(part.silent().get(site)))))),
                SHOWN);
    }

    public static Grid reconciliationTable(Optional<Organisation> organisation, Method method) {
        var sums = new LinkedHashMap<String, Impacts>();
        organisation.filter(found -> !found.result().isWithheld()).ifPresent(found -> {
            found.items().stream()
                    .sorted(Comparator.comparing(valued -> valued.item().kind()))
                    .forEach(valued -> sums.merge(Words.label(valued.item().kind()), valued.scores(), Impacts::plus));
            sums.put("total", found.result().total());
        });
        return Grid.of(
                "Line|#Climate, kg CO2 eq|#Single score, Pt",
                sums.entrySet().stream()
                        .map(line -> List.of(
                                line.getKey(),
                                Grid.figure(line.getValue().get(Indicator.CLIMATE_CHANGE)),
                                Grid.figure(method.singleScore(line.getValue())))));
    }
}
