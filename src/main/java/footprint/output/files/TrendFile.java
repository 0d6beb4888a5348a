package footprint.output.files;

import footprint.basics.method.Indicator;
import footprint.impact.organisation.FrozenYear;
import footprint.impact.organisation.Organisation;
import footprint.input.rows.OrganisationRow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** trend.csv: the organisation's result against each frozen year, in each indicator and the single score. */
public final class TrendFile {
    private record Row(FrozenYear base, int score) {}

    private TrendFile() {}

    public static void write(Path folder, Organisation organisation, FrozenYear now, List<FrozenYear> earlier)
            throws IOException {
        List<String> communicated = organisation.details().list(OrganisationRow.Field.COMMUNICATED);
        Columns.<Row>none()
                .whole("frozen_year", row -> row.base.year())
                .whole("version", row -> row.base.version())
                .text("category", row -> Indicator.columnOf(row.score))
                .number("frozen", row -> row.base.scores()[row.score])
                .number("now", row -> now.scores()[row.score])
                .number("change", row -> now.change(row.base, row.score))
                .number("intensity_change", row -> now.intensityChange(row.base, row.score))
                .text("update_required", row -> updateRequired(now, row, communicated))
                .text("note", row -> now.note(row.base))
                .write(
                        folder.resolve("trend.csv"),
                        earlier.stream()
                                .flatMap(base -> IntStream.rangeClosed(0, Indicator.COUNT)
                                        .mapToObj(score -> new Row(base, score))));
    }

    private static String updateRequired(FrozenYear now, Row row, List<String> communicated) {
        if (Double.isNaN(now.change(row.base, row.score))) {
            return "";
        }
        return now.callsForUpdate(row.base, row.score, communicated) ? "yes" : "no";
    }
}
