package footprint.inventory.checks;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.index.LinkContext;
import java.util.Map;

/** Withholds a product or activity whose site is faulty or misspelt, since it would lose its location unnoticed. */
public record SiteCheck(LinkContext context) {

    public void check() {
        context.input().products().forEach((key, product) -> check(key, product, product.site()));
        context.input().activities().forEach((key, activity) -> check(key, activity, activity.site()));
    }

    private void check(String key, InputRow row, String site) {
        if (site.isEmpty()) {
            return;
        }
        Map<String, InputRow.Site> sites = context.input().sites();
        Cell fault = context.faults().get(Words.key(site));
        if (fault != null) {
            context.diagnostics().fault(key, fault);
        } else if (!sites.isEmpty() && !sites.containsKey(Words.key(site))) {
            context.problems()
                    .add(Problem.error(
                            "unknown-site",
                            row.cell("site"),
                            site,
                            "The sites table has no such site."
                                    + Spelling.hint(
                                            site,
                                            sites.values().stream()
                                                    .map(InputRow::id)
                                                    .toList())));
            context.diagnostics().fault(key, row.cell("site"));
        }
    }
}
