package footprint.output.questionnaire;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.FormRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Language;
import footprint.inventory.system.Survey;
import footprint.standards.sampling.Design;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The state of a supplier round: each site that was drawn, is in reserve or has answered, with what to do about it.
 *
 * @param sites those that need something first
 * @param comments all that the sites have written in their questionnaires
 */
public record Round(Letterhead from, List<Site> sites, List<FormRow> comments) {
    public static final Round NONE = new Round(new Letterhead("", "", null, Language.EN), List.of(), List.of());

    private static final int MOST_DESCRIBED = 3;

    public enum Action {
        ASK_TO_CORRECT("Ask for a corrected answer"),
        KEEP_ONE("Remove the older of its answers"),
        CONVERT("Give a factor for its unit, or ask for another unit"),
        REMIND("Remind"),
        CHECK("Check the figure with the site"),
        ASK_IF_NEEDED("Ask if a reminder brings nothing"),
        NONE("");

        private final String text;

        Action(String text) {
            this.text = text;
        }

        public String text() {
            return text;
        }

        /** Some errors are not the supplier's to mend. */
        static Action forErrors(List<Problem> errors) {
            Set<String> codes = errors.stream().map(Problem::code).collect(Collectors.toSet());
            if (codes.contains("repeated-row")) {
                return KEEP_ONE;
            }
            return codes.equals(Set.of("unit-mismatch")) ? CONVERT : ASK_TO_CORRECT;
        }
    }

    /**
     * @param drawn sample, reserve or other
     * @param file where its answer stands, or ""
     * @param detail why it does not count, or what is doubtful
     */
    public record Site(
            String item,
            Survey.Part stratum,
            String id,
            String drawn,
            String state,
            Action action,
            String contact,
            Language language,
            String file,
            String detail,
            String comments) {}

    /** The comments, with those that say the same put together. */
    public List<List<FormRow>> commentsByText() {
        return List.copyOf(comments.stream()
                .collect(Collectors.groupingBy(row -> Words.key(row.remark()), LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The problems are all of the run. */
    public static Round of(
            List<Survey> surveys, InputData input, List<Problem> problems, Letterhead from, int reserves) {
        List<FormRow> comments = input.all(FormRow.class).stream()
                .filter(row -> !row.remark().isEmpty())
                .sorted(InputRow.BY_PLACE)
                .toList();
        Map<String, String> sitesOfForms = input.all(FormRow.class).stream()
                .filter(FormRow::isAsked)
                .collect(Collectors.toMap(row -> row.header().file(), FormRow::id, (one, other) -> one));
        var facts = new Facts(
                from,
                reserves,
                comments.stream()
                        .collect(Collectors.groupingBy(row -> row.header().file())),
                surveys.isEmpty()
                        ? Map.of()
                        : problems.stream()
                                .collect(Collectors.groupingBy(
                                        problem -> problem.cell().startOfRow())),
                problems.stream()
                        .filter(problem -> problem.isError()
                                && sitesOfForms.containsKey(problem.cell().file()))
                        .collect(Collectors.groupingBy(problem -> Words.key(
                                requireNonNull(sitesOfForms.get(problem.cell().file()))))));
        return new Round(
                from,
                surveys.stream()
                        .flatMap(survey -> survey.parts().stream()
                                .flatMap(part -> facts.sitesOf(survey.item().id(), part)))
                        .sorted(Comparator.comparing(Site::action))
                        .toList(),
                comments);
    }

    /** The comments are by their files, the problems by their rows, and the errors in forms by the keys of their sites. */
    private record Facts(
            Letterhead from,
            int reserves,
            Map<String, List<FormRow>> comments,
            Map<Cell, List<Problem>> problems,
            Map<String, List<Problem>> errorsInForms) {
        Stream<Site> sitesOf(String item, Survey.Part part) {
            Map<Design.Site, Survey.Respondent> respondents = new IdentityHashMap<>();
            part.respondents().forEach(respondent -> respondents.put(respondent.site(), respondent));
            List<Design.Site> sites = part.stratum().sites();
            return IntStream.range(0, sites.size()).boxed().flatMap(place -> {
                Design.Site site = sites.get(place);
                Survey.Silence silence = part.silent().get(site.row().activity());
                String drawn = drawn(place - part.stratum().required());
                if (silence == null) {
                    return Stream.of(answered(item, part, requireNonNull(respondents.get(site)), drawn));
                }
                return silence.state() == Survey.State.NO_ANSWER && drawn.equals("other")
                        ? Stream.empty()
                        : Stream.of(silent(item, part, site, silence, drawn));
            });
        }

        private String drawn(int pastTheSample) {
            if (pastTheSample < 0) {
                return "sample";
            }
            return pastTheSample < reserves ? "reserve" : "other";
        }

        private Site answered(String item, Survey.Part part, Survey.Respondent respondent, String drawn) {
            List<Problem> doubts = Stream.concat(Stream.of(respondent.made()), respondent.answers().stream())
                    .map(answer -> answer.row().idCell().startOfRow())
                    .distinct()
                    .flatMap(row -> problems.getOrDefault(row, List.of()).stream())
                    .filter(problem -> !problem.code().equals("counts-nowhere"))
                    .toList();
            return site(
                    item,
                    part,
                    respondent.site(),
                    drawn,
                    "answered",
                    doubts.isEmpty() ? Action.NONE : Action.CHECK,
                    respondent.made().row().header().file(),
                    describe(doubts));
        }

        private Site silent(String item, Survey.Part part, Design.Site site, Survey.Silence silence, String drawn) {
            Cell cell = silence.cell();
            Action ifNeeded = silence.state() == Survey.State.NO_ANSWER && !drawn.equals("sample")
                    ? Action.ASK_IF_NEEDED
                    : Action.REMIND;
            Action unlessFaulty = part.enough() ? Action.NONE : ifNeeded;
            if (silence.state() == Survey.State.FAULTY) {
                Cell first = requireNonNull(cell);
                List<Problem> errors = errorsInForms.getOrDefault(
                        Words.key(site.row().activity()), problems.getOrDefault(first.startOfRow(), List.of()));
                return site(
                        item,
                        part,
                        site,
                        drawn,
                        "set aside",
                        Action.forErrors(errors),
                        first.file(),
                        errors.isEmpty() ? silence.reason() : describe(errors));
            }
            String detail = (cell == null ? "" : silence.reason() + ". ")
                    + (part.enough() && (cell != null || drawn.equals("sample"))
                            ? "Its stratum has enough answers without it."
                            : "");
            return site(
                    item,
                    part,
                    site,
                    drawn,
                    cell == null ? "no answer" : "unfinished",
                    unlessFaulty,
                    cell == null ? "" : cell.file(),
                    detail.strip());
        }

        private static String describe(List<Problem> found) {
            return found.stream()
                    .limit(MOST_DESCRIBED)
                    .map(problem -> "%s%s: %s"
                            .formatted(
                                    problem.cell().row() == 0
                                            ? "The file"
                                            : problem.cell().address(),
                                    problem.value().isEmpty() ? "" : " '" + problem.value() + "'",
                                    StringUtils.substringBefore(problem.message(), Survey.STILL_COUNTS)))
                    .collect(Collectors.joining(" "));
        }

        private Site site(
                String item,
                Survey.Part part,
                Design.Site site,
                String drawn,
                String state,
                Action action,
                String file,
                String detail) {
            String remarks = comments.getOrDefault(file, List.of()).stream()
                    .map(row -> row.isAsked() ? "%s [%s]".formatted(row.remark(), row.question()) : row.remark())
                    .collect(Collectors.joining("; "));
            return new Site(
                    item,
                    part,
                    site.row().activity(),
                    drawn,
                    state,
                    action,
                    site.row().contact().address(),
                    from.languageOf(site.row()),
                    file,
                    detail,
                    remarks);
        }
    }
}
