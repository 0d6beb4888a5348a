package footprint.input.rows;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.basics.method.Indicator;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VariablesTest {
    private final MemoryInput input = new MemoryInput()
            .climate("flour,kg,0.5", "waste,kg,3")
            .file("products.csv", "product,unit,group", "bread,piece,", "roll,piece,small", "bun,piece,small");

    private MemoryInput.Calculation withBread(String amount, String... variables) throws Exception {
        return input.file("variables.csv", "variable,value,activity,unit", String.join("\n", variables))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,flour,\"%s\",kg".formatted(amount),
                        "roll,flour,1,kg",
                        "bun,flour,1,kg")
                .calculate();
    }

    @Test
    void anActivitysOwnComesBeforeItsGroupsAlsoInsideAnotherVariable() throws Exception {
        var run = input.file(
                        "variables.csv",
                        "variable,value,activity",
                        "dough,0.8,",
                        "loss,5%,",
                        "loss,10%,small",
                        "loss,25%,roll",
                        "baked,dough * (1 + loss),")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "bread,flour,baked,kg",
                        "roll,flour,baked,kg",
                        "bun,flour,BAKED,kg")
                .calculate();

        assertThat(run.problems()).isEmpty();
        run.expectClimate("bread", 0.8 * 1.05 * 0.5);
        run.expectClimate("bun", 0.8 * 1.1 * 0.5);
        run.expectClimate("roll", 0.8 * 1.25 * 0.5);
    }

    @Test
    void anyFigureOfAnyTableMayBeAFormula() throws Exception {
        var run = input.file("variables.csv", "variable,value", "x,2")
                .file("products.csv", "product,unit,reference_amount", "bread,piece,x + 1")
                .file("activities.csv", "activity,allocation", "mill,economic")
                .file("outputs.csv", "activity,item,amount,unit,price", "mill,meal,x * 4,kg,x / 2", "mill,bran,2,kg,1")
                .file("materials.csv", "material,virgin,recycled,r1,a,disposal", "bag,waste,flour,x / 4,x / 4,flour")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "mill,flour,10 * x,kg",
                        "bread,meal,1,kg",
                        "bread,bag,1,kg")
                .calculate();

        // Meal: 10 kg CO2 eq x 8 / 10 over 8 kg. Bag: 0.75 x 3 + 0.25 x 0.5, and 0.5 for its disposal.
        run.expectClimate("bread", 3 * (1 + 2.375 + 0.5));
    }

    @Test
    void aBillAppliesItsBaseQuantityAndScrapToAFormula() throws Exception {
        var run = input.file("products.csv", "product,unit", "bread,piece")
                .file("variables.csv", "variable,value", "batch,100", "dough,80", "loss,10%")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,Base quantity,Scrap (%)",
                        "bread,flour,dough,kg,batch,loss")
                .calculate();

        run.expectClimate("bread", 0.8 * 1.1 * 0.5);
    }

    @Test
    void aRowOfAnIndentedBillTakesTheVariablesOfItsOwnParent() throws Exception {
        var run = input.file("products.csv", "product,unit", "bread,piece")
                .file("variables.csv", "variable,value,activity", "x,1,", "x,4,starter")
                .file(
                        "inputs.csv",
                        "Level,Item,Quantity per parent,Unit",
                        "0,bread,1,piece",
                        "1,starter,2,kg",
                        "2,flour,x,kg",
                        "1,waste,x,kg")
                .calculate();

        run.expectClimate("bread", 2 * 4 * 0.5 + 3);
    }

    @Test
    void aLayoutScalesAFormulaToo() throws Exception {
        var run = input.file("products.csv", "product,unit", "bread,piece")
                .file("variables.csv", "variable,value", "dough,800")
                .layout(
                        "table: inputs\nfiles: erp*\ncolumns: {activity: A, item: B, amount: C}\nvalues: {unit: kg}\nscale: {amount: 0.001}")
                .file("erp.csv", "A,B,C", "bread,flour,dough")
                .calculate();

        run.expectClimate("bread", 0.4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        dugh * 2 | dough,1,, | bad-formula inputs.csv C2
        1-2 | dough,1,, | bad-number inputs.csv C2
        1 / (dough - 1) | dough,1,, | bad-formula inputs.csv C2
        SIN(dough) | dough,1,, | bad-formula inputs.csv C2
        dough | dough,800,,g | bad-formula inputs.csv C2
        dough | dough,1,roll, | bad-formula inputs.csv C2
        a | a,1 / b,,;b,0,, | bad-formula variables.csv B2
        a | a,nothing + 1,, | bad-formula variables.csv B2
        a | a,b + 1,,;b,a + 1,, | circular-variables variables.csv B3
        a | a,1,,;A,2,, | defined-twice variables.csv A3
        a | a,,, | missing-value variables.csv B2
        a | a,1,,;a,2,braed, | unknown-activity variables.csv C3
        """)
    void aFaultIsAnErrorAtItsCellAndWithholdsOnlyWhatDependsOnIt(String amount, String variables, String error)
            throws Exception {
        var run = withBread(amount, variables.split(";"));

        assertThat(run.problems()).contains("error " + error);
        assertThat(run.result("bread").isWithheld()).isTrue();
        run.expectClimate("roll", 0.5);
    }

    @Test
    void aChainOfVariablesHasALimit() throws Exception {
        IntFunction<String[]> chain = length -> IntStream.range(0, length)
                .mapToObj(i -> "v%d,%s,,".formatted(i, i == length - 1 ? "1" : "v%d + v%1$d".formatted(i + 1)))
                .toArray(String[]::new);

        assertThat(withBread("v0", chain.apply(100)).result("bread").total().get(Indicator.CLIMATE_CHANGE))
                .isEqualTo(Math.pow(2, 98));
        assertThat(withBread("v0", chain.apply(1000)).result("bread").isWithheld())
                .isTrue();
    }

    @Test
    void aRowForAGroupCannotIgnoreAMembersOwnVariable() throws Exception {
        input.file("use.csv", "product,item,amount,unit", "small,waste,x,kg");

        withBread("1", "x,2,,").expectClimate("roll", 0.5 + 2 * 3);
        assertThat(withBread("1", "x,2,,", "x,1,roll,").problems()).contains("error bad-formula use.csv C2");
    }

    @Test
    void aListOfAssumptionsThatNothingUsesIsNoError() throws Exception {
        var run = withBread("1", "Gas price (EUR),high,,", "region,NL,,", "margin,,,");

        assertThat(run.problems()).isNotEmpty().allMatch(problem -> problem.startsWith("warning"));
        run.expectClimate("bread", 0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Scenarios", "variables", "Targets"})
    void aSheetThatMerelyHasOurNameIsSkipped(String name) throws Exception {
        try (var book = new XSSFWorkbook();
                var bytes = new ByteArrayOutputStream()) {
            Map.of(
                            "inputs",
                            "activity,item,amount,unit;bread,flour,2,kg;roll,flour,1,kg;bun,flour,1,kg",
                            name,
                            name.equals("Targets")
                                    ? "Scenario,Change,Target,Value;Best case,up,sales,12"
                                    : "Scenario,Variable,Change,Turnover;Best case,sales,up,12")
                    .forEach((sheet, text) -> {
                        var rows = book.createSheet(sheet);
                        for (String line : text.split(";", 0)) {
                            var row = rows.createRow(rows.getPhysicalNumberOfRows());
                            Stream.of(line.split(",", 0))
                                    .forEach(cell -> row.createCell(row.getPhysicalNumberOfCells())
                                            .setCellValue(cell));
                        }
                    });
            book.write(bytes);
            var run = input.file("plan.xlsx", bytes.toByteArray()).calculate();

            assertThat(run.problems()).containsExactly("warning unknown-sheet plan.xlsx [%s]".formatted(name));
            run.expectClimate("bread", 1);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10,triangular,,,11,12 | bad-spread inputs.csv H2
        10,uniform,,,8,9 | bad-spread inputs.csv I2
        -1,lognormal,1.1,,, | bad-spread inputs.csv E2
        10,lognormal,0.9,,, | out-of-range inputs.csv F2
        10,lognormal,,,, | missing-value inputs.csv F2
        10,lognormal,1.1,1,, | contradiction inputs.csv G2
        10,normal,,-1,, | out-of-range inputs.csv G2
        10,,1.1,,, | missing-value inputs.csv E2
        50,normal,,10%,, | bad-spread inputs.csv G2
        10,gauss,,1,, | unknown-choice inputs.csv E2
        """)
    void aSpreadMustFitItsFigure(String cells, String error) throws Exception {
        var run = input.file("products.csv", "product,unit", "bread,piece")
                .file("inputs.csv", "activity,item,unit,amount,distribution,gsd,sd,min,max", "bread,flour,kg," + cells)
                .calculate();

        assertThat(run.problems()).containsExactly("error " + error);
    }

    @Test
    void anExportsOwnMinAndDistributionAreNoSpread() throws Exception {
        var run = input.file("products.csv", "product,unit", "bread,piece")
                .file("inputs.csv", "activity,item,amount,unit,Distribution,Min", "bread,flour,2.0,kg,retail,500")
                .calculate();

        assertThat(run.problems())
                .containsExactly("warning unknown-column inputs.csv E1", "warning unknown-column inputs.csv F1");
        run.expectClimate("bread", 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    1 + scrap | scrap,5,,%
    alias | weight,500,,g;alias,weight,,
    n/a | n,4,,;a,2,,
    """)
    void whatWouldCountAsAnotherFigureIsRefused(String amount, String variables) throws Exception {
        assertThat(withBread(amount, variables.split(";")).problems()).contains("error bad-formula inputs.csv C2");
    }

    @Test
    void aPercentageMayBeConvertedAndFiguresCompareToFifteenDigits() throws Exception {
        withBread("1 + scrap / 100", "scrap,5,,%").expectClimate("bread", 0.525);
        withBread("1 + scrap", "scrap,150%,,%").expectClimate("bread", 1.25);
        withBread("IF(a + 0.2 = 0.3, 1, 2)", "a,0.1,,").expectClimate("bread", 0.5);
    }

    @Test
    void aVariableInGramsIsNoMassInKilograms() throws Exception {
        input.file("products.csv", "product,unit,mass_kg", "bread,piece,weight", "roll,piece,", "bun,piece,");

        assertThat(withBread("1", "weight,500,,g").problems()).contains("error bad-formula products.csv C2");
    }

    @Test
    void aListOfAssumptionsIsNoErrorBesideVariablesInUse() throws Exception {
        input.file("variables-finance.csv", "variable,value", "Interest rate,3%", "Currency,EUR");

        assertThat(withBread("x", "x,2,,").problems()).isNotEmpty().allMatch(problem -> problem.startsWith("warning"));
    }

    @Test
    void aNameMustBeOneThatAFormulaCanHold() throws Exception {
        assertThat(withBread("x", "x,2,,", "oven loss,1,,").problems())
                .containsExactly("error bad-name variables.csv A3");
    }
}
