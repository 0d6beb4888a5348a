package footprint.inventory.checks;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.Ownership;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Refuses distribution, use and end of life for a product whose standard ends at the gate, in its own rows and its
 * makers'. A maker declared to be outside the organisation is exempt, since its distribution is the delivery to us.
 */
public record CradleToGateCheck(LinkContext context, SupplierIndex suppliers, Ownership ownership) {
    public void check(InputRow.Product product, Node item) {
        String key = Words.key(product.id());
        Stream.concat(
                        Stream.of(item),
                        suppliers.makersOf(key).stream()
                                .filter(process -> !ownership.isSaidToBeOutside(process.activityRows.key()))
                                .flatMap(process -> Stream.of(process.totals, process.output(key).node)))
                .flatMap(node -> node.exchanges().stream())
                .filter(exchange -> exchange.routing().moves().stream()
                        .anyMatch(move ->
                                move.from() == StageBucket.SUPPLIED && move.to().compareTo(StageBucket.SUPPLIED) > 0))
                .map(Exchange::origin)
                .filter(Objects::nonNull)
                .forEach(row -> context.withhold(
                        item,
                        new Refusal(
                                "excluded-stage",
                                row.cell("stage"),
                                row.id(),
                                "Under the rules %s, '%s' ends at the gate, so it may have no distribution, use or end of life."
                                        .formatted(product.standard().label(), product.id()))));
    }
}
