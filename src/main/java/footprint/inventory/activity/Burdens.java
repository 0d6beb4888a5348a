package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.input.rows.Burden;
import footprint.input.rows.BurdenBlock;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.input.rows.Tally;
import footprint.input.rows.Terms;
import footprint.inventory.index.Book;
import footprint.inventory.index.Flows;
import footprint.inventory.index.Linking;
import footprint.inventory.index.Names;
import footprint.inventory.index.Repeats;
import footprint.inventory.index.Variants;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.CutOff;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns rows of inputs and emissions into lines. */
public final class Burdens {
    private static final Caveat CAPITAL_GOODS = Caveat.of(new Remark(
            "PEF 4.4.4",
            Remark.Verdict.FAIL,
            "Capital goods are included, which needs an explanation in the field capital-goods of the study table."));

    public final Flows flows;
    public final List<CutOff> cutOffs = new ArrayList<>();
    private final Map<Node, String> cautions = new HashMap<>();
    private final Names names;
    private final double interval;
    private final Linking linking;
    public final Materials materials;
    private final Variants variants;
    private final Problems problems;

    public interface Places {
        Placement.Place of(Entry.Booked row, @Nullable Flow flow) throws Refusal;
    }

    /** Hears of each input's line. */
    public interface Listener {
        void linked(Burden row, Node named, Holder.Placed placed);
    }

    public Burdens(Linking linking, Flows flows, Materials materials, double interval, Variants variants) {
        this.variants = variants;
        this.interval = interval;
        this.linking = linking;
        this.flows = flows;
        names = new Names(linking.catalogue(), flows);
        this.materials = materials;
        problems = linking.problems();
        linking.ledger().products.forEach((key, product) -> {
            String caution = variants.of(product.rules()).cautionForBuyers();
            if (!caution.isEmpty()) {
                cautions.put(requireNonNull(linking.catalogue().items.get(key)), caution);
            }
        });
    }

    public Caveat link(Book book, String location, Places places) {
        return link(book, location, places, (row, named, placed) -> {});
    }

    /** Links a book's rows, and returns what their errors mean for its owner. */
    public Caveat link(Book book, String location, Places places, Listener listener) {
        Caveat caveat = Caveat.NONE;
        int cutBefore = cutOffs.size();
        Repeats repeats = isFromOneFile(book.burdens()) ? null : new Repeats();
        for (Burden row : book.burdens()) {
            Caveat own = row.isRefused() ? Caveat.errorAt(row.idCell()) : Caveat.NONE;
            try {
                if (!row.subject().isEmpty()) {
                    link(row, book, location, places, repeats, listener);
                }
            } catch (Refusal refusal) {
                own = Caveat.report(refusal, problems);
            }
            linking.ledger().tally.add(own.error() == null ? Tally.Count.USED : Tally.Count.REFUSED, 1);
            caveat = caveat.and(own);
        }
        return cutOffs.size() == cutBefore
                ? caveat
                : caveat.and(CutOff.ofQuantities(book.burdens(), this::kilogramsOf));
    }

    private void warnOfCaution(Burden row, Node target) {
        String caution = cautions.isEmpty() ? null : cautions.get(target);
        if (caution != null && (row.terms().fate() != Entry.Fate.RESOLD || !target.has(Stage.USE))) {
            problems.warn("use-left-out", row.subjectCell(), row.subject(), caution);
        }
    }

    /** A maker's packaging follows its products, where they agree. */
    private boolean endsPackagingAtOnce(Book book) {
        List<String> products = Stream.concat(
                        Stream.of(book.key()), book.outputs().stream().map(output -> Words.key(output.item())))
                .filter(linking.ledger().products::containsKey)
                .toList();
        return !products.isEmpty()
                && products.stream().allMatch(key -> variants.ofId(key).endsPackagingAtOnce());
    }

    /** Of one unit of an input, or NaN. */
    private double kilogramsOf(Burden row) {
        try {
            Names.Target named = names.of(row, "");
            return Math.abs(named.factor()) * named.node().measure().kilograms().orElse(Double.NaN);
        } catch (Refusal reportedAlready) {
            return Double.NaN;
        }
    }

    private static boolean isFromOneFile(List<Burden> rows) {
        BurdenBlock file = rows.isEmpty() ? null : rows.get(0).block();
        for (Burden row : rows) {
            if (row.block() != file) {
                return false;
            }
        }
        return true;
    }

    private void link(
            Burden row, Book book, String location, Places places, @Nullable Repeats repeats, Listener listener)
            throws Refusal {
        Terms terms = row.terms();
        // Up to the gate, a row with no location of its own takes its activity's.
        Names.Target named =
                names.of(row, terms.location().isEmpty() && row.stage().isUpToGate() ? location : terms.location());
        Flow flow = named.flow();
        Node target = named.node();
        double factor = named.factor();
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
        if (row.amount() * factor < 0 && flow == null) {
            problems.warn(
                    "negative-input",
                    row.cell("amount"),
                    Words.figure(row.amount()),
                    "A negative input was counted as a credit. Check that this is meant.");
        }
        if (target.kind() != Node.Kind.DATASET && !terms.fit().isUnknown()) {
            problems.warn(
                    "counts-nowhere",
                    row.cell(Double.isNaN(terms.fit().technology()) ? "dataset_ger" : "dataset_ter"),
                    "",
                    "This row names no dataset, so the rating has no effect. Put it in the row that does, such as one of supply or materials.");
        }
        warnOfCaution(row, target);
        Entry.Fate fate =
                terms.fate() == Entry.Fate.PACKAGING && endsPackagingAtOnce(book) ? Entry.Fate.WASTE : terms.fate();
        boolean wasted = fate == null ? place.isOverhead() : fate == Entry.Fate.WASTE;
        double part = terms.serviceLife() == 0 ? 1 : interval / terms.serviceLife();
        if (terms.serviceLife() != 0) {
            place.node().flag(CAPITAL_GOODS);
        }
        Line line = book(
                book,
                row,
                place,
                new Line(
                        wasted && target.kind() == Node.Kind.MATERIAL ? materials.asWaste(target) : target,
                        row.amount() * factor * part,
                        place.booking(row.stage(), terms.stage() != null, fate),
                        row,
                        terms.serviceLife() == 0
                                ? named.basis()
                                : Basis.rule("PEF 4.4.4", "the reporting interval's part of its service life")));
        if (!terms.cutOff().isEmpty()) {
            place.node()
                    .flag(Caveat.of(new Remark(
                            CutOff.RULE,
                            CutOff.ITEM + target.id(),
                            Remark.Verdict.PASS,
                            "'%s' is cut off at %s: %s"
                                    .formatted(target.name(), row.cell("cut_off"), terms.cutOff()))));
            cutOffs.add(new CutOff(place.node(), line));
        } else if (flow == null) {
            listener.linked(row, target, new Holder.Placed(place.node(), line));
        }
    }

    /** Adds a line whose amount is on the basis of a row, and returns it as it is per unit of its node. */
    public Line book(Book book, Entry.Booked row, Placement.Place place, Line stated) {
        if (row.terms().year() == 0 && book.years().chosen().size() > 1) {
            problems.warn(
                    "pooled-without-year",
                    row.idCell(),
                    row.id(),
                    "This row has no year, so it was counted in each of the pooled years.");
        }
        Line line = stated.withAmount(stated.amount() * place.scale() * book.weightOf(row));
        if (row.terms().cutOff().isEmpty()) {
            place.node().add(line);
        }
        return line;
    }
}
