package footprint.output.files;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.FormRow;
import footprint.inventory.system.Survey;
import footprint.output.questionnaire.Round;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** strata.csv, unanswered.csv, round.csv and comments.csv: how far each stratum has answered, whom to remind, and what the sites have written. */
public final class ResponseFiles {
    private static final Columns<StratumRow> STRATA = StratumRow.<StratumRow>columns(row -> row)
            .whole("sites", row -> row.part().stratum().sites().size())
            .whole("required", row -> row.part().stratum().required())
            .whole("responded", row -> row.part().respondents().size())
            .number("coverage", row -> row.part().coverage())
            .number("weight", row -> row.part().stratum().weight());
    private static final Columns<Awaited> UNANSWERED = StratumRow.columns(Awaited::stratum)
            .text("activity", Awaited::site)
            .text(
                    "reason",
                    row -> requireNonNull(row.stratum.part().silent().get(row.site))
                            .reason())
            .yesNo("remind", row -> !row.stratum.part().enough());
    private static final Columns<Round.Site> ROUND = StratumRow.<Round.Site>columns(
                    site -> new StratumRow(site.item(), site.stratum()))
            .text("activity", Round.Site::id)
            .text("drawn", Round.Site::drawn)
            .text("state", Round.Site::state)
            .label("action", Round.Site::action)
            .text("contact", Round.Site::contact)
            .label("language", Round.Site::language)
            .text("file", Round.Site::file)
            .text("detail", Round.Site::detail)
            .text("comments", Round.Site::comments);
    private static final Columns<FormRow> COMMENTS = Columns.<FormRow>none()
            .text("activity", FormRow::id)
            .text("question", row -> row.isAsked() ? row.question() : "")
            .text("answer", FormRow::answer)
            .text("unit", FormRow::unit)
            .text("comment", FormRow::remark)
            .place(row -> row.cell(row.comment().isEmpty() ? "question" : "comment"));

    private record Awaited(StratumRow stratum, String site) {}

    private ResponseFiles() {}

    public static void write(Path folder, List<Survey> surveys, Round round) throws IOException {
        ROUND.write(folder.resolve("round.csv"), round.sites().stream());
        COMMENTS.write(folder.resolve("comments.csv"), round.comments().stream());
        STRATA.write(folder.resolve("strata.csv"), StratumRow.of(surveys));
        UNANSWERED.write(
                folder.resolve("unanswered.csv"),
                StratumRow.of(surveys)
                        .flatMap(stratum ->
                                stratum.part().unanswered().stream().map(site -> new Awaited(stratum, site))));
    }
}
