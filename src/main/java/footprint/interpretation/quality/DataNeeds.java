package footprint.interpretation.quality;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Requirement;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Words;
import footprint.interpretation.contribution.Contributor;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The data needs matrix (PEF method, Tables 25 and A-8).
 *
 * @param relevant the nodes of the most relevant processes
 * @param eased whether category rules apply, which ask less of the other processes
 * @param year that of publication, or 0
 */
public record DataNeeds(List<OwnProcessProxy> own, Set<Node> relevant, boolean eased, int year) {
    static final DataNeeds UNKNOWN = new DataNeeds(List.of(), Set.of(), false, 0);
    public static final Finding UNRATED = new Finding(
            PefRequirement.DATA_NEEDS,
            Verdict.NOT_CHECKED,
            "Its datasets are not rated. Give them ter, ger, tir and p, first those in improvements.csv.");

    /** The situation and option in the matrix, such as "2/1", of a dataset or a node with company data. */
    public String situation(Node node) {
        if (node.kind() != Node.Kind.DATASET) {
            if (!node.isOwn()) {
                return "2/1";
            }
            return own.stream().anyMatch(each -> each.process() == node) ? "1/2" : "1/1";
        }
        if (own.stream().anyMatch(each -> each.dataset() == node && each.main())) {
            return "1/2";
        }
        if (node.quality().adapted()) {
            return isEased(node) ? "2/3" : "2/2";
        }
        return isEased(node) ? "3/2" : "3/1";
    }

    private boolean isEased(Node dataset) {
        return eased && !relevant.contains(dataset);
    }

    private double limit(Node dataset) {
        return isEased(dataset) && own.stream().noneMatch(each -> each.dataset() == dataset) ? 4 : 3;
    }

    /**
     * The worst ratings of each dataset. It keeps its provider's unless it is most relevant, or is adapted and no
     * category rules apply (4.6.5.6 and 4.6.5.7).
     */
    private Map<Node, Ratings> ratings(List<Contributor> processes, DataQuality quality) {
        var dqr = new LinkedHashMap<Node, Ratings>();
        quality.processes().stream()
                .filter(rated -> rated.process().isDataset())
                .forEach(rated -> dqr.merge(rated.process().node(), rated.ratings(), Ratings::worse));
        for (Contributor process : processes) {
            DatasetQuality stated = process.node().quality();
            if (process.isDataset() && !relevant.contains(process.node())) {
                process.parts()
                        .forEach(part -> dqr.merge(
                                process.node(),
                                (stated.adapted() && !eased
                                        ? DataQuality.inContext(
                                                stated, part.leaf().fit(), year)
                                        : stated.ratings()),
                                Ratings::worse));
            }
        }
        return dqr;
    }

    /** Under category rules, the less relevant datasets have a finding of their own. */
    public List<Finding> findings(List<Contributor> processes, DataQuality quality) {
        Map<Node, Ratings> dqr = ratings(processes, quality);
        Map<Boolean, List<Node>> datasets = dqr.keySet().stream().collect(Collectors.partitioningBy(this::isEased));
        List<String> unjudged = quality.processes().stream()
                .filter(rated -> !rated.rerated())
                .map(rated -> rated.process().name())
                .distinct()
                .toList();
        var found = new ArrayList<>(List.of(
                judge(
                        PefRequirement.DATA_NEEDS,
                        own.stream()
                                .filter(each -> !eased || each.relevant())
                                .map(OwnProcessProxy::toString)
                                .distinct()
                                .toList(),
                        eased ? "most relevant datasets" : "datasets",
                        requireNonNull(datasets.get(false)),
                        dqr),
                Finding.of(
                        PefRequirement.SECONDARY_DATA_QUALITY,
                        unjudged.isEmpty(),
                        "Its most relevant datasets are re-rated for this study.",
                        "These are not re-rated for this study: %s. Give dataset_ter and dataset_ger in the rows that name them%s."
                                .formatted(
                                        Words.some(unjudged), year == 0 ? ", and published in the study table" : ""))));
        if (eased) {
            found.add(judge(
                    PefRequirement.DATA_NEEDS_UNDER_CATEGORY_RULES,
                    List.of(),
                    "less relevant datasets",
                    requireNonNull(datasets.get(true)),
                    dqr));
        }
        return found;
    }

    private Finding judge(
            Requirement requirement, List<String> barred, String what, List<Node> datasets, Map<Node, Ratings> dqr) {

        var poor = new ArrayList<String>();
        var unrated = new ArrayList<String>();
        for (Node node : datasets) {
            Ratings ratings = requireNonNull(dqr.get(node));
            double least = ratings.orElse(Ratings.BEST).overall();
            if (!Ratings.atMost(least, limit(node))) {
                poor.add("%s (%s%s, above %s)"
                        .formatted(
                                node.name(),
                                Double.isNaN(ratings.overall()) ? "at least " : "",
                                Words.rating(least),
                                Words.figure(limit(node))));
            } else if (Double.isNaN(ratings.overall())) {
                unrated.add(node.name());
            }
        }
        String message = (sentence(
                                "These datasets stand in for processes of your own: %s. Give those their own inputs and emissions. ",
                                barred)
                        + sentence("These datasets have too high a DQR: %s. Find better ones. ", poor)
                        + sentence(
                                "These datasets have no DQR: %s. Fill in what they lack of ter, ger, tir and p"
                                        + (year == 0
                                                ? ", and published in the study table, which their age is rated against."
                                                : "."),
                                unrated))
                .strip();
        if (message.isEmpty()) {
            return new Finding(
                    requirement,
                    Verdict.PASS,
                    "Its %s have a DQR within the limits of the data needs matrix.".formatted(what));
        }
        return new Finding(
                requirement, barred.isEmpty() && poor.isEmpty() ? Verdict.NOT_CHECKED : Verdict.FAIL, message);
    }

    private static String sentence(String pattern, List<String> names) {
        return names.isEmpty() ? "" : pattern.formatted(Words.some(names));
    }
}
