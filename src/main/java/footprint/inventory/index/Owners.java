package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;

/** Who owns an activity, and where it is. */
public record Owners(Ledger ledger) {

    public boolean isOwn(String key) {
        Entry.Activity activity = ledger.activities.get(key);
        return activity != null && activity.own() != null
                ? activity.own()
                : !siteOf(key).isEmpty() || ledger.products.containsKey(key);
    }

    public boolean isSaidToBeOutside(String key) {
        Entry.Activity activity = ledger.activities.get(key);
        return activity != null && Boolean.FALSE.equals(activity.own());
    }

    /** The key of the site that an id is, or belongs to, or "". */
    public String siteOf(String key) {
        Entry.Activity activity = ledger.activities.get(key);
        Entry.Product product = ledger.products.get(key);
        if (activity != null && !activity.site().isEmpty()) {
            return Words.key(activity.site());
        }
        if (product != null && !product.site().isEmpty()) {
            return Words.key(product.site());
        }
        return ledger.sites.containsKey(key) ? key : "";
    }

    public String locationOf(String key) {
        Entry.Activity activity = ledger.activities.get(key);
        Entry.Site site = ledger.sites.get(siteOf(key));
        return activity != null && !activity.location().isEmpty()
                ? activity.location()
                : site == null ? "" : site.location();
    }

    /** A misspelt site would lose its location unnoticed. */
    public void checkSites(Problems problems) {
        ledger.products.forEach((key, product) -> checkSite(key, product, product.site(), problems));
        ledger.activities.forEach((key, activity) -> checkSite(key, activity, activity.site(), problems));
    }

    private void checkSite(String key, Entry row, String site, Problems problems) {
        if (site.isEmpty()) {
            return;
        }
        Cell spoilt = ledger.spoilt.get(Words.key(site));
        if (spoilt != null) {
            ledger.spoilt.putIfAbsent(key, spoilt);
        } else if (!ledger.sites.isEmpty() && !ledger.sites.containsKey(Words.key(site))) {
            problems.add(Problem.error(
                    "unknown-site",
                    row.cell("site"),
                    site,
                    "The sites table has no such site."
                            + Spelling.hint(
                                    site,
                                    ledger.sites.values().stream()
                                            .map(Entry::id)
                                            .toList())));
            ledger.spoilt.putIfAbsent(key, row.cell("site"));
        }
    }
}
