package footprint.standards.growingmedia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.basics.method.Indicator;
import footprint.input.rows.Stage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A m3 of the bulk mix is 26 up to the gate. Its 51 kg of peat carbon become 51 x 44/12 = 187 kg of carbon dioxide. */
class UseTravelsTest {
    private final MemoryInput input = new MemoryInput()
            .climate("peat,m3,26", "road,tkm,1", "none,tkm,0")
            .file(
                    "products.csv",
                    "product,unit,kind,rules,content_l",
                    "bulk,m3,intermediate,growing-media,",
                    "bag,piece,final,growing-media,50",
                    "lettuce,kg,intermediate,pef,")
            .file("mixes.csv", "product,application,density_kg_m3,moisture,distribution_loss", "bulk,potting,200,50%,0")
            .file(
                    "constituents.csv",
                    "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3",
                    "bulk,peat,peat,100%,200,50%,FI,51");

    private static double inStage(MemoryInput.Calculation run, String product, Stage stage) {
        return run.result(product).stages().get(stage).get(Indicator.CLIMATE_CHANGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bulk", "filling", "supplied"})
    void aBagHasItInUseAndACropInItsGrowing(String item) throws Exception {
        var run = input.file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bag,%s,0.05,m3".formatted(item),
                        "lettuce,%s,0.002,m3".formatted(item),
                        item.equals("filling") ? "filling,bulk,1,m3" : "")
                .file("supply.csv", "item,from,share", "supplied,bulk,1")
                .calculate();

        run.expectClimate("bulk", 26);
        assertThat(inStage(run, "bag", Stage.USE)).isCloseTo(187, within(1e-9));
        assertThat(inStage(run, "lettuce", Stage.MANUFACTURING)).isCloseTo(0.002 * 187, within(1e-9));
    }

    @Test
    void aGrowerWhoHasStatedItDoesNotGetItTwice() throws Exception {
        input.file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "lettuce,bulk,2,l")
                .file(
                        "emissions.csv",
                        "activity,flow,amount,unit,compartment",
                        "lettuce,carbon dioxide (fossil),0.374,kg,air");

        input.calculate().expectClimate("lettuce", 0.052 + 0.374);
    }

    @Test
    void aConstituentComesFromItsOwnOrigin() throws Exception {
        input.file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "lettuce,bulk,2,l")
                .file("roles.csv", "role,dataset", "truck,road", "train,none", "barge,none", "ship,none")
                .file("inbound.csv", "activity", "bulk");

        input.calculate().expectClimate("bulk", 26 + 0.2 * 130);
    }
}
