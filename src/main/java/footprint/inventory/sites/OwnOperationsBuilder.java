package footprint.inventory.sites;

import footprint.basics.problem.Refusal;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.OrganisationDetails;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.Ownership;
import footprint.inventory.shares.Populations;
import footprint.inventory.system.DataFlags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gathers all that our own activities report for the organisation's year. */
public final class OwnOperationsBuilder {
    private final List<OwnOperations.Production> production = new ArrayList<>();
    private final List<Refusal> outdated = new ArrayList<>();
    private final LinkContext context;
    private final Ownership ownership;
    private final Populations populations;
    private final int year;

    /** The year is 0 if nothing states one. */
    public OwnOperationsBuilder(LinkContext context, Ownership ownership, Populations populations, int year) {
        this.context = context;
        this.ownership = ownership;
        this.populations = populations;
        this.year = year;
    }

    /**
     * Adds a process if it is ours. A product's maker must say whether it is, since that makes its emissions direct or
     * upstream.
     */
    public void add(String key, UnitProcess process) {
        InputData input = context.input();
        InputRow.Activity row = input.activities().get(key);
        if (ownership.isOwn(key)) {
            checkYear(process.activityRows);
            // Totals pooled over years belong to no single year, so they count through the reporting year's outputs.
            boolean pooled = year != 0 && process.activityRows.years().chosen().size() > 1;
            if (!pooled) {
                process.allocatedNodes()
                        .forEach(totals ->
                                production.add(new OwnOperations.Production(totals, 1, ownership.siteOf(key))));
            }
            process.outputs
                    .values()
                    .forEach(output -> production.add(new OwnOperations.Production(
                            output.node,
                            pooled
                                    ? output.byYear.getOrDefault(year, 0.0) + output.byYear.getOrDefault(0, 0.0)
                                    : output.amount,
                            ownership.siteOf(key))));
        } else if ((row == null || row.own() == null)
                && populations.site(key).isEmpty()
                && process.outputs.keySet().stream().anyMatch(input.products()::containsKey)) {
            process.flag(DataFlags.report(
                    new Refusal(
                            "whose-activity",
                            row == null ? process.totals.source() : row.cell("own"),
                            process.totals.id(),
                            "This makes a product, but is it ours? Give it a site, or yes or no in own, in the activities table."),
                    context.problems()));
        }
    }

    /**
     * Notes an own activity with no rows for the reporting year. Older data will do for a product, but not for the
     * organisation's yearly total.
     */
    public void checkYear(ActivityRows activityRows) {
        int latest = activityRows.allYears().stream().max(Integer::compare).orElse(year);
        if (year != 0 && latest != year) {
            Stream.<InputRow>concat(
                            activityRows.outputs().stream().filter(row -> row.year() == latest),
                            activityRows.amounts().stream()
                                    .filter(row -> row.attributes().year() == latest))
                    .min(InputRow.BY_PLACE)
                    .ifPresent(row -> outdated.add(new Refusal(
                            "wrong-year",
                            row.cell("year"),
                            String.valueOf(latest),
                            "'%s' is ours, but has no rows for the reporting year, %d. Add them, or take its rows out of the input folder if it has closed."
                                    .formatted(row.id(), year))));
        }
    }

    public OwnOperations build(
            OrganisationDetails details, Sales sales, List<OwnOperations.Unshared> unshared, Set<String> withZeroFlow) {
        return new OwnOperations(
                details,
                sales,
                List.copyOf(production),
                List.copyOf(outdated),
                unshared,
                context.input().sites().entrySet().stream()
                        .collect(Collectors.toUnmodifiableMap(
                                Map.Entry::getKey, site -> site.getValue().id())),
                withZeroFlow);
    }
}
