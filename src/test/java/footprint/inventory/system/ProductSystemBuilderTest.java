package footprint.inventory.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Impacts;
import footprint.basics.problem.Cell;
import footprint.basics.unit.Measure;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProductSystemBuilderTest {
    private static final Cell PLACE = Cell.wholeFile("inputs.csv");
    private final ProductSystemBuilder builder = new ProductSystemBuilder();
    private final Node node = builder.node(Node.Kind.ITEM, "box", PLACE, Measure.KILOGRAM);

    private void expectRefusals(ProductSystemBuilder by) {
        var exchange = new Exchange(node, 1, StageRouting.SUPPLIED, null);
        assertThat(List.<Runnable>of(
                        () -> by.add(node, exchange),
                        () -> by.addShare(node, exchange),
                        () -> by.addDriver(node, new Driver("price", PLACE, 1)),
                        () -> by.score(node, Impacts.ZERO, null),
                        () -> by.describe(node, DatasetQuality.UNKNOWN),
                        () -> by.operate(node, Node.Operator.OWN),
                        () -> by.setSoleInput(node, node),
                        () -> by.endAtCustomer(node),
                        () -> by.flag(node, DataFlags.ILLUSTRATIVE),
                        () -> by.packSoon(node),
                        () -> by.buildLeaves(List.of(node))))
                .allSatisfy(change -> assertThatThrownBy(change::run).isInstanceOf(IllegalStateException.class));
        assertThat(node.exchanges()).isEmpty();
        assertThat(node.flags()).isEqualTo(DataFlags.NONE);
    }

    @Test
    void aFinishedBuilderRefusesEveryChange() {
        builder.build(List.of(), List.of(node), List.of());
        builder.finish();
        expectRefusals(builder);
        assertThatThrownBy(() -> builder.node(Node.Kind.ITEM, "lid", PLACE, Measure.KILOGRAM))
                .isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> builder.build(List.of(), List.of(), List.of()))
                .isInstanceOf(IllegalStateException.class);
    }

    @Test
    void anotherBuilderCannotChangeANode() {
        var other = new ProductSystemBuilder();
        other.node(Node.Kind.ITEM, "box", PLACE, Measure.KILOGRAM);
        expectRefusals(other);
    }
}
