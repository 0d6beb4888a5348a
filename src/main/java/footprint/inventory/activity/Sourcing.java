package footprint.inventory.activity;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.Entry;
import footprint.input.rows.Entry.Source;
import footprint.input.rows.Ledger;
import footprint.input.rows.Tally.Count;
import footprint.inventory.background.Background;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Linking;
import footprint.inventory.index.Owners;
import footprint.inventory.index.Repeats;
import footprint.inventory.index.Years;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each item its sources: by the supply table, or else by what its makers made. */
public final class Sourcing {
    private static final double SHARE_TOLERANCE = 1e-6;

    private final Ledger ledger;
    private final Catalogue catalogue;
    private final Background background;
    private final Problems problems;
    private final Map<Problem, Node> ifUsed;
    private final Map<String, List<Source>> chosen = new HashMap<>();

    /** Adds the items that only the supply table knows, in the unit of their first dataset. */
    public Sourcing(Linking linking, Background background, int upTo) {
        ifUsed = linking.ifUsed();
        ledger = linking.ledger();
        catalogue = linking.catalogue();
        problems = linking.problems();
        this.background = background;
        ledger.supply.forEach((item, rows) -> {
            var years = Years.latest(rows.stream().mapToInt(Source::year), 1, upTo);
            List<Source> current =
                    rows.stream().filter(row -> years.include(row.year())).toList();
            ledger.tally.add(Count.SKIPPED, rows.size() - current.size());
            chosen.put(item, current);
            catalogue.items.computeIfAbsent(
                    item,
                    key -> new Node(
                            Node.Kind.ITEM,
                            rows.get(0).id(),
                            rows.get(0).idCell(),
                            datasetsOf(key).findFirst().map(Node::measure).orElse(new Measure(Unit.UNKNOWN, null))));
        });
    }

    private Stream<Node> datasetsOf(String item) {
        return chosen.getOrDefault(item, List.of()).stream()
                .map(row -> Words.key(row.from()))
                .sorted()
                .flatMap(key -> Stream.concat(
                        Stream.ofNullable(catalogue.materials.get(key)),
                        Stream.concat(background.withId(key).stream(), background.withName(key).stream())
                                .map(Background.Dataset::node)));
    }

    /** The units in which an item's sources count it. */
    public Set<Unit> unitsOf(String item, List<Plant> makers) {
        return Stream.concat(
                        datasetsOf(item).map(Node::measure),
                        makers.stream()
                                .flatMap(plant -> plant.output(item).rows.stream())
                                .map(Entry.Output::measure))
                .map(Measure::unit)
                .collect(Collectors.toSet());
    }

    /** Returns whether the item has any source. */
    public boolean link(String key, Node item, List<Plant> makers) {
        List<Source> rows = chosen.getOrDefault(key, List.of());
        if (rows.isEmpty()) {
            mix(key, item, makers);
            return !makers.isEmpty();
        }
        var repeats = new Repeats();
        for (Source row : rows) {
            try {
                repeats.check(row, "from", row.from(), Words.key(row.from()), row.year());
                if (!row.from().isEmpty()) {
                    item.add(lineOf(key, item, row, makers));
                }
                ledger.tally.add(
                        row.from().isEmpty() || !(row.share() >= 0 && row.share() <= 1) ? Count.REFUSED : Count.USED,
                        1);
            } catch (Refusal refusal) {
                item.flag(Caveat.report(refusal, problems));
                ledger.tally.add(Count.REFUSED, 1);
            }
        }
        double sum = rows.stream().mapToDouble(Source::share).sum();
        if (Math.abs(sum - 1) > SHARE_TOLERANCE && !ledger.spoilt.containsKey(key)) {
            item.flag(Caveat.report(
                    new Refusal(
                            "shares",
                            rows.get(0).cell("share"),
                            Words.figure(rows.get(0).share()),
                            "The shares of '%s' sum to %s. Accepted: 1, or 100%%."
                                    .formatted(item.id(), Words.figure(sum))),
                    problems));
        }
        return true;
    }

    private Line lineOf(String key, Node item, Source row, List<Plant> makers) throws Refusal {
        String from = Words.key(row.from());
        for (Plant plant : makers) {
            if (plant.book.key().equals(from)) {
                return new Line(plant.output(key).node, row.share(), booking(plant, key), row, Basis.MIX);
            }
        }
        if (ledger.outputs.containsKey(from)
                && !ledger.spoilt.containsKey(from)
                && !catalogue.items.containsKey(from)) {
            throw new Refusal(
                    "not-a-maker",
                    row.cell("from"),
                    row.from(),
                    "This activity has no output of '%s' in the year that counts.".formatted(item.id()));
        }
        Node source;
        try {
            source = catalogue.find(row.from(), row.cell("from"));
        } catch (Refusal refusal) {
            String hint = Spelling.hint(
                    row.from(), makers.stream().map(plant -> plant.totals.id()).toList());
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
        Booking booking = ledger.products.containsKey(key)
                ? Booking.SOURCE_OF_PRODUCT
                : catalogue.items.containsKey(from) ? Booking.OWN_MAKER : Booking.SUPPLIED;
        return new Line(source, row.share() * factor, booking, row, Basis.MIX);
    }

    private void mix(String key, Node item, List<Plant> makers) {
        double total =
                makers.stream().mapToDouble(plant -> plant.output(key).amount).sum();
        for (Plant plant : makers) {
            Plant.Made output = plant.output(key);
            item.add(new Line(
                    output.node,
                    total > 0 ? output.amount / total : 1,
                    booking(plant, key),
                    output.rows.get(0),
                    Basis.MIX));
            // A maker whose amount is in doubt puts the whole mix in doubt.
            item.flag(output.node.caveat());
        }
        if (makers.size() > 1 && !makers.stream().allMatch(plant -> new Owners(ledger).isOwn(plant.book.key()))) {
            ifUsed.put(
                    Problem.warning(
                            "mixed-by-output",
                            item.source(),
                            item.id(),
                            "Its makers (%s) were mixed by what they made, which may not be what you buy from each. Give their shares in the supply table."
                                    .formatted(Words.some(makers.stream()
                                            .map(plant -> plant.totals.id())
                                            .toList()))),
                    item);
        }
    }

    public Booking booking(Plant plant, String item) {
        if (new Owners(ledger).isOwn(plant.book.key())) {
            return Booking.OWN_MAKER;
        }
        return ledger.products.containsKey(item) ? Booking.OUTSIDE_MAKER_OF_PRODUCT : Booking.OUTSIDE_MAKER;
    }
}
