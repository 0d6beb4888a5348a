package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.input.rows.Entry.Output;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.inventory.index.Book;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Conversion;
import footprint.inventory.index.Repeats;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import footprint.inventory.system.Survey;
import footprint.standards.allocation.Coproduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An activity with outputs: a node for each thing it makes, and one for the totals that they share. */
public final class Plant {

    /** A wasted material brings only its end-of-life terms. */
    private static final Booking AS_WASTE = Booking.keeping(Slot.CREDITS).and(Slot.MATERIAL_END, Slot.MANUFACTURING);

    public final Book book;
    public final Node totals;
    /** Totals of biogenic CO2, which follow mass whatever the key. */
    public final Node biogenicCarbon;

    public final Map<String, Made> made = new TreeMap<>();
    /** Set when an output's row is refused, after which no share can be worked out. */
    public boolean lacksAnOutput;

    private final Repeats repeats = new Repeats();

    /** An output, in its item's unit. */
    public static final class Made {
        public final Node node;
        public final List<Output> rows = new ArrayList<>(1);
        public final Map<Integer, Double> byYear = new HashMap<>(2);
        public double amount;

        private Made(Node node) {
            this.node = node;
        }

        boolean isProduct() {
            return rows.get(0).type() == Entry.OutputType.PRODUCT
                    && rows.get(0).traits().substitutes().isEmpty();
        }
    }

    public Plant(Book book, Entry first) {
        this.book = book;
        totals = new Node(Node.Kind.TOTALS, first.id(), first.idCell(), new Measure(Unit.UNKNOWN, null));
        biogenicCarbon = new Node(Node.Kind.TOTALS, first.id() + ", biogenic carbon", first.idCell(), totals.measure())
                .named(first.id());
    }

    public Stream<Node> shared() {
        return Stream.of(totals, biogenicCarbon);
    }

    public Made output(String item) {
        return requireNonNull(made.get(item));
    }

    public List<Made> products() {
        return made.values().stream().filter(Made::isProduct).toList();
    }

    public void add(Output row, Catalogue catalogue) throws Refusal {
        String item = Words.key(row.item());
        double amount = row.amount() * book.years().weight(row.year());
        repeats.check(row, "item", row.item(), item, row.year(), Words.key(row.period()));
        if (row.type() == Entry.OutputType.WASTE) {
            if (row.treatment().isEmpty()) {
                throw new Refusal(
                        "missing-value",
                        row.cell("treatment"),
                        "",
                        "A waste needs a treatment: a dataset or a material.");
            }
            Node treatment = catalogue.find(row.treatment(), row.cell("treatment"));
            totals.add(new Line(
                    treatment,
                    amount * Conversion.of(treatment.measure(), row.measure(), row, row.treatment()),
                    treatment.kind() == Node.Kind.MATERIAL
                            ? AS_WASTE
                            : Booking.ofRow(Stage.MANUFACTURING, true, Entry.Fate.WASTE),
                    row));
            return;
        }
        Measure measure = requireNonNull(catalogue.items.get(item)).measure();
        Made output = made.computeIfAbsent(
                item,
                key -> new Made(new Node(Node.Kind.OUTPUT, row.item() + " from " + row.id(), row.idCell(), measure)
                        .named(row.id())));
        output.rows.add(row);
        if (output.rows.get(0).type() != row.type()
                || output.rows.get(0).traits().substitutes().isEmpty()
                        != row.traits().substitutes().isEmpty()) {
            throw new Refusal(
                    "defined-twice",
                    row.cell("type"),
                    Words.label(row.type()),
                    "This output has another type in %s."
                            .formatted(output.rows.get(0).cell("type")));
        }
        double size = Conversion.of(measure, row.measure(), row, row.item());
        output.amount += amount * size;
        output.byYear.merge(row.year(), row.amount() * size, Double::sum);
        double unit = row.measure().unit().size();
        drive(row, "amount", row.amount() * unit);
        drive(row, "price", Fields.given(row.price()) / unit);
        drive(row, "key", Fields.given(row.key()) / unit);
        drive(row, "mass_kg", Fields.given(row.measure().massKg()) / unit);
        drive(row, "share", Fields.given(row.share()));
    }

    private void drive(Output row, String column, double value) {
        if (!Double.isNaN(value)) {
            totals.drive(new Driver(
                    ((column + " of " + Words.key(row.item()) + " " + row.period()).strip()
                            + (row.year() == 0 ? "" : " in " + row.year())),
                    row.cell(column),
                    value));
        }
    }

    /** Direct substitution: the activity is credited with a dataset, whose burden goes to whoever takes the output. */
    public void substitute(Made output, Catalogue catalogue) throws Refusal {
        totals.flag(Caveat.of(new Remark(
                "PEF 4.5",
                Remark.ALLOCATED_BY + "substitution",
                Remark.Verdict.NOT_CHECKED,
                "A co-product of '%s' is credited by direct substitution, which must be shown to happen."
                        .formatted(totals.id()))));
        for (Output row : output.rows) {
            Node dataset = catalogue.find(row.traits().substitutes(), row.cell("substitutes"));
            Double stated = row.traits().substitutesAmount();
            double amount = row.amount()
                    * book.years().weight(row.year())
                    * (stated != null
                            ? stated
                            : Conversion.of(
                                    dataset.measure(),
                                    row.measure(),
                                    row,
                                    row.traits().substitutes()));
            Booking booking = Booking.ofRow(Stage.MANUFACTURING, true, Entry.Fate.WASTE);
            totals.add(new Line(dataset, -amount, booking, row));
            output.node.add(new Line(dataset, amount / output.amount, booking, row));
        }
    }

    /** Forgets co-products of which none was made, unless nothing was. */
    public void dropUnmade() {
        if (products().stream().anyMatch(product -> product.amount > 0)) {
            made.values().removeIf(output -> output.amount == 0);
        }
    }

    /** A row that gives no mass takes its item's. */
    public Coproduct coproduct(Made product) {
        return new Coproduct(product.rows.stream()
                .map(row -> row.with(
                        row.amount() * book.years().weight(row.year()),
                        row.measure().massKg() == null
                                        && row.measure()
                                                .unit()
                                                .equals(product.node.measure().unit())
                                ? product.node.measure()
                                : row.measure()))
                .toList());
    }

    /** An error anywhere in the activity touches all that it makes. */
    public void flag(Caveat caveat) {
        totals.flag(caveat);
        made.values().forEach(output -> output.node.flag(caveat));
    }

    /** Outputs without burdens, or burdens without outputs, would otherwise pass for zero. */
    public void checkComplete(Set<String> idsWithRows) throws Refusal {
        String when = book.years().chosen().isEmpty()
                ? ""
                : " for "
                        + book.years().chosen().stream()
                                .sorted()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", "));
        boolean countedPerUnit = products().stream()
                .map(output -> Words.key(output.rows.get(0).item()))
                .allMatch(item -> idsWithRows.contains(item) && !item.equals(book.key()));
        List<? extends Entry.Booked> amounts = book.amounts();
        if (amounts.isEmpty() && (book.reportsBurdens() || totals.lines().isEmpty() && !countedPerUnit)) {
            throw new Refusal(
                    "no-rows",
                    totals.source(),
                    totals.id(),
                    "This activity has outputs but no inputs or emissions%s. Add them; a row with the amount 0 says that there are none."
                            .formatted(when));
        }
        Set<Integer> yielded = book.outputs().stream().map(Entry.Output::year).collect(Collectors.toSet());
        Set<Integer> spent = amounts.stream().map(row -> row.terms().year()).collect(Collectors.toSet());
        for (Entry.Booked row : amounts) {
            if (row.terms().year() != 0
                    && !yielded.contains(0)
                    && !yielded.contains(row.terms().year())) {
                throw new Refusal(
                        "no-outputs",
                        row.cell("year"),
                        String.valueOf(row.terms().year()),
                        "'%s' has no outputs for this year. Add them, or set an earlier year in the job."
                                .formatted(row.id()));
            }
        }
        for (Entry.Output row : book.outputs()) {
            if (row.year() != 0 && !spent.isEmpty() && !spent.contains(0) && !spent.contains(row.year())) {
                throw new Refusal(
                        "no-rows",
                        row.cell("year"),
                        String.valueOf(row.year()),
                        "'%s' has no inputs or emissions for this year. Add them, or pool fewer years."
                                .formatted(row.id()));
            }
        }
    }

    /** The figures that the activity gave besides the amount of one output. */
    public List<Survey.Answer> answers(Made apart) {
        return Stream.concat(
                        shared().flatMap(node -> node.lines().stream())
                                .filter(line -> line.origin() instanceof Burden)
                                .map(line -> new Survey.Answer(
                                        line.target().id() + " in", line.amount(), requireNonNull(line.origin()))),
                        made.entrySet().stream()
                                .filter(output -> output.getValue() != apart)
                                .map(output -> new Survey.Answer(
                                        output.getKey() + " out",
                                        output.getValue().amount,
                                        output.getValue().rows.get(0))))
                .toList();
    }

    /** Keeps the totals tied to outputs that got no share, so that their rows are not also reported as unused. */
    public void tieUnallocated() {
        made.values().stream()
                .filter(output -> output.node.lines().stream().noneMatch(line -> line.target() == totals))
                .forEach(output -> shared().forEach(node ->
                        output.node.addShare(new Line(node, 0, Booking.OWN_MAKER, output.rows.get(0)))));
    }
}
