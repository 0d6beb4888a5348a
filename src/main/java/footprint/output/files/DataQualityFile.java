package footprint.output.files;

import footprint.interpretation.quality.CompanyRating;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;

/** data-quality.csv: the ratings of the company-specific data that products share. */
public final class DataQualityFile {
    private static final Columns<CompanyRating> COLUMNS = Columns.<CompanyRating>none()
            .text("activity", row -> row.node().id())
            .text("situation", row -> row.node().isOwn() ? "1/1" : "2/1")
            .ratings(CompanyRating::ratings)
            .text("level", row -> row.ratings().level());

    private DataQualityFile() {}

    public static void write(Path folder, Collection<CompanyRating> ratings) throws IOException {
        COLUMNS.write(folder.resolve("data-quality.csv"), ratings.stream());
    }
}
