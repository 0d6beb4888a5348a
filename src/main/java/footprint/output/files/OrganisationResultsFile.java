package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.impact.organisation.Organisation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** organisation-results.csv: the organisation's total in each indicator, characterised, normalised, weighted and per unit of turnover. */
public final class OrganisationResultsFile {
    private static final Columns<Row> COLUMNS = Columns.<Row>none()
            .text("category", Row::category)
            .text("unit", Row::unit)
            .number("characterised", Row::characterised)
            .number("normalised", Row::normalised)
            .number("weighted", Row::weighted)
            .number("per_turnover", Row::perTurnover);

    private record Row(
            String category,
            String unit,
            double characterised,
            double normalised,
            double weighted,
            double perTurnover) {}

    private OrganisationResultsFile() {}

    public static void write(Path folder, Organisation organisation, Method method) throws IOException {
        COLUMNS.write(
                folder.resolve("organisation-results.csv"),
                Stream.concat(
                        Indicator.ALL.stream().map(indicator -> row(indicator, organisation, method)),
                        Stream.of(singleScore(organisation, method))));
    }

    private static Row row(Indicator indicator, Organisation organisation, Method method) {
        Impacts total = organisation.result().total();
        boolean weighted = Indicator.CATEGORIES.contains(indicator);
        return new Row(
                indicator.column(),
                indicator.unit(),
                total.get(indicator),
                weighted ? method.normalised(total, indicator) : Double.NaN,
                weighted ? method.weighted(total, indicator) : Double.NaN,
                total.get(indicator) / organisation.turnover());
    }

    private static Row singleScore(Organisation organisation, Method method) {
        double points = method.singleScore(organisation.result().total());
        return new Row(
                Indicator.columnOf(Indicator.COUNT),
                "Pt",
                Double.NaN,
                Double.NaN,
                points,
                points / organisation.turnover());
    }
}
