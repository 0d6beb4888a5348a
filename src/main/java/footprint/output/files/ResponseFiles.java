package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.inventory.system.Survey;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** strata.csv and unanswered.csv: how far each stratum has answered, and which sites are still awaited. */
public final class ResponseFiles {
    private static final Columns<StratumRow> STRATA = StratumRow.<StratumRow>columns(row -> row)
            .whole("sites", row -> row.part().stratum().sites().size())
            .whole("required", row -> row.part().stratum().required())
            .whole("responded", row -> row.part().respondents().size())
            .number("coverage", row -> row.part().coverage())
            .number("weight", row -> row.part().stratum().weight());
    private static final Columns<Awaited> UNANSWERED = StratumRow.columns(Awaited::stratum)
            .text("activity", Awaited::site)
            .text("reason", row -> requireNonNull(row.stratum.part().silent().get(row.site)));

    private record Awaited(StratumRow stratum, String site) {}

    private ResponseFiles() {}

    public static void write(Path folder, List<Survey> surveys) throws IOException {
        STRATA.write(folder.resolve("strata.csv"), StratumRow.of(surveys));
        UNANSWERED.write(
                folder.resolve("unanswered.csv"),
                StratumRow.of(surveys)
                        .flatMap(stratum -> stratum.part().awaited().stream().map(site -> new Awaited(stratum, site))));
    }
}
