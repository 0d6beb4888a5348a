package footprint.link;

import footprint.ledger.Entry;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.network.Slot;
import footprint.problem.Problems;
import footprint.problem.Refusal;
import footprint.problem.Words;
import java.util.Objects;
import java.util.stream.Stream;

/** Some standards allow a product no line after the gate, of its own or of its makers. A maker who is said to be outside delivers to us. */
record Gate(Chain chain, Owners owners, Problems problems) {
    void check(Entry.Product product, Node item) {
        String key = Words.key(product.id());
        Stream.concat(
                        Stream.of(item),
                        chain.makersOf(key).stream()
                                .filter(plant -> !owners.isSaidToBeOutside(plant.book.key()))
                                .flatMap(plant -> Stream.of(plant.totals, plant.output(key).node)))
                .flatMap(node -> node.lines().stream())
                .filter(line -> line.booking().moves().stream()
                        .anyMatch(move ->
                                move.from() == Slot.SUPPLIED && move.to().compareTo(Slot.SUPPLIED) > 0))
                .map(Line::origin)
                .filter(Objects::nonNull)
                .forEach(row -> item.flag(Caveat.report(
                        new Refusal(
                                "excluded-stage",
                                row.cell("stage"),
                                row.id(),
                                "Under the rules %s, '%s' ends at the gate, so it may have no distribution, use or end of life."
                                        .formatted(Words.label(product.rules()), product.id())),
                        problems)));
    }
}
