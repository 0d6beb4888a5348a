package footprint.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.MemoryInput;
import footprint.app.pipeline.Pipeline;
import footprint.basics.problem.Problem;
import footprint.impact.solve.Result;
import footprint.impact.solve.StageImpact;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputData;
import footprint.input.rows.RowCounts;
import footprint.inventory.background.Background;
import footprint.inventory.index.LinkScope;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import footprint.output.history.Conditions;
import footprint.output.history.SnapshotWriter;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.platform.commons.support.ReflectionSupport;

/** No phase changes what it is given, and nobody can change what it returns. */
class ImmutabilityTest {
    private static MemoryInput withErrors() {
        return new MemoryInput()
                .climate("co2,kg,1")
                .file("products.csv", "product,unit", "box,kg", "crate,kg", "oil,kg", "meal,kg", "sound,kg")
                .file("outputs.csv", "activity,item,amount,unit", "press,oil,1,kg", "press,meal,2,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "box,nothing,1,kg",
                        "crates,co2,1,kg",
                        "crate,co2,many,kg",
                        "press,co2,1,kg",
                        "sound,co2,2,kg");
    }

    /** All of a calculation that a kept run holds, with its problems, row counts and stages. */
    private static List<Object> link(Pipeline pipeline, InputData data, Background background) {
        var linked = MemoryInput.Calculation.of(
                pipeline,
                pipeline.stratify(pipeline.allocate(ActivityLinker.link(
                        data,
                        background,
                        pipeline.standards(),
                        pipeline.settings().linking(),
                        LinkScope.WHOLE))));

        var all = new ArrayList<Object>(List.of(
                linked.diagnostics(),
                ByteBuffer.wrap(SnapshotWriter.shared(
                        linked.model().system(),
                        new Conditions(pipeline.method().edition(), "", "", Map.of())))));
        for (StudiedProduct product : linked.model().system().products()) {
            Result result = linked.solutions().calculate(product);
            all.addAll(List.of(
                    result.stages(),
                    result.flags(),
                    ByteBuffer.wrap(SnapshotWriter.products(List.of(new SnapshotWriter.Product(result, List.of()))))));
        }
        return all;
    }

    private static Diagnostics linkTwice(MemoryInput input) throws Exception {
        InputData data = input.data();
        Pipeline pipeline = input.pipeline();
        Background background = Background.of(data, pipeline.method());
        String before = data.toString();
        List<Object> first = link(pipeline, data, background);
        assertThat(link(pipeline, data, background)).hasSizeGreaterThan(2).isEqualTo(first);
        assertThat(data).hasToString(before);
        return (Diagnostics) first.get(0);
    }

    @Test
    void theSampleLinksTwiceAlike() throws Exception {
        assertThat(linkTwice(MemoryInput.sample()).rows()).isEqualTo(new RowCounts(502, 502, 0, 0));
    }

    @Test
    void inputWithErrorsLinksTwiceAlike() throws Exception {
        assertThat(linkTwice(withErrors()).problems())
                .extracting(Problem::code)
                .contains("unknown-item", "unknown-activity", "bad-number", "no-allocation");
    }

    @Test
    void theCollectionsOfInputModelAndSolutionRefuseChanges() throws Exception {
        for (MemoryInput input : List.of(MemoryInput.sample(), withErrors())) {
            InputData data = input.data();
            var calculation = MemoryInput.Calculation.of(
                    input.pipeline(), input.pipeline().model(data));
            var search = new Search();
            search.visit("input", data);
            search.visit("model", calculation.model());
            calculation
                    .model()
                    .system()
                    .products()
                    .forEach(product ->
                            search.visit("result", calculation.solutions().calculate(product)));
            assertThat(search.seen)
                    .hasAtLeastOneElementOfType(Exchange.class)
                    .hasAtLeastOneElementOfType(StageImpact.class);
            assertThat(search.changeable).isEmpty();
        }
    }

    /** Follows the public accessors of records, nodes and stage impacts, and tries to change each collection on the way. */
    private static final class Search {
        final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        final Set<String> changeable = new TreeSet<>();

        void visit(String place, Object value) {
            if (value == null || !seen.add(value)) {
                return;
            }
            if (value instanceof Map<?, ?> map) {
                new ArrayList<Object>(map.values()).forEach(member -> visit(place + " value", member));
                attempt(place, map.isEmpty(), map::clear);
            } else if (value instanceof Collection<?> collection) {
                new ArrayList<Object>(collection).forEach(member -> visit(place + " element", member));
                attempt(place, collection.isEmpty(), collection::clear);
            } else if (value instanceof Node node) {
                visit("Node.exchanges", node.exchanges());
                visit("Node.drivers", node.drivers());
                visit("Node.flags", node.flags());
            } else if (value instanceof StageImpact impact) {
                visit("StageImpact.links", impact.links());
            } else if (value instanceof Record
                    && Modifier.isPublic(value.getClass().getModifiers())) {
                for (var component : value.getClass().getRecordComponents()) {
                    visit(
                            value.getClass().getSimpleName() + "." + component.getName(),
                            ReflectionSupport.invokeMethod(component.getAccessor(), value));
                }
            }
        }

        private void attempt(String place, boolean isEmpty, Runnable change) {
            if (!isEmpty && !(Assertions.catchThrowable(change::run) instanceof UnsupportedOperationException)) {
                changeable.add(place);
            }
        }
    }

    @Test
    void aPhasesResultCannotBeTakenTwice() throws Exception {
        Pipeline pipeline = withErrors().pipeline();
        LinkedActivities linked = pipeline.link(withErrors().data());
        AllocatedActivities allocated = pipeline.allocate(linked);
        assertThatThrownBy(() -> pipeline.allocate(linked)).isInstanceOf(IllegalStateException.class);
        pipeline.stratify(allocated);
        assertThatThrownBy(() -> pipeline.stratify(allocated)).isInstanceOf(IllegalStateException.class);
    }
}
