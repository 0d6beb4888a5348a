package footprint.output.files;

import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** sample.csv and reserves.csv: the sites that were drawn, and those to ask next if one does not answer. */
public final class SampleFiles {
    private static final Columns<Drawn> SAMPLE = StratumRow.columns(Drawn::stratum)
            .text("activity", row -> row.site.row().activity());
    private static final Columns<Drawn> RESERVES = SAMPLE.whole("order", Drawn::order);

    private record Drawn(StratumRow stratum, Design.Site site, int order) {}

    private SampleFiles() {}

    public static void write(Path folder, List<Survey> surveys, int reserves) throws IOException {
        SAMPLE.write(
                folder.resolve("sample.csv"),
                StratumRow.of(surveys)
                        .flatMap(row -> numbered(row, row.part().stratum().sample())));
        RESERVES.write(
                folder.resolve("reserves.csv"),
                StratumRow.of(surveys)
                        .flatMap(row -> numbered(row, row.part().stratum().reserves(reserves))));
    }

    private static Stream<Drawn> numbered(StratumRow stratum, List<Design.Site> sites) {
        return IntStream.range(0, sites.size()).mapToObj(i -> new Drawn(stratum, sites.get(i), i + 1));
    }
}
