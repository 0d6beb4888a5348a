package footprint.standards.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.RulesCase;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeclaredUnitTest extends RulesCase {
    @Test
    void resultsGroupsAndKeptRunsArePerTheDeclaredUnit() throws IOException {
        work.climate("flour,kg,1")
                .file(
                        "products.csv",
                        "product,unit,mass_kg,rules,group",
                        "loaf,piece,0.4,food-beverage,bread",
                        "roll,piece,0.05,food-beverage,bread")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,flour,0.4,kg", "roll,flour,0.1,kg")
                .file("sales.csv", "product,produced,sold", "loaf,10,10", "roll,20,20");

        assertThat(work.run()).as(work.err).isZero();

        assertThat(work.out).containsPattern("loaf +1 kg");
        assertThat(List.of(
                        work.result("loaf").get("amount"), work.result("loaf").get("unit")))
                .containsExactly("1.0", "kg");
        // 4 kg of loaves with 4 kg CO2 eq, and 1 kg of rolls with 2.
        assertThat(work.rows("groups.csv").get(0).get("unit")).isEqualTo("kg");
        assertThat(Double.parseDouble(work.rows("groups.csv").get(0).get("climate_change")))
                .isCloseTo(1.2, within(1e-9));
        work.command("explain", "loaf");
        assertThat(work.out).contains("loaf, per 1 kg,");
    }
}
