package footprint.standards.sampling;

import footprint.basics.problem.Words;
import footprint.input.rows.PopulationSite;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * How sites are stratified and drawn.
 *
 * @param capacityLimits ascending limits between capacity classes; a limit belongs to the class above it
 */
public record Design(Approach approach, List<Double> capacityLimits, long seed, int reserves) {
    public enum Approach {
        SQUARE_ROOT,
        HALF_PRODUCTION
    }

    /** A site of a population, with what it makes for us in its item's unit. */
    public record Site(PopulationSite row, double production) {}

    public List<Stratum> stratify(List<Site> sites) {
        List<String> columns = sites.stream()
                .flatMap(site -> site.row.aspects().keySet().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Design::position).thenComparing(Comparator.naturalOrder()))
                .toList();
        var groups = new TreeMap<String, List<Site>>(String.CASE_INSENSITIVE_ORDER);
        record Ticket(long number, Site site) {}
        // A site's place in the draw is a hash that ignores the other sites, so adding or removing sites does not
        // reshuffle the sample.
        sites.stream()
                .map(site -> new Ticket(
                        ByteBuffer.wrap(DigestUtils.sha256(seed + "\n" + Words.key(site.row.activity())))
                                .getLong(),
                        site))
                .sorted(Comparator.comparingLong(Ticket::number))
                .forEach(ticket -> {
                    String name = columns.stream()
                            .map(column -> classOf(ticket.site.row, column))
                            .collect(Collectors.joining(" / "));
                    groups.computeIfAbsent(name.isEmpty() ? "all" : name, key -> new ArrayList<>())
                            .add(ticket.site);
                });
        double total = groups.values().stream().mapToDouble(Design::production).sum();
        return groups.entrySet().stream()
                .map(group -> new Stratum(
                        group.getKey(),
                        group.getValue(),
                        required(group.getValue()),
                        production(group.getValue()) / total))
                .toList();
    }

    /** Whether these respondents are enough for their stratum. */
    public boolean isMet(Stratum stratum, List<Site> respondents) {
        return approach == Approach.SQUARE_ROOT
                ? respondents.size() >= stratum.required()
                : stratum.coverage(respondents) >= 0.5 - 1e-12;
    }

    /** Equation 2 is rounded once, half up; Table 8 prints two sizes as if rounded twice. */
    private int required(List<Site> drawn) {
        if (approach == Approach.SQUARE_ROOT) {
            return (int) Math.round(Math.sqrt(drawn.size()));
        }
        double half = production(drawn) / 2;
        int taken = 0;
        for (double covered = 0; covered < half; taken++) {
            covered += drawn.get(taken).production;
        }
        return taken;
    }

    private String classOf(PopulationSite row, String column) {
        if (!column.equals("capacity") || Double.isNaN(row.capacity())) {
            return row.aspects().getOrDefault(column, "(blank)");
        }
        if (capacityLimits.isEmpty()) {
            return BigDecimal.valueOf(row.capacity()).stripTrailingZeros().toPlainString();
        }
        int below = (int)
                capacityLimits.stream().filter(limit -> limit <= row.capacity()).count();
        if (below == 0) {
            return "under " + Words.figure(capacityLimits.get(0));
        }
        return Words.figure(capacityLimits.get(below - 1))
                + (below == capacityLimits.size()
                        ? " and over"
                        : " to under " + Words.figure(capacityLimits.get(below)));
    }

    private static int position(String column) {
        int fixed = List.of("country", "technology", "capacity").indexOf(column);
        return fixed < 0 ? Integer.MAX_VALUE : fixed;
    }

    static double production(List<Site> sites) {
        return sites.stream().mapToDouble(Site::production).sum();
    }
}
