package footprint.output.files;

import footprint.input.rows.InputRow;
import footprint.standards.api.Disclosure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;

/** defaults.csv: each default of a standard that was used, and the input row that it was used for. */
public final class DefaultsFile {
    private static final Columns<Disclosure.Assumption> COLUMNS = Columns.<Disclosure.Assumption>none()
            .text("subject", assumed -> assumed.row().id())
            .text("parameter", assumed -> assumed.used().parameter())
            .number("value", assumed -> assumed.used().value())
            .text("unit", assumed -> assumed.used().unit())
            .text("section", assumed -> assumed.used().section())
            .place(assumed -> assumed.row().idCell());

    private DefaultsFile() {}

    public static void write(Path folder, Set<Disclosure.Assumption> defaults) throws IOException {
        COLUMNS.write(
                folder.resolve("defaults.csv"),
                defaults.stream()
                        .sorted(Comparator.comparing(Disclosure.Assumption::row, InputRow.BY_PLACE)
                                .thenComparing(assumed -> assumed.used().toString())));
    }
}
