package footprint.link;

import footprint.ledger.Entry;
import footprint.ledger.Entry.Burden;
import footprint.ledger.Ledger;
import footprint.ledger.Tally.Count;
import footprint.method.Flow;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Problems;
import footprint.problem.Refusal;
import footprint.problem.Words;
import footprint.unit.Measure;
import org.jspecify.annotations.Nullable;

/** Turns rows of inputs and emissions into lines. */
final class Burdens {
    private final Ledger ledger;
    private final Catalogue catalogue;
    private final Flows flows;
    private final Problems problems;

    interface Places {
        Placement.Place of(Burden row, @Nullable Flow flow) throws Refusal;
    }

    Burdens(Ledger ledger, Catalogue catalogue, Flows flows, Problems problems) {
        this.ledger = ledger;
        this.catalogue = catalogue;
        this.flows = flows;
        this.problems = problems;
    }

    /** Links a book's rows, and returns what their errors mean for its owner. */
    Caveat link(Book book, String location, Places places) {
        Caveat caveat = Caveat.NONE;
        boolean oneFile = book.burdens().stream()
                .allMatch(row -> row.header()
                        .file()
                        .equals(book.burdens().get(0).header().file()));
        Repeats repeats = oneFile ? null : new Repeats();
        for (Burden row : book.burdens()) {
            Caveat own = row.isRefused() ? Caveat.errorAt(row.idCell()) : Caveat.NONE;
            try {
                if (!row.subject().isEmpty()) {
                    link(row, book, location, places, repeats);
                }
            } catch (Refusal refusal) {
                own = Caveat.report(refusal, problems);
            }
            ledger.tally.add(own.error() == null ? Count.USED : Count.REFUSED, 1);
            caveat = caveat.and(own);
        }
        return caveat;
    }

    private void link(Burden row, Book book, String location, Places places, @Nullable Repeats repeats) throws Refusal {
        Entry.Terms terms = row.terms();
        Flow flow = row.isEmission() ? flows.find(row) : null;
        Node target = flow != null ? flows.node(flow, row, location) : catalogue.find(row.subject(), row.subjectCell());
        double factor = Conversion.of(target.measure(), new Measure(terms.unit(), null), row, row.subject());
        if (row.isRefused()) {
            return;
        }
        Placement.Place place = places.of(row, flow);
        if (repeats != null) {
            repeats.check(
                    row,
                    flow == null ? "item" : "flow",
                    row.subject(),
                    flow == null ? target : flow.uuid(),
                    row.stage(),
                    Words.key(terms.output()),
                    terms.year(),
                    Words.key(terms.period()));
        }
        if (row.amount() < 0 && flow == null) {
            problems.warn(
                    "negative-input",
                    row.cell("amount"),
                    Words.figure(row.amount()),
                    "A negative input was counted as a credit. Check that this is meant.");
        }
        if (terms.year() == 0 && book.years().chosen().size() > 1) {
            problems.warn(
                    "pooled-without-year",
                    row.idCell(),
                    row.id(),
                    "This row has no year, so it was counted in each of the pooled years.");
        }
        Booking booking = place.inDataset()
                ? Booking.SUPPLIED
                : Booking.ofRow(row.stage(), terms.stage() != null, terms.fate() == Entry.Fate.RESOLD);
        place.node()
                .add(new Line(
                        target,
                        row.amount() * factor * place.scale() * book.years().weight(terms.year()),
                        booking,
                        row));
    }
}
