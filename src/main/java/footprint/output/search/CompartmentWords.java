package footprint.output.search;

import footprint.basics.method.Flow;
import footprint.basics.problem.Words;
import java.util.List;
import java.util.regex.Pattern;

/** Reads other people's words for a compartment, to choose which of a substance's flows to suggest. */
final class CompartmentWords {
    private static final Pattern RESOURCE =
            Pattern.compile("resource|^raw|^in |land (use|occupation|transformation)|^land$");
    private static final List<String> MEDIA = List.of("air", "water", "soil");

    /** The first that fits counts. */
    private static final List<Rule> RULES = List.of(
            new Rule("air", "long.?term", "Emissions to air, unspecified (long-term)"),
            new Rule("air", "strato", "Emissions to lower stratosphere and upper troposphere"),
            new Rule("air", "indoor", "Emissions to air, indoor"),
            new Rule("air", "non.?urban|rural|low.? pop", "Emissions to non-urban air or from high stacks"),
            new Rule("air", "urban|high.? pop", "Emissions to urban air close to ground"),
            new Rule("water", "long.?term", "Emissions to water, unspecified (long-term)"),
            new Rule("water", "sea|ocean|marine", "Emissions to sea water"),
            new Rule("water", "fresh|river|lake|surface", "Emissions to fresh water"),
            new Rule("soil", "non.?agri|industr|forest", "Emissions to non-agricultural soil"),
            new Rule("soil", "agri", "Emissions to agricultural soil"));

    private record Rule(String medium, String words, String compartment) {}

    private CompartmentWords() {}

    /** Those of the flows that lie where the words say. Words that name no medium leave air, water and soil. */
    static List<Flow> choose(List<Flow> flows, String words) {
        String text = Words.key(words);
        List<Flow> exact = flows.stream()
                .filter(flow -> !text.isEmpty() && flow.isIn(text))
                .toList();
        if (!exact.isEmpty()) {
            return exact;
        }
        if (RESOURCE.matcher(text).find()) {
            return flows.stream().filter(flow -> !isEmission(flow)).toList();
        }
        String medium = mediumIn(text);
        if (medium.isEmpty()) {
            return flows.stream()
                    .filter(flow -> !isEmission(flow) || MEDIA.stream().anyMatch(flow::isIn))
                    .toList();
        }
        String compartment = RULES.stream()
                .filter(rule -> rule.medium.equals(medium)
                        && Pattern.compile(rule.words).matcher(text).find())
                .map(Rule::compartment)
                .findFirst()
                .orElse(medium);
        List<Flow> within =
                flows.stream().filter(flow -> flow.isIn(compartment)).toList();
        return within.isEmpty()
                ? flows.stream().filter(flow -> flow.isIn(medium)).toList()
                : within;
    }

    private static String mediumIn(String text) {
        if (text.matches(".*(\\bair|atmosph|stratosph).*")) {
            return "air";
        }
        if (text.matches(".*(water|river|lake|ocean|\\bsea\\b|sewer).*")) {
            return "water";
        }
        return text.matches(".*(soil|ground).*") ? "soil" : "";
    }

    static boolean isEmission(Flow flow) {
        return flow.group().equals("Emissions");
    }
}
