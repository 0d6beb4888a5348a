package footprint.inventory.activity;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.Supply;
import footprint.input.rows.RowCounts.Count;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.Ownership;
import footprint.inventory.index.RepeatedRowCheck;
import footprint.inventory.index.Years;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Links each item to its sources, by the shares in the supply table or else by its makers' outputs. Two makers of 30 t
 * and 70 t supply 30% and 70%.
 */
public final class SupplyMix {
    private static final double SHARE_TOLERANCE = 1e-6;

    private final LinkContext context;
    private final InputData input;
    private final Catalogue catalogue;

    /** Each item's supply rows in the year that counts. */
    private final Map<String, List<Supply>> chosen = new HashMap<>();

    private SupplyMix(LinkContext context, Catalogue catalogue) {
        this.context = context;
        input = context.input();
        this.catalogue = catalogue;
    }

    /** Picks the rows that count, and adds the items that only the supply table knows, in the unit of their first dataset. */
    public static SupplyMix declare(LinkContext context, Catalogue catalogue, int lastYear) {
        var mix = new SupplyMix(context, catalogue);
        context.input().supply().forEach((item, rows) -> {
            var years = Years.latest(rows.stream().mapToInt(Supply::year), 1, lastYear);
            List<Supply> current =
                    rows.stream().filter(row -> years.include(row.year())).toList();
            context.diagnostics().count(Count.SKIPPED, rows.size() - current.size());
            mix.chosen.put(item, current);
            catalogue.addItem(
                    item,
                    rows.get(0).id(),
                    rows.get(0).idCell(),
                    () -> mix.datasetsOf(item).findFirst().map(Node::measure).orElse(new Measure(Unit.UNKNOWN, null)));
        });
        return mix;
    }

    private Stream<Node> datasetsOf(String item) {
        return chosen.getOrDefault(item, List.of()).stream()
                .map(row -> Words.key(row.from()))
                .sorted()
                .flatMap(key -> Stream.concat(
                        catalogue.material(key).stream(),
                        Stream.concat(
                                catalogue.datasets().withId(key).stream(),
                                catalogue.datasets().withName(key))));
    }

    /** The units in which an item's sources count it. */
    public Set<Unit> unitsOf(String item, List<UnitProcess> makers) {
        return Stream.concat(
                        datasetsOf(item).map(Node::measure),
                        makers.stream()
                                .flatMap(process -> process.output(item).rows.stream())
                                .map(InputRow.Output::measure))
                .map(Measure::unit)
                .collect(Collectors.toSet());
    }

    /** Adds the exchanges from an item to its sources, and returns whether it has any. */
    public boolean link(String key, Node item, List<UnitProcess> makers) {
        List<Supply> rows = chosen.getOrDefault(key, List.of());
        if (rows.isEmpty()) {
            mix(key, item, makers);
            return !makers.isEmpty();
        }
        var repeats = new RepeatedRowCheck();
        for (Supply row : rows) {
            try {
                repeats.check(row, "from", row.from(), Words.key(row.from()), row.year());
                if (!row.from().isEmpty()) {
                    exchangesOf(key, item, row, makers)
                            .forEach(exchange -> context.system().add(item, exchange));
                }
                context.diagnostics()
                        .count(
                                row.from().isEmpty() || !(row.share() >= 0 && row.share() <= 1)
                                        ? Count.REFUSED
                                        : Count.USED,
                                1);
            } catch (Refusal refusal) {
                context.withhold(item, refusal);
                context.diagnostics().count(Count.REFUSED, 1);
            }
        }
        double sum = rows.stream().mapToDouble(Supply::share).sum();
        if (Math.abs(sum - 1) > SHARE_TOLERANCE && !context.faults().containsKey(key)) {
            context.withhold(
                    item,
                    new Refusal(
                            "shares",
                            rows.get(0).cell("share"),
                            Words.figure(rows.get(0).share()),
                            "The shares of '%s' sum to %s. Accepted: 1, or 100%%."
                                    .formatted(item.id(), Words.figure(sum))));
        }
        return true;
    }

    private List<Exchange> exchangesOf(String key, Node item, Supply row, List<UnitProcess> makers) throws Refusal {
        String from = Words.key(row.from());
        for (UnitProcess process : makers) {
            if (process.activityRows.key().equals(from)) {
                return List.of(
                        new Exchange(process.output(key).node, row.share(), routing(process, key), row, Basis.MIX));
            }
        }
        if (input.outputs().containsKey(from)
                && !context.faults().containsKey(from)
                && !catalogue.items().containsKey(from)) {
            throw new Refusal(
                    "not-a-maker",
                    row.cell("from"),
                    row.from(),
                    "This activity has no output of '%s' in the year that counts.".formatted(item.id()));
        }
        if (input.exchangeRows().containsKey(from)
                && catalogue.lookUp(row.from()).isEmpty()
                && !input.outputs().containsKey(from)) {
            throw new Refusal(
                    "not-a-maker",
                    row.cell("from"),
                    row.from(),
                    "This has rows, but nothing says what they are for. If they are totals, give it outputs of '%s'. If they are per unit, list it in the products table as an intermediate."
                            .formatted(item.id()));
        }
        Node source;
        try {
            source = catalogue.find(row.from(), row.cell("from"));
        } catch (Refusal refusal) {
            String hint = Spelling.hint(
                    row.from(),
                    makers.stream().map(process -> process.totals.id()).toList());
            throw hint.isEmpty()
                    ? refusal
                    : new Refusal(
                            "not-a-maker", row.cell("from"), row.from(), "No activity or dataset has this id." + hint);
        }
        double factor = source.measure()
                .per(item.measure())
                .orElseThrow(() -> new Refusal(
                        "unit-mismatch",
                        row.cell("from"),
                        row.from(),
                        source.measure().refusal(item.measure().unit(), row.from())));
        return catalogue.takenFor(source, row).stream()
                .map(taken -> new Exchange(
                        taken.node(),
                        row.share() * factor * taken.units(),
                        routingOfSource(
                                key,
                                taken.node() == source
                                        ? from
                                        : Words.key(taken.node().id())),
                        row,
                        Basis.MIX))
                .toList();
    }

    private StageRouting routingOfSource(String item, String source) {
        InputRow.Product product = input.products().get(item);
        if (product != null) {
            // Only a growing medium has anything beside its total to pass on: what it gives off in use.
            return input.products().containsKey(source)
                    ? StageRouting.SOURCE_OF_PRODUCT.and(
                            StageBucket.BESIDE, product.isIntermediate() ? StageBucket.BESIDE : StageBucket.USE)
                    : StageRouting.SOURCE_OF_PRODUCT;
        }
        return catalogue.items().containsKey(source) ? StageRouting.OWN_MAKER : StageRouting.SUPPLIED;
    }

    private void mix(String key, Node item, List<UnitProcess> makers) {
        double total = makers.stream()
                .mapToDouble(process -> process.output(key).amount)
                .sum();
        for (UnitProcess process : makers) {
            UnitProcess.Produced output = process.output(key);
            context.system()
                    .add(
                            item,
                            new Exchange(
                                    output.node,
                                    total > 0 ? output.amount / total : 1,
                                    routing(process, key),
                                    output.rows.get(0),
                                    Basis.MIX));
            // A maker whose amount is in doubt puts the whole mix in doubt.
            context.system().flag(item, output.node.flags());
        }
        if (makers.size() > 1
                && !makers.stream().allMatch(process -> new Ownership(input).isOwn(process.activityRows.key()))) {
            context.problemsIfUsed()
                    .add(
                            Problem.warning(
                                    "mixed-by-output",
                                    item.source(),
                                    item.id(),
                                    "Its makers (%s) were mixed by what they made, which may not be what you buy from each. Give their shares in the supply table."
                                            .formatted(Words.some(makers.stream()
                                                    .map(process -> process.totals.id())
                                                    .toList()))),
                            item);
        }
    }

    public StageRouting routing(UnitProcess process, String item) {
        if (new Ownership(input).isOwn(process.activityRows.key())) {
            return StageRouting.OWN_MAKER;
        }
        return input.products().containsKey(item) ? StageRouting.OUTSIDE_MAKER_OF_PRODUCT : StageRouting.OUTSIDE_MAKER;
    }

    /** An item's sources in the year that counts. */
    List<Supply> rowsOf(String item) {
        return chosen.getOrDefault(item, List.of());
    }
}
