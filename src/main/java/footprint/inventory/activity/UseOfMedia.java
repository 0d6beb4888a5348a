package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Emission;
import footprint.standards.api.Standard;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Lets what a growing medium gives off in use go with it. Beside the medium's own total it is only shown. It counts in
 * the use stage of a bag for consumers, and with the crop of a grower (GMEFG 5.4.1).
 */
public final class UseOfMedia {
    /** How near a grower's own figure must be to count as the same emission. */
    private static final double SAME = 0.02;

    private final InputData input;
    private final Predicate<InputRow.Product> passesOn;

    /** The keys of the media, and of the components and supplies that only hand one on. */
    private final Set<String> carriers = new HashSet<>();

    public UseOfMedia(InputData input, Catalogue catalogue, StandardsInUse standards) {
        this.input = input;
        passesOn = product -> standards.of(product.standard()).passesOnUse();
        if (standards.all().stream().noneMatch(Standard::passesOnUse)) {
            return;
        }
        input.products().forEach((key, product) -> {
            if (product.isIntermediate() && passesOn.test(product)) {
                carriers.add(key);
            }
        });
        List<String> between = catalogue.items().keySet().stream()
                .filter(key -> !input.products().containsKey(key))
                .toList();
        for (int known = 0; known < carriers.size(); ) {
            known = carriers.size();
            carriers.addAll(between.stream()
                    .filter(key -> Stream.concat(
                                    input.supply().getOrDefault(key, List.of()).stream()
                                            .map(InputRow.Supply::from),
                                    input.exchangeRows().getOrDefault(key, List.of()).stream()
                                            .map(ExchangeRow::subject))
                            .anyMatch(name -> carriers.contains(Words.key(catalogue.idOf(name)))))
                    .toList());
        }
    }

    public boolean isNeeded() {
        return !carriers.isEmpty();
    }

    /** The usual routing of a row, with the medium's use added if the row takes one. The amount is in the target's unit. */
    StageRouting route(StageRouting usual, ActivityRows taker, ExchangeRow row, Node target, double amount) {
        if (carriers.isEmpty()
                || target.kind() != Node.Kind.ITEM
                || !carriers.contains(Words.key(target.id()))
                || statesIt(taker, target, amount)) {
            return usual;
        }
        List<InputRow.Product> made = Stream.concat(
                        Stream.of(taker.key()), taker.outputs().stream().map(output -> Words.key(output.item())))
                .map(input.products()::get)
                .filter(Objects::nonNull)
                .toList();
        boolean forConsumers = !made.isEmpty() && made.stream().noneMatch(InputRow.Product::isIntermediate);
        boolean handsOn =
                made.isEmpty() ? carriers.contains(taker.key()) : made.stream().allMatch(passesOn);
        StageBucket bucket;
        if (row.attributes().fate() == InputRow.Fate.WASTE || !row.stage().isUpToGate()) {
            bucket = StageBucket.of(row.stage());
        } else if (handsOn || row.attributes().fate() == InputRow.Fate.RESOLD) {
            bucket = forConsumers ? StageBucket.USE : StageBucket.BESIDE;
        } else {
            bucket = StageBucket.MANUFACTURING;
        }
        return usual.and(StageBucket.BESIDE, bucket);
    }

    /** A grower who has copied the medium's carbon dioxide into an emissions row has counted its use already. */
    private static boolean statesIt(ActivityRows taker, Node medium, double amount) {
        double carbonDioxide = amount
                * medium.exchanges().stream()
                        .filter(exchange -> exchange.target().kind() == Node.Kind.FLOW
                                && exchange.target().name().startsWith(Emission.FOSSIL_CO2.flow())
                                && exchange.routing().moves().stream()
                                        .anyMatch(move -> move.to() == StageBucket.BESIDE))
                        .mapToDouble(Exchange::amount)
                        .sum();
        return taker.exchangeRows().stream()
                .anyMatch(row -> row.isEmission()
                        && Words.key(row.subject()).equals(Emission.FOSSIL_CO2.flow())
                        && Math.abs(row.amount() * row.attributes().unit().size() / carbonDioxide - 1) <= SAME);
    }
}
