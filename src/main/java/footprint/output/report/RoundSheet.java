package footprint.output.report;

import footprint.output.questionnaire.Round;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;

/** round.xlsx: one sheet with the state of the supplier round, and whom to remind. */
public final class RoundSheet {
    public static final String NAME = "round.xlsx";
    private static final XlsxWriter.Layout LAYOUT = new XlsxWriter.Layout(
            List.of(
                    "Site",
                    "What to do",
                    "State",
                    "Item",
                    "Stratum",
                    "Answers in its stratum",
                    "Drawn as",
                    "Contact",
                    "Language",
                    "Deadline",
                    "Details",
                    "Its comments",
                    "File"),
            List.of(20, 44, 12, 16, 22, 15, 11, 26, 12, 12, 70, 50, 44),
            32);

    private RoundSheet() {}

    public static void write(Path run, Round round) throws IOException {
        try (var book = new XlsxWriter(run.resolve(NAME), SpreadsheetVersion.EXCEL2007.getMaxRows())) {
            book.table("round", LAYOUT, round.sites(), (site, cells) -> {
                cells.wrapped(site.id());
                cells.marked(site.action().text());
                Stream.of(
                                site.state(),
                                site.item(),
                                site.stratum().stratum().name(),
                                "%d (%d needed)"
                                        .formatted(
                                                site.stratum().respondents().size(),
                                                site.stratum().stratum().required()),
                                site.drawn(),
                                site.contact(),
                                site.language().locale().getDisplayLanguage(Locale.ENGLISH),
                                Objects.toString(round.from().deadline(), ""))
                        .forEach(cells::wrapped);
                Stream.of(site.detail(), site.comments()).forEach(cells::wrapped);
                cells.wrapped(site.file());
            });
            book.finish();
        }
    }
}
