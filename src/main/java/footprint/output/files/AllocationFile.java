package footprint.output.files;

import footprint.standards.allocation.Share;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** allocation.csv: the share of an activity's burdens that each of its outputs carries. */
public final class AllocationFile {
    private static final Columns<Share> COLUMNS = Columns.<Share>none()
            .text("activity", Share::activity)
            .text("item", Share::item)
            .text("method", Share::method)
            .number("share", Share::share)
            .number("biogenic_carbon_share", Share::biogenicCarbon)
            .text("justification", Share::justification)
            .text("rules", Share::rules);

    private AllocationFile() {}

    public static void write(Path folder, List<Share> shares) throws IOException {
        COLUMNS.write(folder.resolve("allocation.csv"), shares.stream());
    }
}
