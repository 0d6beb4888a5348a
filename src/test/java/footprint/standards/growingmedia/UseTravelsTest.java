package footprint.standards.growingmedia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.MemoryInput;
import footprint.app.pipeline.Portfolio;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problems;
import footprint.impact.organisation.Organisation;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.interpretation.conformance.FindingLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A m3 of the bulk mix is 26 up to the gate. Its 51 kg of peat carbon become 51 x 44/12 = 187 kg of carbon dioxide. */
class UseTravelsTest {
    private final MemoryInput input = new MemoryInput()
            .climate("peat,m3,26", "road,tkm,1", "none,tkm,0", "lime,kg,0")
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

    /** 187 kg come with the medium. A row that is no copy of them counts too, until the overlaps table says otherwise. */
    @ParameterizedTest
    @CsvSource({"100,87,'',187,false", "90,0,'',277,true", "90,0,replaces,90,false", "187,0,adds,374,false"})
    void theGrowersRowsAreHeldAgainstItTogether(int one, int other, String measured, double expected, boolean warns)
            throws Exception {
        String emitted = "lettuce,carbon dioxide (fossil),%d,kg,air";
        var run = input.file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bag,bulk,50,l",
                        "lettuce,bulk,0.5,m3",
                        "lettuce,supplied,500,l")
                .file("supply.csv", "item,from,share", "supplied,bulk,1")
                .file(
                        "emissions.csv",
                        "activity,flow,amount,unit,compartment",
                        emitted.formatted(one),
                        emitted.formatted(other))
                .file(
                        "overlaps.csv",
                        "activity,flow,measured",
                        measured.isEmpty() ? "" : "lettuce,carbon dioxide (fossil)," + measured)
                .calculate();

        run.expectClimate("lettuce", 26 + expected);
        assertThat(run.problems().contains("warning counted-twice emissions.csv B2"))
                .isEqualTo(warns);
    }

    /** The bag holds 50 l, and so 9.35 kg. The field grows 1,000 kg of lettuce in 2 m3. */
    @ParameterizedTest
    @CsvSource({
        "bag,9.35,use,'',bag,213",
        "lettuce,0.374,'','',lettuce,0.426",
        "field,0.374,'',unit,lettuce,0.426",
        "field,374,end-of-life,'',lettuce,0.426"
    })
    void aCopyCountsOnceWhereverItIsBooked(
            String id, String amount, String stage, String per, String product, double expected) throws Exception {
        input.file(
                        "products.csv",
                        "product,unit,kind,rules,content_l",
                        "bulk,m3,intermediate,growing-media,",
                        "bag,piece,final,growing-media,50",
                        "lettuce,kg,final,pef,")
                .file("outputs.csv", "activity,item,amount,unit", "field,lettuce,1000,kg")
                .file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "field,bulk,2,m3")
                .file(
                        "emissions.csv",
                        "activity,flow,unit,compartment,amount,stage,per",
                        String.join(",", id, "carbon dioxide (fossil),kg,air", amount, stage, per));

        input.calculate().expectClimate(product, expected);
    }

    @Test
    void aMixInTheUseTableBringsItsCarbon() throws Exception {
        input.file(
                        "products.csv",
                        "product,unit,kind,rules",
                        "bulk,m3,intermediate,growing-media",
                        "pot,piece,final,pef")
                .file("inputs.csv", "activity,item,amount,unit", "pot,lime,1,kg")
                .file("use.csv", "product,item,amount,unit", "pot,bulk,2,l");

        input.calculate().expectClimate("pot", 0.002 * (26 + 187));
    }

    @Test
    void whatTheMixGivesOffInOurOwnGreenhouseIsDirect() throws Exception {
        input.file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "lettuce,bulk,2,l")
                .file("sales.csv", "product,produced,sold", "lettuce,1000,1000", "bag,20,20", "bulk,3,0");
        Portfolio portfolio = FindingLines.portfolio(input);

        var classes = Organisation.of(portfolio.model(), portfolio.assessor().solutions(), 0.001, new Problems())
                .classes();

        assertThat(classes.get(InputRow.BurdenClass.DIRECT).get(Indicator.CLIMATE_CHANGE))
                .isCloseTo(2 * 187, within(1e-9));
        assertThat(classes.get(InputRow.BurdenClass.DOWNSTREAM).get(Indicator.CLIMATE_CHANGE))
                .isCloseTo(187, within(1e-9));
    }

    @Test
    void aMixForConsumersTakesItsUseAlongToo() throws Exception {
        var run = input.file(
                        "products.csv",
                        "product,unit,rules,content_l",
                        "bulk,m3,growing-media,",
                        "bag,piece,growing-media,50",
                        "lettuce,kg,pef,")
                .file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "lettuce,bulk,2,l")
                .calculate();

        assertThat(inStage(run, "bag", Stage.USE)).isCloseTo(187, within(1e-9));
        run.expectClimate("lettuce", 0.002 * (26 + 187));
    }

    /** The bulk mix also holds 4 kg of limestone, which give 4 x 0.12 x 44/12 = 1.76 kg. */
    @ParameterizedTest
    @CsvSource({"bulk,other,''", "bulk,peat,51", "supplied,other,''", "filling,other,''", "filling,peat,51"})
    void aMixWithinAMixGivesOffItsContentsOnce(String item, String kind, String carbon) throws Exception {
        var run = input.file("inputs.csv", "activity,item,amount,unit", "filling,bulk,1,m3", "lettuce,supplied,2,l")
                .file("products-more.csv", "product,unit,kind", "filling,m3,intermediate")
                .file("supply.csv", "item,from,share", "supplied,bulk,1")
                .file("additives.csv", "product,item,kg_m3,limestone", "bulk,lime,4,100%")
                .file(
                        "mixes-bag.csv",
                        "product,application,density_kg_m3,moisture,distribution_loss",
                        "bag,potting,204,50%,0")
                .file(
                        "constituents-bag.csv",
                        "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3",
                        "bag,%s,%s,100%%,204,50%%,FI,%s".formatted(item, kind, carbon))
                .calculate();

        assertThat(inStage(run, "bag", Stage.USE)).isCloseTo(188.76, within(1e-9));
        run.expectClimate("bag", 26 + 188.76);
    }

    @Test
    void aComponentInCubicMetresWeighsWhatItsConstituentSays() throws Exception {
        var run = input.file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bag,bulk,50,l",
                        "lettuce,bulk,2,l",
                        "milled,peat,1,m3")
                .file(
                        "constituents.csv",
                        "product,item,kind,share,density_kg_m3,moisture,origin,carbon_kg_m3",
                        "bulk,milled,peat,100%,200,50%,FI,51")
                .file("roles.csv", "role,dataset", "truck,road")
                .file("transport.csv", "activity,mode,km,item", "bulk,truck,100,milled")
                .calculate();

        run.expectClimate("bulk", 26 + 0.2 * 100);
        assertThat(FindingLines.of(input, "bulk", "GMEFG 5.1.4")).startsWith("pass");
    }

    @Test
    void aConstituentComesFromItsOwnOrigin() throws Exception {
        input.file("inputs.csv", "activity,item,amount,unit", "bag,bulk,50,l", "lettuce,bulk,2,l")
                .file("roles.csv", "role,dataset", "truck,road", "train,none", "barge,none", "ship,none")
                .file("inbound.csv", "activity", "bulk");

        input.calculate().expectClimate("bulk", 26 + 0.2 * 130);
    }
}
