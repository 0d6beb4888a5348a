package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;

/** Who owns an activity, and where it is. */
public record Ownership(InputData input) {

    public boolean isOwn(String key) {
        InputRow.Activity activity = input.activities.get(key);
        return activity != null && activity.own() != null
                ? activity.own()
                : !siteOf(key).isEmpty() || input.products.containsKey(key);
    }

    public boolean isSaidToBeOutside(String key) {
        InputRow.Activity activity = input.activities.get(key);
        return activity != null && Boolean.FALSE.equals(activity.own());
    }

    /** The key of the site that an id is, or belongs to, or "". */
    public String siteOf(String key) {
        InputRow.Activity activity = input.activities.get(key);
        InputRow.Product product = input.products.get(key);
        if (activity != null && !activity.site().isEmpty()) {
            return Words.key(activity.site());
        }
        if (product != null && !product.site().isEmpty()) {
            return Words.key(product.site());
        }
        return input.sites.containsKey(key) ? key : "";
    }

    public String locationOf(String key) {
        InputRow.Activity activity = input.activities.get(key);
        InputRow.Site site = input.sites.get(siteOf(key));
        return activity != null && !activity.location().isEmpty()
                ? activity.location()
                : site == null ? "" : site.location();
    }

    /** A misspelt site would lose its location unnoticed. */
    public void checkSites(Problems problems) {
        input.products.forEach((key, product) -> checkSite(key, product, product.site(), problems));
        input.activities.forEach((key, activity) -> checkSite(key, activity, activity.site(), problems));
    }

    private void checkSite(String key, InputRow row, String site, Problems problems) {
        if (site.isEmpty()) {
            return;
        }
        Cell spoilt = input.spoilt.get(Words.key(site));
        if (spoilt != null) {
            input.spoilt.putIfAbsent(key, spoilt);
        } else if (!input.sites.isEmpty() && !input.sites.containsKey(Words.key(site))) {
            problems.add(Problem.error(
                    "unknown-site",
                    row.cell("site"),
                    site,
                    "The sites table has no such site."
                            + Spelling.hint(
                                    site,
                                    input.sites.values().stream()
                                            .map(InputRow::id)
                                            .toList())));
            input.spoilt.putIfAbsent(key, row.cell("site"));
        }
    }
}
