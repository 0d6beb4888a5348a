package footprint.app.whatif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.WorkspaceCase;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Expected values are closed forms. Tolerances are about four standard errors at this many iterations. */
class MonteCarloTest extends WorkspaceCase {
    private static final String INPUTS = "activity,item,amount,unit,distribution,gsd,sd,min,max";

    @BeforeEach
    void writeDatasets() throws IOException {
        work.climate("one,kg,1", "two,kg,2", "vague,kg,1", "truck,tkm,1000")
                .file("background/datasets-spread.csv", "dataset,distribution,gsd", "vague,lognormal,2");
    }

    private void products(String... ids) throws IOException {
        work.file(
                "products.csv",
                "product,unit",
                Stream.of(ids).map(id -> id + ",kg").collect(Collectors.joining("\n")));
    }

    private void simulate(int iterations, String... settings) {
        assertThat(work.run(Stream.concat(
                                Stream.of("iterations=" + iterations, "datasets=false", "report=false"),
                                Stream.of(settings))
                        .flatMap(setting -> Stream.of("--set", setting))
                        .toArray(String[]::new)))
                .as(work.err)
                .isZero();
    }

    private CSVRecord interval(String product, String scenario) throws IOException {
        return Bakery.rows(
                        work, "uncertainty.csv", "product", product, "scenario", scenario, "category", "climate_change")
                .get(0);
    }

    private void expect(String product, String column, double expected, double tolerance) throws IOException {
        assertThat(Bakery.figure(interval(product, ""), column))
                .as(product + " " + column)
                .isCloseTo(expected, within(tolerance));
    }

    private double influence(String product, String name, String column) throws IOException {
        return Bakery.figure(
                Bakery.rows(work, "sensitivity.csv", "product", product, "category", "climate_change", "name", name)
                        .get(0),
                column);
    }

    @Test
    void sumsProductsAndLoopsAgreeWithClosedForms() throws IOException {
        products("sum", "skew", "peak", "product", "loop", "tied", "part", "none");
        work.file("variables.csv", "variable,value,distribution,min,max", "size,2,uniform,1,3")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "sum,two,10,kg,normal,,1,,",
                        "sum,one,7500,g,normal,,3000,,",
                        "skew,one,1,kg,lognormal,1.5,,,",
                        "peak,one,1,kg,triangular,,,0,4",
                        "product,skew,1,kg,lognormal,1.2,,,",
                        "loop,one,1,kg,,,,,",
                        "loop,loop,0.25,kg,uniform,,,0,0.5",
                        "tied,two,size,kg,,,,,",
                        "tied,one,3 * size,kg,,,,,",
                        "part,one,1,kg,normal,,0.1,,",
                        "part,two,2,kg,,,,,",
                        "none,one,1,kg,,,,,");

        simulate(20_000);

        expect("sum", "mean", 27.5, 0.1);
        expect("sum", "sd", Math.sqrt(13), 0.08);
        expect("skew", "mean", Math.exp(Math.pow(Math.log(1.5), 2) / 2), 0.013);
        expect("skew", "high", Math.pow(1.5, 1.96), 0.07);
        expect("peak", "mean", 5 / 3.0, 0.025);
        expect("peak", "median", 4 - Math.sqrt(6), 0.035);
        // The logarithms of two lognormal factors add up.
        expect("product", "high", Math.exp(1.96 * Math.hypot(Math.log(1.5), Math.log(1.2))), 0.08);
        // The mean of 1 / (1 - a) for a uniform a from 0 to 0.5 is 2 ln 2.
        expect("loop", "mean", 2 * Math.log(2), 0.008);
        expect("loop", "high", 1 / (1 - 0.4875), 0.01);
        expect("tied", "sd", 10 / Math.sqrt(12), 0.04);
        expect("part", "covered", 0.2, 1e-9);
        expect("none", "covered", 0, 0);
        assertThat(interval("part", "").get("note")).contains("Only 20.0%");
        assertThat(interval("none", "").get("note")).contains("nothing is known");
        assertThat(interval("sum", "").get("enough")).isEqualTo("yes");
        assertThat(influence("sum", "one in sum", "variance_share")).isCloseTo(9 / 13.0, within(1e-9));
        assertThat(influence("sum", "one in sum", "elasticity")).isCloseTo(7.5 / 27.5, within(1e-9));
        assertThat(influence("tied", "size", "variance_share")).isEqualTo(1);
        assertThat(work.metric("iterations_relinked")).isZero();
        assertThat(work.problems("warning")).containsExactly("negative-draws inputs.csv C3");
    }

    @Test
    void whatIsNotLinearIsLinkedAgain() throws IOException {
        products("oil", "boxed", "switch", "zero", "extra");
        work.file("variables.csv", "variable,value,distribution,min,max", "rate,0.5,uniform,0,1")
                .file("activities.csv", "activity,allocation", "mill,mass")
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit,distribution,min,max",
                        "mill,oil,2,kg,uniform,1,3",
                        "mill,meal,1,kg,,,",
                        "plant,spare,1,kg,,,")
                .file("materials.csv", "material,virgin,recycled,r1,a,disposal", "box,two,one,rate,0.5,one")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "mill,one,6,kg,,,,,",
                        "boxed,box,1,kg,,,,,",
                        "switch,two,\"IF(rate > 0.75, 1, 0)\",kg,,,,,",
                        "zero,two,0,kg,triangular,,,0,3",
                        "plant,two,1,kg,,,,,",
                        "extra,spare,0,kg,uniform,,,0,1");

        simulate(2000);

        // 6 / (1 + x) for a uniform x from 1 to 3.
        expect("oil", "mean", 3 * Math.log(2), 0.04);
        // 2 - 0.5 r1, and 1 for its disposal.
        expect("boxed", "low", 3 - 0.5 * 0.975, 0.01);
        expect("switch", "mean", 0.5, 0.08);
        expect("zero", "mean", 2, 0.13);
        expect("extra", "mean", 1, 0.06);
        expect("oil", "covered", 1, 1e-9);
        assertThat(influence("oil", "oil from mill", "variance_share")).isEqualTo(1);
        assertThat(influence("boxed", "rate", "elasticity")).isCloseTo(-0.25 / 2.75, within(1e-5));
        assertThat(work.metric("iterations_relinked")).isOne();
    }

    @Test
    void transportAndScrapFollowTheirRowsDraw() throws IOException {
        products("carried", "cut");
        work.file("roles.csv", "role,dataset", "truck,truck")
                .file("transport.csv", "activity,mode,km,item", "carried,truck,2,one")
                .file("inputs.csv", INPUTS, "carried,one,1,kg,uniform,,,0.5,1.5")
                .file(
                        "inputs-batch.csv",
                        "activity,item,amount,unit,Base quantity,Scrap (%),distribution,min,max",
                        "cut,one,100,kg,100,50%,uniform,50,150");

        simulate(4000);

        // A kg brings 1 kg CO2 eq, and its 0.002 tkm bring 2.
        expect("carried", "sd", 3 / Math.sqrt(12), 0.025);
        expect("cut", "sd", 1.5 / Math.sqrt(12), 0.013);
        assertThat(Bakery.rows(work, "sensitivity.csv", "product", "cut", "category", "climate_change")
                        .get(0)
                        .get("cell"))
                .isEqualTo("C2");
        assertThat(work.metric("iterations_relinked")).isZero();
    }

    @Test
    void drawsWithNoResultAreCountedAndNamed() throws IOException {
        products("loop", "root", "sound");
        work.file("variables.csv", "variable,value,distribution,min,max", "x,1,uniform,-1,3")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "loop,one,1,kg,,,,,",
                        "loop,loop,0.5,kg,uniform,,,0,1.25",
                        "root,one,SQRT(x),kg,,,,,",
                        "sound,one,1,kg,lognormal,1.1,,,");

        simulate(2000);

        expect("loop", "left_out", 400, 72);
        expect("root", "left_out", 500, 78);
        expect("sound", "iterations", 2000, 0);
        assertThat(work.problems("warning"))
                .containsExactly("failed-draws inputs.csv C3", "failed-draws inputs.csv C4");
        assertThat(work.err)
                .contains(
                        "In %s of 2,000 iterations"
                                .formatted(interval("loop", "").get("left_out")),
                        "consumes as much as it makes",
                        "'sqrt' gives no number");
    }

    @Test
    void fewIterationsAreNotEnough() throws IOException {
        products("wide");
        work.file("inputs.csv", INPUTS, "wide,vague,1,kg,,,,,");

        simulate(200);

        assertThat(interval("wide", "").get("enough")).isEqualTo("no");
        assertThat(work.out).contains("For 1 product that was not enough");
    }

    @Test
    void scenariosAndComparisonsShareTheDraws() throws IOException {
        work.file(
                        "products.csv",
                        "product,unit,kind,rules",
                        "big,kg,,",
                        "small,kg,,",
                        "other,kg,,",
                        "odd,piece,intermediate,")
                .file(
                        "inputs.csv",
                        INPUTS,
                        "big,vague,1,kg,normal,,0.1,,",
                        "small,vague,0.4,kg,,,,,",
                        "other,one,1,kg,lognormal,2,,,",
                        "odd,one,1,kg,,,,,")
                .file(
                        "scenarios.csv",
                        "scenario,change,target,value",
                        "lighter,scale,vague,0.95",
                        "steady,replace,vague,one");

        simulate(4000);

        assertThat(interval("big", "lighter").get("probability_lower")).isEqualTo("1.0");
        assertThat(Bakery.figure(interval("big", "lighter"), "high"))
                .isCloseTo(0.95 * Bakery.figure(interval("big", ""), "high"), within(1e-5));
        assertThat(work.command("compare", "big", "small")).isZero();
        assertThat(work.out).containsPattern("climate_change +1.000 +0.4000 +-60.0% .* 0.0% +100.0%");
        assertThat(work.err).contains("only under product category rules").doesNotContain("differ");
        work.command("compare", "big", "other", "--set", "iterations=4000");
        assertThat(work.out).containsPattern("climate_change .* (4[7-9]|5[0-2])\\.\\d% +(4[7-9]|5[0-2])\\.\\d%");
        work.command("compare", "big", "--scenario", "lighter");
        assertThat(work.out).containsPattern("climate_change .* -5.0% .* 0.0% +100.0%");
        work.command("compare", "big", "odd");
        assertThat(work.err).contains("The units differ", "The boundaries differ");
        assertThat(work.command("compare", "big")).isEqualTo(2);
    }

    @Test
    void aScenarioThatMovesOnlyTheSpreadIsSimulatedToo() throws IOException {
        products("big");
        work.file("inputs.csv", INPUTS, "big,vague,1,kg,,,,,")
                .file("scenarios.csv", "scenario,change,target,value", "measured,replace,vague,one");

        simulate(4000);

        assertThat(Bakery.figure(interval("big", "measured"), "probability_lower"))
                .isCloseTo(0.5, within(0.032));
    }

    @Test
    void aDatabasesOwnDistributionsAreDrawn() throws IOException {
        products("chair");
        Function<String, String> process = name ->
                "Process\n\nCategory type\nmaterial\n\nProducts\n%s;kg;1;100;not defined;x;\n\n".formatted(name);
        work.file(
                        "background/db.csv",
                        "{SimaPro 9.0}\n{processes}\n{CSV separator: Semicolon}\n{Decimal separator: .}\n",
                        process.apply("steel")
                                + "Materials/fuels\ncoke;kg;2;Uniform;0;1;3;\n\nEmissions to air\nCarbon dioxide, fossil;;kg;4;Undefined;0;0;0;\n\nEnd\n",
                        process.apply("coke")
                                + "Emissions to air\nCarbon dioxide, fossil;;g;3000;Triangle;0;0;6000;\n\nEnd")
                .file("inputs.csv", INPUTS, "chair,steel,1,kg,,,,,")
                .file("scenarios.csv", "scenario,change,target,value", "half,scale,steel,0.5");

        simulate(10_000);

        // X Y, with means of 2 and 3 and variances of 1/3 and 3/2.
        expect("chair", "mean", 10, 0.13);
        expect("chair", "sd", Math.sqrt((4 + 1 / 3.0) * (9 + 1.5) - 36), 0.09);
        expect("chair", "covered", 0.6, 1e-9);
        assertThat(Bakery.figure(interval("chair", "half"), "sd"))
                .isCloseTo(Bakery.figure(interval("chair", ""), "sd") / 2, within(1e-6));
        assertThat(influence("chair", "coke", "variance_share")).isCloseTo(6 / 9.0, within(1e-9));
    }

    @Test
    void aSampledItemHasTheIntervalOfItsEstimate() throws IOException {
        products("cheese");
        work.file(
                        "population.csv",
                        "item,activity,production,unit",
                        IntStream.range(0, 16)
                                .mapToObj("milk,farm%d,10,kg"::formatted)
                                .collect(Collectors.joining("\n")))
                .file(
                        "outputs.csv",
                        "activity,item,amount,unit",
                        IntStream.range(0, 4)
                                .mapToObj("farm%d,milk,10,kg"::formatted)
                                .collect(Collectors.joining("\n")))
                .file(
                        "inputs.csv",
                        INPUTS,
                        "cheese,milk,1,kg,,,,,",
                        "farm0,one,8,kg,,,,,",
                        "farm1,one,10,kg,,,,,",
                        "farm2,one,10,kg,,,,,",
                        "farm3,one,12,kg,,,,,");

        simulate(10_000);

        // The variance is 0.08 / 3 / 4 x (1 - 4 / 16), and Student's t for three degrees of freedom is 3.182.
        expect("cheese", "high", 1 + 3.182 * Math.sqrt(0.005), 0.013);
        expect("cheese", "mean", 1, 0.005);
        expect("cheese", "covered", 1, 1e-9);
    }

    @Test
    void theCoProductsOfADatabasesProcessShareItsDraws() throws IOException {
        products("both");
        work.file(
                        "background/db.csv",
                        "{SimaPro 9.0}\n{processes}\n{CSV separator: Semicolon}\n{Decimal separator: .}\n",
                        "Process\n\nCategory type\nmaterial\n\nProducts\noil;kg;1;25;not defined;x;\nmeal;kg;1;75;not defined;x;\n",
                        "Emissions to air\nCarbon dioxide, fossil;;kg;4;Uniform;0;3;5;\n\nEnd")
                .file("inputs.csv", INPUTS, "both,oil,1,kg,,,,,", "both,meal,1,kg,,,,,");

        simulate(4000);

        expect("both", "sd", 2 / Math.sqrt(12), 0.02);
    }
}
