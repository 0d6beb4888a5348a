package footprint.impact.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.input.rows.StandardId;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.Node;
import footprint.inventory.system.StudiedProduct;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolvingTest {
    private final MemoryInput input =
            new MemoryInput().climate("co2,kg,1").file("products.csv", "product,unit", "a,kg", "b,kg", "c,kg");

    private MemoryInput.Calculation solve(String... rows) throws Exception {
        return input.file("inputs.csv", "activity,item,amount,unit", String.join("\n", rows))
                .calculate();
    }

    /** With a = 1 + x b and b = 0.1 + y a, a is (1 + 0.1 x) / (1 - x y). The product c takes 2 of a. */
    private MemoryInput.Calculation loop(double x, double y) throws Exception {
        return solve("a,co2,1,kg", "a,b," + x + ",kg", "b,co2,0.1,kg", "b,a," + y + ",kg", "c,a,2,kg");
    }

    private static int numberOf(Node consumer, String target) {
        return consumer.exchangeNumber(consumer.exchanges().stream()
                .map(exchange -> exchange.target().id())
                .toList()
                .indexOf(target));
    }

    private static double climate(Solution solution, StudiedProduct product) {
        return solution.calculate(product).total().get(Indicator.CLIMATE_CHANGE);
    }

    @Test
    void aChainMultipliesItsAmounts() throws Exception {
        var solved = solve("a,b,2,kg", "a,co2,1,kg", "b,c,3,kg", "b,co2,0.5,kg", "c,co2,4,kg");
        solved.expectClimate("b", 0.5 + 3 * 4);
        solved.expectClimate("a", 1 + 2 * 12.5);
    }

    @ParameterizedTest
    @CsvSource({"0.4,0.05", "3,0.3", "0.999,1"})
    void aLoopEqualsItsClosedForm(double x, double y) throws Exception {
        var solved = loop(x, y);
        double a = (1 + 0.1 * x) / (1 - x * y);
        solved.expectClimate("a", a);
        solved.expectClimate("b", 0.1 + y * a);
        solved.expectClimate("c", 2 * a);
    }

    @ParameterizedTest
    @CsvSource({"2,0.5", "2,0.6"})
    void aLoopThatTakesAllItMakesWithholdsWhatDrawsOnIt(double x, double y) throws Exception {
        var solved = loop(x, y);
        assertThat(solved.problems()).containsExactly("error impossible-loop inputs.csv C3");
        assertThat(List.of("a", "b", "c"))
                .allMatch(id -> solved.result(id).isWithheld()
                        && solved.result(id).total().equals(Impacts.UNKNOWN));
    }

    @Test
    void onePlanIsSolvedWithOtherAmountsAndThenAsBefore() throws Exception {
        var solved = loop(0.4, 0.05);
        SolvePlan plan = SolvePlan.of(solved.model().system(), StandardId.PEF, SolvePlan.UNCUT);
        StudiedProduct c = solved.product("c");
        int inLoop = numberOf(solved.product("a").node(), "b");
        Solution stated = plan.solve(Amounts.STATED);
        Solution other = plan.solve(Amounts.replacing(Map.of(inLoop, 10.0, numberOf(c.node(), "a"), 3.0)));
        assertThat(climate(other, c)).isCloseTo(3 * (1 + 1) / (1 - 0.5), within(1e-9));
        assertThat(MemoryInput.describe(
                        plan.solve(Amounts.replacing(Map.of(inLoop, 20.0))).problems()))
                .containsExactly("error impossible-loop inputs.csv C3");
        assertThat(List.of(stated, plan.solve(Amounts.STATED)))
                .allSatisfy(solution -> assertThat(climate(solution, c)).isCloseTo(2 * 1.04 / 0.98, within(1e-9)));
    }

    @Test
    void everyExchangeHasANumberOfItsOwn() throws Exception {
        assertThat(loop(0.4, 0.05)
                        .model()
                        .system()
                        .nodes()
                        .distinct()
                        .flatMap(node ->
                                IntStream.range(0, node.exchanges().size()).mapToObj(node::exchangeNumber)))
                .containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void anUnknownCategoryStaysUnknownThroughALoopAndAChain() throws Exception {
        input.file("background/datasets.csv", "dataset,unit,climate_change", "co2,kg,1");
        var solved = loop(0.4, 0.05);
        solved.expectClimate("c", 2 * 1.04 / 0.98);
        assertThat(solved.result("c").total().get(Indicator.ACIDIFICATION)).isNaN();
        assertThat(solved.result("c").status()).isEqualTo(Result.Status.INCOMPLETE);
    }
}
