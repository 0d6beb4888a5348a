package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.input.rows.StandardId;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Overlap;
import footprint.standards.api.RuleRow;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

    private static final Set<Node.Kind> MAKERS = Set.of(Node.Kind.RECIPE, Node.Kind.OUTPUT, Node.Kind.TOTALS);

    /** An amount of a flow that a medium brings into a bucket of its taker. */
    private record Brought(Node taker, StageBucket bucket, Node flow, double amount) {}

    /** A row of emissions, with its amount for one unit of the item. */
    private record Stated(ExchangeRow row, double amount) {}

    /** An item's own rows and its makers' are one account, wherever the medium and the emission are booked. */
    public void settle(Map<String, Node> items, StandardsInUse standards, List<List<Node>> consumers) {
        if (!media.isNeeded()) {
            return;
        }
        var replaced = new LinkedHashMap<List<Node>, List<Exchange>>();
        items.forEach((key, item) -> {
            var levels = new LinkedHashMap<Node, Double>();
            addWithMakers(item, 1, standards.ofId(key).id(), levels);
            settle(levels, replaced);
        });
        consumers.stream()
                .flatMap(List::stream)
                .filter(node -> node.kind() == Node.Kind.OVERHEADS)
                .forEach(site -> settle(Map.of(site, 1.0), replaced));
        replaced.forEach((takerAndFlow, exchanges) ->
                exchanges.forEach(exchange -> context.system().add(takerAndFlow.get(0), exchange)));
    }

    private static void addWithMakers(Node node, double level, StandardId standard, Map<Node, Double> levels) {
        levels.merge(node, level, Double::sum);
        for (Exchange exchange : node.exchanges()) {
            if (MAKERS.contains(exchange.target().kind()) && exchange.holdsFor(standard)) {
                addWithMakers(exchange.target(), level * exchange.amount(), standard, levels);
            }
        }
    }

    /** A maker's totals serve several items, so what replaces its flows is collected by taker and flow, and added once. */
    private void settle(Map<Node, Double> levels, Map<List<Node>, List<Exchange>> replaced) {
        var brought = new ArrayList<Brought>();
        for (Node taker : levels.keySet()) {
            for (Exchange exchange : taker.exchanges()) {
                if (media.carries(exchange.target())) {
                    exchange.routing().moves().stream()
                            .filter(move -> isUse(move.from()) && move.to() != StageBucket.BESIDE)
                            .forEach(move -> follow(
                                    exchange.target(),
                                    move.from(),
                                    exchange.amount(),
                                    Set.of(),
                                    (flow, amount) -> brought.add(new Brought(taker, move.to(), flow, amount))));
                }
            }
        }
        brought.stream()
                .collect(Collectors.groupingBy(each -> each.flow.name(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(parts -> replacing(levels, parts).ifPresent(row -> replaced.putAll(takenBack(parts, row))));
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
            // A leaf product is settled after the shared nodes, which by then have what is taken back.
            if (exchange.target().kind() == Node.Kind.FLOW && !sources.isEmpty() && exchange.basis() != BASIS) {
                found.accept(exchange.target(), amount * exchange.amount());
            } else if (media.carries(exchange.target())) {
                sources.stream()
                        .filter(StatedUseOfMedia::isUse)
                        .forEach(source -> follow(exchange.target(), source, amount * exchange.amount(), path, found));
            }
        }
    }

    /** The row that stands in for one flow of the medium, if any does. Warns of one that may. */
    private Optional<ExchangeRow> replacing(Map<Node, Double> levels, List<Brought> parts) {
        var stated = new ArrayList<Stated>();
        boolean alsoModelled = false;
        for (Map.Entry<Node, Double> level : levels.entrySet()) {
            for (Exchange exchange : level.getKey().exchanges()) {
                if (exchange.target().kind() == Node.Kind.FLOW
                        && exchange.target().name().equals(parts.get(0).flow.name())) {
                    alsoModelled |= exchange.origin() instanceof RuleRow;
                    if (exchange.origin() instanceof ExchangeRow row) {
                        stated.add(new Stated(row, level.getValue() * exchange.amount()));
                    }
                }
            }
        }
        double modelled = parts.stream()
                .mapToDouble(part -> requireNonNull(levels.get(part.taker)) * part.amount)
                .sum();
        Optional<ExchangeRow> copy = Stream.concat(
                        Stream.<List<Stated>>of(stated),
                        Stage.LIFE_CYCLE.stream()
                                .map(stage -> stated.stream()
                                        .filter(each -> each.row.stage() == stage)
                                        .toList()))
                .filter(rows ->
                        Math.abs(rows.stream().mapToDouble(Stated::amount).sum() / modelled - 1) <= SAME)
                .findFirst()
                .map(rows -> rows.get(0).row);
        // A factory's own exhaust has nothing to do with what its product gives off at the user's.
        boolean atGrower = parts.stream().anyMatch(part -> part.bucket.stage().isUpToGate());
        ExchangeRow row = copy.or(() -> stated.stream()
                        .map(Stated::row)
                        .filter(each -> atGrower || !each.stage().isUpToGate())
                        .findFirst())
                .orElse(null);
        if (row == null) {
            return Optional.empty();
        }
        Overlap answer = Overlap.about(
                row, requireNonNull(rowsByActivity.get(Words.key(row.id()))).ruleRows());
        if (answer == null) {
            if (copy.isEmpty()) {
                context.problems()
                        .warn(
                                "counted-twice",
                                row.subjectCell(),
                                row.subject(),
                                "The growing medium of '%s' gives off this emission too, and both were counted. %s"
                                        .formatted(row.id(), Overlap.ADVICE));
            }
            return copy;
        }
        effective.accept(answer);
        // Beside a table that models the same flow, "adds" answers the warning about that table.
        return Optional.of(row).filter(each -> answer.replaces()).or(alsoModelled ? () -> copy : Optional::empty);
    }

    private static Map<List<Node>, List<Exchange>> takenBack(List<Brought> parts, ExchangeRow stated) {
        var exchanges = new LinkedHashMap<List<Node>, List<Exchange>>();
        parts.forEach(part -> exchanges
                .computeIfAbsent(List.of(part.taker, part.flow), key -> new ArrayList<>())
                .add(new Exchange(part.flow, -part.amount, StageRouting.into(part.bucket), stated, BASIS)));
        return exchanges;
    }
}
