package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.impact.solve.Result;
import footprint.output.history.Movement;
import footprint.output.history.ScenarioResult;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** scenarios.csv, scenario-causes.csv and scenario-ranking.csv. One scenario after another is added, so that only one is ever held. */
public final class ScenarioFiles {
    public static final String RESULTS = "scenarios.csv";
    public static final String CAUSES = "scenario-causes.csv";
    private static final String RANKING = "scenario-ranking.csv";
    private static final int CLIMATE = Indicator.CLIMATE_CHANGE.ordinal();

    private static final Columns<Row> OF_RESULTS = Columns.<Row>none()
            .text("scenario", Row::scenario)
            .text("product", row -> row.moved.product())
            .label("status", Row::status)
            .number("single_score", row -> row.moved.after()[Indicator.COUNT])
            .indicators(row -> Impacts.of(indicator -> row.moved.after()[indicator.ordinal()]))
            .number("single_score_change", row -> row.moved.change(Indicator.COUNT))
            .number("climate_change_change", row -> row.moved.change(CLIMATE))
            .text("note", Row::note);

    private static final Columns<Map.Entry<String, ChangesFile.Row>> OF_CAUSES =
            Columns.<Map.Entry<String, ChangesFile.Row>>none()
                    .text("scenario", Map.Entry::getKey)
                    .and(ChangesFile.COLUMNS, Map.Entry::getValue);

    private static final Columns<ScenarioResult.Summary> OF_RANKING = Columns.<ScenarioResult.Summary>none()
            .text("scenario", ScenarioResult.Summary::name)
            .text("status", row -> row.fault() == null ? "calculated" : "withheld")
            .whole("products", ScenarioResult.Summary::products)
            .number("mean_climate_change_change", ScenarioResult.Summary::meanChange)
            .label("basis", row -> row.saving().basis())
            .number("tonnes_co2_eq_saved", row -> row.saving().tonnes())
            .number("share_of_climate_change_saved", row -> row.saving().share()[CLIMATE])
            .number("single_score", row -> row.saving().scores()[Indicator.COUNT])
            .indicators(row -> Impacts.of(indicator -> row.saving().scores()[indicator.ordinal()]))
            .text("note", ScenarioResult.Summary::note);

    private record Row(String scenario, Result.Status status, Movement moved, String note) {}

    private final Path folder;

    /** It starts the files anew. */
    public ScenarioFiles(Path folder) throws IOException {
        this.folder = folder;
        OF_RESULTS.write(folder.resolve(RESULTS), Stream.empty());
        OF_CAUSES.write(folder.resolve(CAUSES), Stream.empty());
    }

    /** A scenario that is withheld has one row, with no product. */
    public void add(ScenarioResult scenario) throws IOException {
        double[] unknown = scenario.saving().scores();
        OF_RESULTS.appendTo(
                folder.resolve(RESULTS),
                scenario.fault() != null
                        ? List.of(new Row(
                                scenario.name(),
                                Result.Status.WITHHELD,
                                new Movement("", Movement.Kind.WITHHELD, unknown, unknown, List.of()),
                                scenario.summary().note()))
                        : scenario.reached().stream()
                                .map(reached -> new Row(
                                        scenario.name(),
                                        reached.status(),
                                        reached.movement(),
                                        reached.movement().kind() == Movement.Kind.RESTORED
                                                ? "Its baseline is withheld."
                                                : ""))
                                .toList());
        OF_CAUSES.appendTo(
                folder.resolve(CAUSES),
                scenario.reached().stream()
                        .map(ScenarioResult.Reached::movement)
                        .flatMap(moved -> moved.effects().stream()
                                .map(effect ->
                                        Map.entry(scenario.name(), new ChangesFile.Row(moved.product(), effect))))
                        .toList());
    }

    public void writeRanking(List<ScenarioResult.Summary> ranked) throws IOException {
        OF_RANKING.write(folder.resolve(RANKING), ranked.stream());
    }
}
