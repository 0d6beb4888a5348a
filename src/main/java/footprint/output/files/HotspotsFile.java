package footprint.output.files;

import footprint.interpretation.Profile;
import footprint.interpretation.contribution.Contributor;
import footprint.interpretation.contribution.Hotspots;
import java.util.function.Consumer;

/** hotspots.csv: each product's most relevant categories, stages, processes and flows. */
final class HotspotsFile {
    static final ProductFile<?> FILE = new ProductFile<>(
            "hotspots.csv",
            Columns.<Row>none()
                    .text("product", Row::product)
                    .label("level", row -> row.hotspot.level())
                    .text("category", row -> row.hotspot.category().column())
                    .label("stage", row -> row.hotspot.stage())
                    .text("name", row -> row.hotspot.name())
                    .number("share", row -> row.hotspot.share())
                    .text("process", Row::processOfFlow)
                    .text("dataset", Row::dataset),
            HotspotsFile::rows);

    private record Row(String product, Hotspots.Hotspot hotspot) {
        String processOfFlow() {
            Contributor process = hotspot.process();
            return hotspot.level() == Hotspots.Level.FLOW && process != null ? process.name() : "";
        }

        String dataset() {
            Contributor process = hotspot.process();
            return process != null && process.isDataset() ? process.node().id() : "";
        }
    }

    private HotspotsFile() {}

    private static void rows(Profile profile, Consumer<Row> rows) {
        for (Hotspots.Hotspot hotspot : profile.hotspots()) {
            rows.accept(new Row(profile.result().product().id(), hotspot));
        }
    }
}
