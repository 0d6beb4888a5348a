package footprint.inventory.sites;

import footprint.basics.problem.Refusal;
import footprint.input.rows.OrganisationDetails;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the organisation reports of its own sites and activities, whether or not a product accounts for it.
 *
 * @param withZeroFlow the keys of all activities, ours or not, that state an emission as 0
 */
public record OwnOperations(
        OrganisationDetails details,
        Sales sales,
        List<Production> production,
        List<Refusal> outdated,
        List<Unshared> unshared,
        Map<String, String> siteNames,
        Set<String> withZeroFlow) {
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
