package footprint.inventory.system;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.standards.sampling.Design;
import footprint.standards.sampling.Stratum;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A sampled item, with the answers that have come in for each stratum. */
public record Survey(Node item, List<Part> parts) {
    public static final String NO_ANSWER = "No answer";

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
                        "Too few sites have answered for '%s': %s. Ask those in unanswered.csv, or the reserves."
                                .formatted(item.id(), Words.some(lacking)),
                        silent);
    }

    /** A site that has answered, with the exchange that gives its share of the sampled item. */
    public record Respondent(Design.Site site, double output, Exchange exchange, List<Answer> answers) {}

    /** One input, emission or output that a respondent reported, in the unit of that item or flow. */
    public record Answer(String subject, double amount, InputRow row) {}

    /**
     * A stratum and its answers.
     *
     * @param silent why each of the other sites does not count, by its id
     */
    public record Part(Stratum stratum, List<Respondent> respondents, Map<String, String> silent, boolean enough) {
        /** The chosen sites that have not answered, then any others whose answer does not count. */
        public List<String> awaited() {
            return IntStream.range(0, stratum.sites().size())
                    .filter(i -> i < stratum.required()
                            || !NO_ANSWER.equals(
                                    silent.get(stratum.sites().get(i).row().activity())))
                    .mapToObj(i -> stratum.sites().get(i).row().activity())
                    .filter(silent::containsKey)
                    .toList();
        }

        public double coverage() {
            return stratum.coverage(respondents.stream().map(Respondent::site).toList());
        }
    }
}
