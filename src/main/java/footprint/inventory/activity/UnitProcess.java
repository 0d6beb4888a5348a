package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.Output;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.RepeatedRowCheck;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.allocation.Coproduct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An activity with outputs. It has a node for each output, and one for the total inputs and emissions that are
 * allocated between them.
 */
public final class UnitProcess {

    /** A wasted material brings only its end-of-life terms. */
    private static final StageRouting AS_WASTE =
            StageRouting.keeping(StageBucket.CREDITS).and(StageBucket.MATERIAL_END, StageBucket.MANUFACTURING);

    public final ActivityRows activityRows;
    public final Node totals;
    /** The totals of biogenic CO2, kept apart because they are allocated by mass whatever the activity's key. */
    public final Node biogenicCarbon;

    public final Map<String, Produced> outputs = new TreeMap<>();
    /** Set when an output's row is refused, after which no share can be worked out. */
    public boolean lacksAnOutput;

    private final LinkContext context;
    private final RepeatedRowCheck repeats = new RepeatedRowCheck();

    /** An output, in its item's unit. */
    public static final class Produced {
        public final Node node;
        public final List<Output> rows = new ArrayList<>(1);
        public final Map<Integer, Double> byYear = new HashMap<>(2);
        public double amount;

        private Produced(Node node) {
            this.node = node;
        }

        boolean isProduct() {
            return rows.get(0).type() == InputRow.OutputType.PRODUCT
                    && rows.get(0).allocationData().substitutes().isEmpty();
        }
    }

    public UnitProcess(LinkContext context, ActivityRows activityRows, InputRow first) {
        this.context = context;
        this.activityRows = activityRows;
        totals = context.system().node(Node.Kind.TOTALS, first.id(), first.idCell(), new Measure(Unit.UNKNOWN, null));
        biogenicCarbon = context.system()
                .node(Node.Kind.TOTALS, first.id() + ", biogenic carbon", first.id(), first.idCell(), totals.measure());
    }

    public Stream<Node> allocatedNodes() {
        return Stream.of(totals, biogenicCarbon);
    }

    public Produced output(String item) {
        return requireNonNull(outputs.get(item));
    }

    public List<Produced> products() {
        return outputs.values().stream().filter(Produced::isProduct).toList();
    }

    public void add(Output row, Catalogue catalogue) throws Refusal {
        String item = Words.key(row.item());
        double amount = row.amount() * activityRows.years().weight(row.year());
        repeats.check(row, "item", row.item(), item, row.year(), Words.key(row.period()));
        if (row.type() == InputRow.OutputType.WASTE) {
            if (row.treatment().isEmpty()) {
                throw new Refusal(
                        "missing-value",
                        row.cell("treatment"),
                        "",
                        "A waste needs a treatment: a dataset or a material.");
            }
            Node treatment = catalogue.find(
                    row.treatment(), row.cell("treatment"), row.measure().unit());
            double units = amount * UnitConversion.of(treatment.measure(), row.measure(), row, row.treatment());
            for (Catalogue.Taken taken : catalogue.takenFor(treatment, row)) {
                context.system()
                        .add(
                                totals,
                                new Exchange(
                                        taken.node(),
                                        units * taken.units(),
                                        taken.node().kind() == Node.Kind.MATERIAL
                                                ? AS_WASTE
                                                : StageRouting.ofRow(Stage.MANUFACTURING, true, InputRow.Fate.WASTE),
                                        row));
            }
            return;
        }
        Measure measure = catalogue.item(item).measure();
        Produced output = outputs.computeIfAbsent(
                item,
                key -> new Produced(context.system()
                        .node(Node.Kind.OUTPUT, row.item() + " from " + row.id(), row.id(), row.idCell(), measure)));
        output.rows.add(row);
        if (output.rows.get(0).type() != row.type()
                || output.rows.get(0).allocationData().substitutes().isEmpty()
                        != row.allocationData().substitutes().isEmpty()) {
            throw new Refusal(
                    "defined-twice",
                    row.cell("type"),
                    Words.label(row.type()),
                    "This output has another type in %s."
                            .formatted(output.rows.get(0).cell("type")));
        }
        double size = UnitConversion.of(measure, row.measure(), row, row.item());
        output.amount += amount * size;
        output.byYear.merge(row.year(), row.amount() * size, Double::sum);
        double unit = row.measure().unit().size();
        addDriver(row, "amount", row.amount() * unit);
        addDriver(row, "price", Fields.given(row.price()) / unit);
        addDriver(row, "key", Fields.given(row.key()) / unit);
        addDriver(row, "mass_kg", Fields.given(row.measure().massKg()) / unit);
        addDriver(row, "share", Fields.given(row.share()));
    }

    private void addDriver(Output row, String column, double value) {
        if (!Double.isNaN(value)) {
            context.system()
                    .addDriver(
                            totals,
                            new Driver(
                                    ((column + " of " + Words.key(row.item()) + " " + row.period()).strip()
                                            + (row.year() == 0 ? "" : " in " + row.year())),
                                    row.cell(column),
                                    value));
        }
    }

    /** Direct substitution: the activity is credited with a dataset, whose burden goes to whoever takes the output. */
    public void substitute(Produced output, Catalogue catalogue) throws Refusal {
        context.system()
                .flag(
                        totals,
                        DataFlags.of(new Finding(
                                PefRequirement.ALLOCATION,
                                Topic.allocatedBy("substitution"),
                                Finding.Verdict.NOT_CHECKED,
                                "A co-product of '%s' is credited by direct substitution, which must be shown to happen."
                                        .formatted(totals.id()))));
        for (Output row : output.rows) {
            Node dataset = catalogue.find(row.allocationData().substitutes(), row.cell("substitutes"));
            Double stated = row.allocationData().substitutesAmount();
            double amount = row.amount()
                    * activityRows.years().weight(row.year())
                    * (stated != null
                            ? stated
                            : UnitConversion.of(
                                    dataset.measure(),
                                    row.measure(),
                                    row,
                                    row.allocationData().substitutes()));
            StageRouting routing = StageRouting.ofRow(Stage.MANUFACTURING, true, InputRow.Fate.WASTE);
            for (Catalogue.Taken taken : catalogue.takenFor(dataset, row)) {
                context.system().add(totals, new Exchange(taken.node(), -amount * taken.units(), routing, row));
                context.system()
                        .add(
                                output.node,
                                new Exchange(taken.node(), amount * taken.units() / output.amount, routing, row));
            }
        }
    }

    /** To be called after the last output. It drops co-products whose amount is 0, unless that is true of all of them. */
    public void close() {
        outputs.values()
                .forEach(output -> context.system()
                        .addDriver(
                                output.node,
                                new Driver(
                                        Driver.MADE,
                                        output.rows.get(0).cell("amount"),
                                        output.amount
                                                * output.node.measure().unit().size())));
        if (products().stream().anyMatch(product -> product.amount > 0)) {
            outputs.values().removeIf(output -> output.amount == 0);
        }
    }

    /** An output as the allocation rules see it. A row that gives no mass takes its item's. */
    public Coproduct coproduct(Produced product) {
        return new Coproduct(product.rows.stream()
                .map(row -> row.with(
                        row.amount() * activityRows.years().weight(row.year()),
                        row.measure().massKg() == null
                                        && row.measure()
                                                .unit()
                                                .equals(product.node.measure().unit())
                                ? product.node.measure()
                                : row.measure()))
                .toList());
    }

    /** Flags the totals and every output, since an error anywhere in the activity affects all that it makes. */
    public void flag(DataFlags flags) {
        context.system().flag(totals, flags);
        outputs.values().forEach(output -> context.system().flag(output.node, flags));
    }

    /**
     * Refuses an activity or year that has outputs but no inputs or emissions, or the reverse. The missing side would
     * otherwise count as zero.
     */
    public void checkComplete(Set<String> idsWithRows) throws Refusal {
        String when = activityRows.years().chosen().isEmpty()
                ? ""
                : " for "
                        + activityRows.years().chosen().stream()
                                .sorted()
                                .map(String::valueOf)
                                .collect(Collectors.joining(", "));
        boolean countedPerUnit = products().stream()
                .map(output -> Words.key(output.rows.get(0).item()))
                .allMatch(item -> idsWithRows.contains(item) && !item.equals(activityRows.key()));
        List<? extends InputRow.WithAttributes> amounts = activityRows.amounts();
        if (amounts.isEmpty()
                && (activityRows.reportsExchanges() || totals.exchanges().isEmpty() && !countedPerUnit)) {
            throw new Refusal(
                    "no-rows",
                    totals.source(),
                    totals.id(),
                    "This activity has outputs but no inputs or emissions%s. Add them; a row with the amount 0 says that there are none."
                            .formatted(when));
        }
        Set<Integer> yielded =
                activityRows.outputs().stream().map(InputRow.Output::year).collect(Collectors.toSet());
        Set<Integer> spent =
                amounts.stream().map(row -> row.attributes().year()).collect(Collectors.toSet());
        for (InputRow.WithAttributes row : amounts) {
            if (row.attributes().year() != 0
                    && !yielded.contains(0)
                    && !yielded.contains(row.attributes().year())) {
                throw new Refusal(
                        "no-outputs",
                        row.cell("year"),
                        String.valueOf(row.attributes().year()),
                        "'%s' has no outputs for this year. Add them, or set an earlier year in the job."
                                .formatted(row.id()));
            }
        }
        for (InputRow.Output row : activityRows.outputs()) {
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

    /**
     * Gives unallocated outputs a share of 0 in the totals, so that a faulty activity's rows are not also reported as
     * unused.
     */
    public void tieUnallocated() {
        outputs.values().stream()
                .filter(output -> output.node.exchanges().stream().noneMatch(exchange -> exchange.target() == totals))
                .forEach(output -> allocatedNodes()
                        .forEach(node -> context.system()
                                .addShare(
                                        output.node,
                                        new Exchange(node, 0, StageRouting.OWN_MAKER, output.rows.get(0)))));
    }
}
