package footprint.inventory.sites;

import footprint.basics.problem.Refusal;
import footprint.input.rows.Entry;
import footprint.input.rows.Ledger;
import footprint.inventory.activity.Plant;
import footprint.inventory.index.Book;
import footprint.inventory.index.Linking;
import footprint.inventory.index.Owners;
import footprint.inventory.shares.Populations;
import footprint.inventory.system.Caveat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Gathers all that our own activities report for the organisation's year. */
public final class OwnWorks {
    public final List<Works.Made> made = new ArrayList<>();
    public final List<Refusal> outdated = new ArrayList<>();
    private final Linking linking;
    private final Owners owners;
    private final Populations populations;
    private final int year;

    /** The year is 0 if nothing states one. */
    public OwnWorks(Linking linking, Owners owners, Populations populations, int year) {
        this.linking = linking;
        this.owners = owners;
        this.populations = populations;
        this.year = year;
    }

    /** Whose a product's maker is decides its class, so it must be said. */
    public void add(String key, Plant plant) {
        Ledger ledger = linking.ledger();
        Entry.Activity row = ledger.activities.get(key);
        if (owners.isOwn(key)) {
            checkYear(plant.book);
            // Pooled totals are no one year's. They follow what was made in the reporting year.
            boolean pooled = year != 0 && plant.book.years().chosen().size() > 1;
            if (!pooled) {
                plant.shared().forEach(totals -> made.add(new Works.Made(totals, 1, owners.siteOf(key))));
            }
            plant.made
                    .values()
                    .forEach(output -> made.add(new Works.Made(
                            output.node,
                            pooled
                                    ? output.byYear.getOrDefault(year, 0.0) + output.byYear.getOrDefault(0, 0.0)
                                    : output.amount,
                            owners.siteOf(key))));
        } else if ((row == null || row.own() == null)
                && populations.site(key).isEmpty()
                && plant.made.keySet().stream().anyMatch(ledger.products::containsKey)) {
            plant.flag(Caveat.report(
                    new Refusal(
                            "whose-activity",
                            row == null ? plant.totals.source() : row.cell("own"),
                            plant.totals.id(),
                            "This makes a product, but is it ours? Give it a site, or yes or no in own, in the activities table."),
                    linking.problems()));
        }
    }

    /** A product may rest on an earlier year's data; a year's total may not. */
    public void checkYear(Book book) {
        int latest = book.allYears().stream().max(Integer::compare).orElse(year);
        if (year != 0 && latest != year) {
            Stream.<Entry>concat(
                            book.outputs().stream().filter(row -> row.year() == latest),
                            book.amounts().stream().filter(row -> row.terms().year() == latest))
                    .min(Entry.BY_PLACE)
                    .ifPresent(row -> outdated.add(new Refusal(
                            "wrong-year",
                            row.cell("year"),
                            String.valueOf(latest),
                            "'%s' is ours, but has no rows for the reporting year, %d. Add them, or take its rows out of the input folder if it has closed."
                                    .formatted(row.id(), year))));
        }
    }
}
