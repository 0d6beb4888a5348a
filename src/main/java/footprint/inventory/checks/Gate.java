package footprint.inventory.checks;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.inventory.activity.Chain;
import footprint.inventory.index.Owners;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.inventory.system.Slot;
import java.util.Objects;
import java.util.stream.Stream;

/** Some standards allow a product no line after the gate, of its own or of its makers. A maker who is said to be outside delivers to us. */
public record Gate(Chain chain, Owners owners, Problems problems) {
    public void check(Entry.Product product, Node item) {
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
