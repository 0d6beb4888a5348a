package footprint.inventory.activity;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.PassThrough;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageBucket;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Standard;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets what a growing medium gives off in use go with it. Beside the medium's own total it is only shown. It counts in
 * the use stage of a bag for consumers, and with the crop of a grower (GMEFG 5.4.1).
 */
public final class UseOfMedia {

    private final InputData input;
    private final Predicate<InputRow.Product> passesOn;

    /** The keys of the media, and of the components and supplies that only hand one on. */
    private final Set<String> carriers = new HashSet<>();

    /** The carriers that hold the use of a medium for consumers, which stands in its use stage. */
    private final Set<String> inUseStage = new HashSet<>();

    /** That of the shared system, if this one is for leaf products. */
    private final @Nullable UseOfMedia shared;

    public UseOfMedia(InputData input, Catalogue catalogue, StandardsInUse standards) {
        this(input, standards, null);
        if (standards.all().stream().anyMatch(Standard::passesOnUse)) {
            add(catalogue.items().keySet(), catalogue);
        }
    }

    /** Leaf products are added to this one as they are linked. */
    public UseOfMedia(InputData input, StandardsInUse standards, @Nullable UseOfMedia shared) {
        this.input = input;
        this.shared = shared;
        passesOn = product -> standards.of(product.standard()).passesOnUse();
    }

    /** Finds out which of these items are media, or hand one on. */
    public void add(Set<String> items, Catalogue catalogue) {
        for (String key : items) {
            InputRow.Product product = input.products().get(key);
            if (product != null && passesOn.test(product)) {
                carriers.add(key);
                if (!product.isIntermediate()) {
                    inUseStage.add(key);
                }
            }
        }
        List<String> between = !isNeeded()
                ? List.of()
                : items.stream()
                        .filter(key -> onlyHandsOn(key, catalogue.item(key)))
                        .toList();
        spread(carriers, this::isCarrier, between, catalogue);
        spread(inUseStage, this::isInUseStage, between, catalogue);
    }

    private boolean isCarrier(String key) {
        return carriers.contains(key) || shared != null && shared.isCarrier(key);
    }

    private boolean isInUseStage(String key) {
        return inUseStage.contains(key) || shared != null && shared.isInUseStage(key);
    }

    /** A component or supplied item does. So does an intermediate that is the medium under another name, perhaps moved or packed. */
    private boolean onlyHandsOn(String key, Node item) {
        InputRow.Product product = input.products().get(key);
        List<ExchangeRow> rows = input.exchangeRows().getOrDefault(key, List.of());
        return product == null
                || product.isIntermediate()
                        && (input.supply().containsKey(key)
                                || (rows.size() == 1 || item.measure().unit().dimension() == Dimension.VOLUME)
                                        && PassThrough.inputOf(item, rows).isPresent());
    }

    private void spread(Set<String> keys, Predicate<String> isKnown, List<String> between, Catalogue catalogue) {
        for (int known = -1; known < keys.size(); ) {
            known = keys.size();
            keys.addAll(between.stream()
                    .filter(key -> Stream.concat(
                                    input.supply().getOrDefault(key, List.of()).stream()
                                            .map(InputRow.Supply::from),
                                    input.exchangeRows().getOrDefault(key, List.of()).stream()
                                            .map(ExchangeRow::subject))
                            .anyMatch(name -> isKnown.test(Words.key(catalogue.idOf(name)))))
                    .toList());
        }
    }

    boolean carries(Node node) {
        return node.kind() == Node.Kind.ITEM && isCarrier(Words.key(node.id()));
    }

    public boolean isNeeded() {
        return !carriers.isEmpty() || shared != null && shared.isNeeded();
    }

    /** The usual routing of a row, with the medium's use added if the row takes one.  */
    public StageRouting route(
            StageRouting usual, ActivityRows taker, Stage stage, InputRow.@Nullable Fate fate, Node target) {
        if (!isNeeded() || !carries(target)) {
            return usual;
        }
        List<InputRow.Product> made = Stream.concat(
                        Stream.of(taker.key()), taker.outputs().stream().map(output -> Words.key(output.item())))
                .map(input.products()::get)
                .filter(Objects::nonNull)
                .toList();
        boolean forConsumers = !made.isEmpty() && made.stream().noneMatch(InputRow.Product::isIntermediate);
        boolean handsOn =
                isCarrier(taker.key()) || !made.isEmpty() && made.stream().allMatch(passesOn);
        StageBucket bucket;
        if (fate == InputRow.Fate.WASTE || !stage.isUpToGate()) {
            bucket = StageBucket.of(stage);
        } else if (handsOn || fate == InputRow.Fate.RESOLD) {
            bucket = forConsumers ? StageBucket.USE : StageBucket.BESIDE;
        } else {
            bucket = StageBucket.MANUFACTURING;
        }
        StageRouting routing = usual.and(StageBucket.BESIDE, bucket);
        // Resold goods bring their use stage anyway.
        return isInUseStage(Words.key(target.id())) && fate != InputRow.Fate.RESOLD
                ? routing.and(StageBucket.USE, bucket)
                : routing;
    }
}
