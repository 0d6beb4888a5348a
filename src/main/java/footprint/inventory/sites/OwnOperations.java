package footprint.inventory.sites;

import footprint.basics.problem.Refusal;
import footprint.input.rows.OrganisationDetails;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Map;

/** What the organisation reports of its own sites and activities, whether or not a product accounts for it. */
public record OwnOperations(
        OrganisationDetails details,
        Sales sales,
        List<Production> production,
        List<Refusal> outdated,
        List<Unshared> unshared,
        Map<String, String> siteNames) {
    /**
     * An output or the totals of one of our own activities.
     *
     * @param amount the output's amount; 1 for totals
     * @param site a key, or ""
     */
    public record Production(Node node, double amount, String site) {}

    /** The part of a site's or the organisation's rows that no product carries. */
    public record Unshared(Node node, boolean corporate, double share) {}
}
