package footprint.standards.sampling;

import java.util.List;

/**
 * A stratum: a group of similar sites that is sampled on its own.
 *
 * @param sites in the order of the draw
 * @param weight its share of the population's production
 */
public record Stratum(String name, List<Design.Site> sites, int required, double weight) {
    public Stratum {
        sites = List.copyOf(sites);
    }

    public List<Design.Site> sample() {
        return sites.subList(0, required);
    }

    public List<Design.Site> reserves(int most) {
        return sites.subList(required, Math.min(sites.size(), required + most));
    }

    public double coverage(List<Design.Site> respondents) {
        return Design.production(respondents) / Design.production(sites);
    }
}
