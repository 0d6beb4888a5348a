package footprint.output.files;

import footprint.interpretation.Profile;
import footprint.interpretation.quality.DataQuality;
import java.util.function.Consumer;

/** improvements.csv: the most relevant processes with their data quality and how to improve it, for products that get full detail. */
final class ImprovementsFile {
    static final ProductFile<?> FILE = new ProductFile<>(
            "improvements.csv",
            Columns.<Row>none()
                    .text("product", row -> row.profile.result().product().id())
                    .whole("rank", Row::rank)
                    .text("process", row -> row.rated.process().name())
                    .label("stage", row -> row.rated.process().stage())
                    .number("weight", row -> row.rated.weight())
                    .ratings(row -> row.rated.ratings())
                    .text(
                            "situation",
                            row -> row.profile
                                    .quality()
                                    .needs()
                                    .situation(row.rated.process().node()))
                    .text("advice", row -> row.rated.advice()),
            ImprovementsFile::rows);

    private record Row(Profile profile, int rank, DataQuality.Rated rated) {}

    private ImprovementsFile() {}

    private static void rows(Profile profile, Consumer<Row> rows) {
        if (!profile.detailed()) {
            return;
        }
        int rank = 0;
        for (DataQuality.Rated rated : profile.quality().processes()) {
            rows.accept(new Row(profile, ++rank, rated));
        }
    }
}
