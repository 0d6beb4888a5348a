package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Overlap;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;

/**
 * Holds what a growing medium gives off against its grower's own rows of emissions, flow by flow, so that nothing counts twice.
 *
 * @param effective gets the rows of the overlaps table that were consulted
 */
public record StatedUseOfMedia(
        LinkContext context, UseOfMedia media, Map<String, ActivityRows> rowsByActivity, Consumer<InputRow> effective) {
    /** How near a grower's own figure must be to count as a copy of the medium's. */
    private static final double SAME = 0.02;

    private static final Basis BASIS = Basis.rule("GMEFG 5.4.1", "stated by the grower instead");

    /** An amount of a flow that a row of inputs brings into one of its taker's buckets. */
    private record Brought(Exchange taking, StageBucket bucket, Node flow, double amount) {}

    public void settle(List<List<Node>> consumers) {
        if (media.isNeeded()) {
            consumers.stream().flatMap(List::stream).forEach(this::settle);
        }
    }

    private void settle(Node grower) {
        var brought = new ArrayList<Brought>();
        for (Exchange exchange : grower.exchanges()) {
            if (media.carries(exchange.target())) {
                exchange.routing().moves().stream()
                        .filter(move -> isUse(move.from()) && move.to().stage().isUpToGate())
                        .forEach(move -> follow(
                                exchange.target(),
                                move.from(),
                                exchange.amount(),
                                Set.of(),
                                (flow, amount) -> brought.add(new Brought(exchange, move.to(), flow, amount))));
            }
        }
        brought.stream()
                .collect(Collectors.groupingBy(each -> each.flow.name(), TreeMap::new, Collectors.toList()))
                .forEach((flow, parts) -> settle(grower, flow, parts));
    }

    private static boolean isUse(StageBucket bucket) {
        return bucket == StageBucket.BESIDE || bucket == StageBucket.USE;
    }

    private void follow(Node item, StageBucket bucket, double amount, Set<Node> above, ObjDoubleConsumer<Node> found) {
        var path = new HashSet<>(above);
        if (!path.add(item)) {
            return;
        }
        for (Exchange exchange : item.exchanges()) {
            List<StageBucket> sources = exchange.routing().moves().stream()
                    .filter(move -> move.to() == bucket)
                    .map(StageRouting.Move::from)
                    .toList();
            if (exchange.target().kind() == Node.Kind.FLOW && !sources.isEmpty()) {
                found.accept(exchange.target(), amount * exchange.amount());
            } else if (media.carries(exchange.target())) {
                sources.stream()
                        .filter(StatedUseOfMedia::isUse)
                        .forEach(source -> follow(exchange.target(), source, amount * exchange.amount(), path, found));
            }
        }
    }

    private void settle(Node grower, String flow, List<Brought> parts) {
        double stated = 0;
        ExchangeRow first = null;
        for (Exchange exchange : grower.exchanges()) {
            if (exchange.origin() instanceof ExchangeRow row
                    && row.isEmission()
                    && row.stage().isUpToGate()
                    && exchange.target().name().equals(flow)) {
                stated += exchange.amount();
                first = first == null ? row : first;
            }
        }
        if (first == null) {
            return;
        }
        Overlap answer = Overlap.about(
                first, requireNonNull(rowsByActivity.get(Words.key(first.id()))).ruleRows());
        boolean isCopy =
                Math.abs(stated / parts.stream().mapToDouble(Brought::amount).sum() - 1) <= SAME;
        if (answer != null) {
            effective.accept(answer);
        } else if (!isCopy) {
            context.problems()
                    .warn(
                            "counted-twice",
                            first.subjectCell(),
                            first.subject(),
                            "The growing medium of '%s' gives off this emission too, and both were counted. %s"
                                    .formatted(first.id(), Overlap.ADVICE));
        }
        if (answer == null ? isCopy : answer.replaces()) {
            parts.forEach(part -> context.system()
                    .add(
                            grower,
                            new Exchange(
                                    part.flow,
                                    -part.amount,
                                    StageRouting.into(part.bucket),
                                    part.taking.origin(),
                                    BASIS)));
        }
    }
}
