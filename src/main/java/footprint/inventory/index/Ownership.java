package footprint.inventory.index;

import footprint.basics.problem.Words;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;

/** Who owns an activity, and where it is. */
public record Ownership(InputData input) {

    public boolean isOwn(String key) {
        InputRow.Activity activity = input.activities().get(key);
        return activity != null && activity.own() != null
                ? activity.own()
                : !siteOf(key).isEmpty() || input.products().containsKey(key);
    }

    public boolean isSaidToBeOutside(String key) {
        InputRow.Activity activity = input.activities().get(key);
        return activity != null && Boolean.FALSE.equals(activity.own());
    }

    /** The key of the site that an id is, or belongs to, or "". */
    public String siteOf(String key) {
        InputRow.Activity activity = input.activities().get(key);
        InputRow.Product product = input.products().get(key);
        if (activity != null && !activity.site().isEmpty()) {
            return Words.key(activity.site());
        }
        if (product != null && !product.site().isEmpty()) {
            return Words.key(product.site());
        }
        return input.sites().containsKey(key) ? key : "";
    }

    public String locationOf(String key) {
        InputRow.Activity activity = input.activities().get(key);
        InputRow.Site site = input.sites().get(siteOf(key));
        if (activity != null && !activity.location().isEmpty()) {
            return activity.location();
        }
        return site == null ? "" : site.location();
    }
}
