package footprint.output.files;

import footprint.interpretation.quality.CompanyRating;

/** data-quality.csv: the ratings of the company-specific data, first each product's own and then those that products share. */
final class DataQualityFile {
    private static final Columns<CompanyRating> COLUMNS = Columns.<CompanyRating>none()
            .text("activity", row -> row.node().id())
            .text("situation", row -> row.node().isOwn() ? "1/1" : "2/1")
            .ratings(CompanyRating::ratings)
            .text("level", row -> row.ratings().level());

    static final ProductFile<CompanyRating> FILE = new ProductFile<>(
            "data-quality.csv", COLUMNS, (profile, rows) -> profile.ownData().forEach(rows));

    private DataQualityFile() {}
}
