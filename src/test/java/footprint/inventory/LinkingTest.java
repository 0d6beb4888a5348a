package footprint.inventory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.UseMarks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkingTest {
    private final MemoryInput input = new MemoryInput()
            .climate("steel,kg,2", "power,kWh,0.5", "market,t,2000")
            .file("products.csv", "product,unit", "box,kg");

    private static double taken(Node consumer, Node target) {
        return consumer.exchanges().stream()
                .filter(exchange -> exchange.target() == target)
                .mapToDouble(Exchange::amount)
                .sum();
    }

    @Test
    void aRowBecomesAnExchangeInItsTargetsUnitAndKeepsItsCell() throws Exception {
        var linked = input.file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "box,steel,300,g",
                        "box,power,7.2,MJ",
                        "box,market,0,kg")
                .calculate();
        Node box = linked.product("box").node();
        assertThat(box.exchanges())
                .extracting(exchange ->
                        exchange.target().id() + " " + exchange.origin().figureCell())
                .containsExactly("power inputs.csv C3", "steel inputs.csv C2");
        assertThat(taken(box, linked.node(Node.Kind.DATASET, "steel"))).isCloseTo(0.3, within(1e-12));
        assertThat(taken(box, linked.node(Node.Kind.DATASET, "power"))).isCloseTo(7.2 / 3.6, within(1e-12));
    }

    /** 60 kg of oil at 2 and 140 kg of meal at 0.5 are 60 of 200 kg, and 120 of 190 in value. */
    @ParameterizedTest
    @CsvSource({"mass,60,200", "economic,120,190"})
    void anOutputTakesItsShareOfTheTotalsPerUnitMade(String key, double oil, double all) throws Exception {
        var linked = input.file("products.csv", "product,unit", "oil,kg", "meal,kg")
                .file("activities.csv", "activity,allocation", "press," + key)
                .file("outputs.csv", "activity,item,amount,unit,price", "press,oil,60,kg,2", "press,meal,140,kg,0.5")
                .file("inputs.csv", "activity,item,amount,unit", "press,power,200,kWh")
                .calculate();
        Node totals = linked.node(Node.Kind.TOTALS, "press");
        assertThat(linked.model()
                        .system()
                        .nodes()
                        .distinct()
                        .mapToDouble(node -> taken(node, totals))
                        .filter(amount -> amount != 0)
                        .sorted()
                        .toArray())
                .containsExactly(new double[] {(1 - oil / all) / 140, oil / all / 60}, within(1e-12));
        linked.expectClimate("oil", 100 * oil / all / 60);
        linked.expectClimate("meal", 100 * (1 - oil / all) / 140);
    }

    @Test
    void anItemTakesEachSourceByItsShareOfSupply() throws Exception {
        var linked = input.file("supply.csv", "item,from,share", "board,mill,80%", "board,market,20%")
                .file("outputs.csv", "activity,item,amount,unit", "mill,board,100,kg")
                .file("inputs.csv", "activity,item,amount,unit", "box,board,3,kg", "mill,power,120,kWh")
                .calculate();
        assertThat(taken(linked.node(Node.Kind.ITEM, "board"), linked.node(Node.Kind.DATASET, "market")))
                .isCloseTo(0.2 / 1000, within(1e-15));
        linked.expectClimate("box", 3 * (0.8 * 120 * 0.5 / 100 + 0.2 * 2));
    }

    @Test
    void aSitesOverheadsAreSharedByTheMassProduced() throws Exception {
        var linked = input.file(
                        "products.csv", "product,unit,mass_kg,site", "chair,piece,4,plant", "stool,piece,1,plant")
                .file("sites.csv", "site,key", "plant,mass")
                .file("sales.csv", "product,produced,sold", "chair,200,200", "stool,200,200")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "plant,power,1000,kWh",
                        "chair,steel,4,kg",
                        "stool,steel,1,kg")
                .calculate();
        // 500 kg CO2 eq fall on 800 + 200 kg.
        linked.expectClimate("chair", 8 + 4 * 0.5);
        linked.expectClimate("stool", 2 + 0.5);
    }

    @Test
    void onlyWhatReachesAResultIsMarkedAsUsed() throws Exception {
        var linked = input.file("products.csv", "product,unit,kind", "wire,kg,intermediate")
                .file("inputs.csv", "activity,item,amount,unit,stage", "wire,steel,1,kg,", "wire,power,1,kWh,use")
                .calculate();
        UseMarks use = linked.model().system().use();
        Node wire = linked.product("wire").node();
        assertThat(linked.model().system().shared())
                .filteredOn(node -> node.kind() == Node.Kind.DATASET && use.isUsed(node))
                .extracting(Node::id)
                .containsExactly("steel");
        assertThat(wire.exchanges())
                .filteredOn(exchange -> !use.counts(wire, exchange))
                .extracting(exchange -> exchange.target().id())
                .containsExactly("power");
    }
}
