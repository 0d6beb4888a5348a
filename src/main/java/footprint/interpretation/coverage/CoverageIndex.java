package footprint.interpretation.coverage;

import footprint.basics.finding.Coverage;
import footprint.input.rows.StandardId;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.api.Coverages;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out how much of each product has its inbound transport and its end of life. Any thread may use it. */
public final class CoverageIndex {
    private final InventoryModel model;
    private final @Nullable CoverageIndex shared;
    private final Map<StandardId, Sums> sums = new ConcurrentHashMap<>();

    private record Sums(ForegroundSum inbound, ForegroundSum materials, ForegroundSum packaging) {}

    public CoverageIndex(InventoryModel model) {
        this(model, null);
    }

    /** For the model as some leaf products see it, given the index of the shared system. */
    public CoverageIndex(InventoryModel model, @Nullable CoverageIndex shared) {
        this.model = model;
        this.shared = shared;
    }

    private Sums sumsOf(StandardId standard) {
        Sums known = sums.get(standard);
        return known != null
                ? known
                : sums.computeIfAbsent(standard, key -> {
                    if (shared != null) {
                        Sums all = shared.sumsOf(standard);
                        return new Sums(
                                all.inbound.with(new InboundTransport(model.haulage(), standard)),
                                all.materials,
                                all.packaging);
                    }
                    List<Set<Node>> suppliersFirst = ForegroundSum.order(model.system());
                    var end = new EndOfLife(model.datasets(), model.haulage().noGoods(), standard);
                    var materials = new ForegroundSum(suppliersFirst, end);
                    return new Sums(
                            new ForegroundSum(suppliersFirst, new InboundTransport(model.haulage(), standard)),
                            materials,
                            new ForegroundSum(suppliersFirst, end.ofPackaging(materials)));
                });
    }

    /** The largest items are named only for a product that is listed in full. */
    public Coverages of(StudiedProduct studied, boolean named) {
        Function<Function<Sums, ForegroundSum>, Coverage> covered =
                which -> which.apply(sumsOf(studied.product().standard()))
                        .of(studied.item(), named)
                        .times(studied.product().referenceAmount());
        return new Coverages() {
            @Override
            public Coverage inbound() {
                return covered.apply(Sums::inbound);
            }

            @Override
            public Coverage materials() {
                return covered.apply(Sums::materials);
            }

            @Override
            public Coverage packaging() {
                return covered.apply(Sums::packaging);
            }
        };
    }
}
