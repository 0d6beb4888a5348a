package footprint.interpretation.contribution;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;

/**
 * What one unit of a consumer draws on through one exchange.
 *
 * @param amount in the target's unit
 * @param suppliers those of the target's buckets that the exchange passes on
 */
public record Draw(Node consumer, Exchange exchange, double amount, List<StageImpact> suppliers) {
    /** All that some buckets of one node draw on. */
    public static List<Draw> of(List<StageImpact> buckets) {
        var byExchange = new LinkedHashMap<Exchange, List<StageImpact.Link>>();
        buckets.forEach(impact -> impact.links()
                .forEach(link -> byExchange
                        .computeIfAbsent(link.exchange(), exchange -> new ArrayList<>(1))
                        .add(link)));
        return byExchange.entrySet().stream()
                .map(links -> {
                    // Identical rows give equal exchanges, whose links repeat each supplier.
                    List<StageImpact> suppliers = links.getValue().stream()
                            .map(StageImpact.Link::supplier)
                            .distinct()
                            .toList();
                    return new Draw(
                            buckets.get(0).node(),
                            links.getKey(),
                            links.getKey().amount() * links.getValue().size() / suppliers.size(),
                            suppliers);
                })
                .toList();
    }

    /** The buckets of a result that show in one stage. */
    public static List<StageImpact> bucketsOf(Result result, Stage stage) {
        return result.stageImpacts().stream()
                .filter(impact -> impact.bucket().stage() == stage)
                .toList();
    }

    /** The impacts of one unit of the target. */
    public Impacts factor() {
        return suppliers.stream().map(StageImpact::scores).reduce(Impacts::plus).orElseThrow();
    }

    /** Whether it only passes one unit on, as from an item to its only maker. A tree skips such a level. */
    public boolean isPassThrough() {
        Node.Kind kind = exchange.target().kind();
        return exchange.amount() == 1
                && (kind == Node.Kind.OUTPUT || kind == Node.Kind.RECIPE || consumer.kind() == Node.Kind.DELIVERED);
    }

    public static String nameOf(Node node) {
        return switch (node.kind()) {
            case TOTALS -> "totals of " + node.id();
            case OVERHEADS -> "overheads of " + node.id();
            case DATASET, FLOW -> node.name();
            default -> node.id();
        };
    }

    public Cell cell() {
        InputRow row = exchange.origin();
        return row == null ? consumer.source() : row.figureCell();
    }

    /** The rule behind its amount, with the share that it stands for; "" for a row's own figure. */
    public String rule() {
        if (exchange.target().kind() == Node.Kind.DELIVERED
                && exchange.origin() != null
                && exchange.origin().header().table().equals(Table.SALES)) {
            return "what is left of the quantity sold after its losses";
        }
        return exchange.basis() == null
                ? ""
                : exchange.basis()
                        + exchange.asShareOf(consumer)
                                .map(share -> ": " + share)
                                .orElse("");
    }
}
