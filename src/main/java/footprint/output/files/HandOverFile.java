package footprint.output.files;

import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** hand-over.csv: the properties of a product that its user needs to know, such as the bulk density of a growing medium. */
public final class HandOverFile {
    private static final Columns<Disclosure.Information> COLUMNS = Columns.<Disclosure.Information>none()
            .text("product", Disclosure.Information::subject)
            .text("property", Disclosure.Information::name)
            .number("value", Disclosure.Information::value)
            .text("unit", Disclosure.Information::unit);

    private HandOverFile() {}

    public static void write(Path folder, List<Disclosure.Information> figures) throws IOException {
        COLUMNS.write(folder.resolve("hand-over.csv"), figures.stream());
    }
}
