package footprint.inventory.system;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Stratum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A sampled item, with the answers that have come in for each stratum. */
public record Survey(Node item, List<Part> parts) {

    /** It parts what is doubtful in an answer from what the analyst can do about it. */
    public static final String STILL_COUNTS = " It still counts";

    /** An answer's amount as its row gives it, in the row's own unit. */
    public static String asStated(InputRow row) {
        double amount = row instanceof ExchangeRow exchange ? exchange.amount() : ((InputRow.Output) row).amount();
        return inDigits(amount);
    }

    public static String inDigits(double figure) {
        return BigDecimal.valueOf(figure).stripTrailingZeros().toPlainString();
    }

    /** Its figure is the number of sites that have not answered. */
    public Finding finding() {
        List<String> lacking = parts.stream()
                .filter(part -> !part.enough())
                .map(part -> "%s has %d of %d, covering %s%% of its production"
                        .formatted(
                                part.stratum().name(),
                                part.respondents().size(),
                                part.stratum().required(),
                                Words.figure(Math.round(1000 * part.coverage()) / 10.0)))
                .toList();
        int silent = parts.stream()
                .mapToInt(part ->
                        part.stratum().sites().size() - part.respondents().size())
                .sum();
        return lacking.isEmpty()
                ? new Finding(
                        PefRequirement.SAMPLING,
                        Topic.of(item.id()),
                        Finding.Verdict.PASS,
                        "Every stratum of '%s' has enough respondents.".formatted(item.id()),
                        silent)
                : new Finding(
                        PefRequirement.SAMPLING,
                        Topic.of(item.id()),
                        Finding.Verdict.FAIL,
                        "Too few sites have answered for '%s': %s. Ask those that round.csv names, or the reserves."
                                .formatted(item.id(), Words.some(lacking)),
                        silent);
    }

    /** The answers that keep the item incomplete. */
    public List<Cell> implausible() {
        return parts.stream()
                .flatMap(part -> part.doubts().values().stream())
                .flatMap(List::stream)
                .filter(doubt -> !doubt.isPlausible())
                .map(doubt -> doubt.problem().cell())
                .toList();
    }

    /** A site that has answered, with the exchange that gives its share of the sampled item. */
    public record Respondent(Design.Site site, Answer made, Exchange exchange, List<Answer> answers) {
        public String id() {
            return site.row().activity();
        }

        /** Its output of the item, and then the rest. */
        public Stream<Answer> all() {
            return Stream.concat(Stream.of(made), answers.stream());
        }

        public double output() {
            return made.amount();
        }
    }

    /** A warning, and whether a result that rests on its answer may still be called complete. */
    public record Doubt(Problem problem, boolean isPlausible, Confirmation confirmation) {}

    /** Why a site does not count. The cell is where to look, and null if it has sent nothing. */
    public record Silence(
            State state, String reason, @Nullable Cell cell) {
        public static final Silence NO_ANSWER = new Silence(State.NO_ANSWER, "No answer", null);
    }

    public enum State {
        FAULTY,
        UNFINISHED,
        NO_ANSWER
    }

    /**
     * One input, emission or output that a respondent reported.
     *
     * @param amount the site's total, in the unit of that item or flow
     * @param kilograms the mass of goods that it brings to the site, or takes away if negative; NaN if it is no mass of goods
     * @param price of one of that unit; NaN if it has none
     */
    public record Answer(String subject, double amount, double kilograms, double price, InputRow row) {}

    /**
     * A stratum and its answers.
     *
     * @param silent why each of the other sites does not count, by its id
     * @param doubts the warnings about its respondents' answers, by the id of their site; none for a site whose doubtful answers are all confirmed
     */
    public record Part(
            Stratum stratum,
            List<Respondent> respondents,
            Map<String, Silence> silent,
            boolean enough,
            Map<String, List<Doubt>> doubts) {
        public Part with(Map<String, List<Doubt>> found) {
            return new Part(stratum, respondents, silent, enough, found);
        }

        /** The chosen sites that have not answered, then any others whose answer does not count. */
        public List<String> unanswered() {
            return IntStream.range(0, stratum.sites().size())
                    .filter(i -> i < stratum.required()
                            || !Silence.NO_ANSWER.equals(
                                    silent.get(stratum.sites().get(i).row().activity())))
                    .mapToObj(i -> stratum.sites().get(i).row().activity())
                    .filter(silent::containsKey)
                    .toList();
        }

        /** Those of them that are worth a reminder: none, once the stratum has enough respondents. */
        public List<String> awaited() {
            return enough ? List.of() : unanswered();
        }

        public double coverage() {
            return stratum.coverage(respondents.stream().map(Respondent::site).toList());
        }
    }
}
