package footprint.assess;

import footprint.link.Survey;
import footprint.network.Network;
import footprint.problem.Words;
import java.util.List;
import java.util.Set;

/** Whether a product meets one requirement of a standard. */
public record Finding(String product, String rule, boolean passed, String message) {

    /** One finding for each product that draws on the sampled item. */
    public static List<Finding> ofSampleSize(Survey survey, Network network) {
        List<String> lacking = survey.parts().stream()
                .filter(part -> !part.enough())
                .map(part -> "%s has %d of %d, covering %s%% of its production"
                        .formatted(
                                part.stratum().name(),
                                part.respondents().size(),
                                part.stratum().required(),
                                Words.figure(Math.round(1000 * part.coverage()) / 10.0)))
                .toList();
        String message = lacking.isEmpty()
                ? "Every stratum of '%s' has enough respondents."
                        .formatted(survey.item().id())
                : "Too few sites have answered for '%s': %s. Ask those in unanswered.csv, or the reserves."
                        .formatted(survey.item().id(), Words.some(lacking));
        return network.productsDrawingOn(Set.of(survey.item())).stream()
                .map(listed -> new Finding(listed.product().id(), "PEF 4.4.6", lacking.isEmpty(), message))
                .toList();
    }
}
