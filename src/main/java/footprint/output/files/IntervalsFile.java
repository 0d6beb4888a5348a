package footprint.output.files;

import footprint.interpretation.uncertainty.Intervals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** intervals.csv: the 95% confidence interval of each item that is estimated from a sample. */
public final class IntervalsFile {
    private static final Columns<Intervals.Interval> COLUMNS = Columns.<Intervals.Interval>none()
            .text("item", row -> row.item().id())
            .text("unit", row -> row.item().measure().unit().symbol())
            .text("category", Intervals.Interval::category)
            .number("estimate", row -> row.estimate().value())
            .number("low", row -> row.estimate().value() - row.estimate().margin())
            .number("high", row -> row.estimate().value() + row.estimate().margin())
            .text("note", Intervals.Interval::note);

    private IntervalsFile() {}

    public static void write(Path folder, List<Intervals.Interval> intervals) throws IOException {
        COLUMNS.write(folder.resolve("intervals.csv"), intervals.stream());
    }
}
