package footprint.basics.problem;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.MemoryInput;
import footprint.basics.method.Indicator;
import footprint.output.questionnaire.Questions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case spoils a sound input, a box that takes 1 kg of a dataset, and names the problem that must follow and its cell. */
class ProblemCodesTest {
    /** A table is written as "name: header; row; row". */
    private static final List<Arguments> TABLES = List.of(
            Arguments.of(
                    "error ambiguous-id storage.csv A2",
                    List.of(
                            "products: product,unit,group; box,kg,crate; crate,kg,",
                            "storage: product,place; crate,home")),
            Arguments.of(
                    "error ambiguous-item inputs.csv B2",
                    List.of(
                            "datasets: dataset,unit,name,climate_change; a,kg,glue,1; b,kg,glue,2",
                            "inputs: activity,item,amount,unit; box,glue,1,kg")),
            Arguments.of(
                    "error ambiguous-unit inputs.csv A3",
                    List.of(
                            "outputs: activity,item,amount,unit; a,board,1,kg; b,board,1,t",
                            "inputs: activity,item,amount,unit; box,board,1,kg; board,co2,1,kg; a,co2,1,kg; b,co2,1,kg")),
            Arguments.of(
                    "error bad-date declarations.csv D2",
                    List.of(
                            "products: product,unit,kind,rules; box,kg,,food-beverage",
                            "declarations: product,agriculture,fishing,version_date; box,no,no,soon")),
            Arguments.of(
                    "error boundary declarations.csv D2",
                    List.of(
                            "products: product,unit,kind,rules; box,kg,intermediate,food-beverage",
                            "declarations: product,agriculture,fishing,merged; box,no,no,no")),
            Arguments.of(
                    "warning outside-scope declarations.csv D2",
                    List.of(
                            "products: product,unit,kind,rules; box,kg,,food-beverage",
                            "declarations: product,agriculture,fishing,cpc; box,no,no,3532")),
            Arguments.of(
                    "error other-rules declarations.csv A2",
                    List.of("declarations: product,agriculture,fishing; box,no,no")),
            Arguments.of(
                    "error no-process activities.csv A2",
                    List.of(
                            "products: product,unit,kind,rules; box,kg,,food-beverage",
                            "activities: activity,allocation; plant,mass",
                            "outputs: activity,item,amount,unit; plant,box,1,kg; plant,lid,1,kg",
                            "inputs: activity,item,amount,unit; plant,co2,1,kg")),
            Arguments.of(
                    "warning counted-twice fertilisers.csv E2",
                    List.of("fertilisers: activity,type,n_kg,mass_kg,item; box,urea,0.46,1,co2")),
            Arguments.of(
                    "warning criteria-not-met electricity.csv D2",
                    List.of(
                            "datasets: dataset,unit,climate_change; grid,kWh,1",
                            "roles: role,dataset; residual-mix,grid",
                            "electricity: activity,amount,unit,contract; box,1,kWh,grid")),
            Arguments.of(
                    "warning data-gap roles.csv B2",
                    List.of("roles: role,dataset; residual-mix,none", "electricity: activity,amount,unit; box,1,kWh")),
            Arguments.of(
                    "error empty-dataset datasets.csv A2",
                    List.of("datasets: dataset,unit; glue,kg", "inputs: activity,item,amount,unit; box,glue,1,kg")),
            Arguments.of(
                    "error faulty-dataset datasets.csv A2",
                    List.of(
                            "datasets: dataset,unit,climate_change; glue,kg,much",
                            "inputs: activity,item,amount,unit; box,glue,1,kg")),
            Arguments.of(
                    "error error-cell inputs.csv C2", List.of("inputs: activity,item,amount,unit; box,co2,#DIV/0!,kg")),
            Arguments.of(
                    "error faulty-mapping inputs.csv B2",
                    List.of("mappings: name,to,factor; gas,co2,0", "inputs: activity,item,amount,unit; box,gas,1,kg")),
            Arguments.of("warning mass-ignored products.csv C2", List.of("products: product,unit,mass_kg; box,kg,5")),
            Arguments.of(
                    "warning mixed-by-output outputs.csv B2",
                    List.of(
                            "outputs: activity,item,amount,unit; a,board,1,kg; b,board,3,kg",
                            "inputs: activity,item,amount,unit; box,board,1,kg; a,co2,1,kg; b,co2,1,kg")),
            Arguments.of(
                    "warning negative-input inputs.csv C2",
                    List.of("inputs: activity,item,amount,unit; box,co2,-1,kg")),
            Arguments.of(
                    "warning negative-mixing-loss mixes.csv C2",
                    List.of(
                            "products: product,unit,kind,rules; box,m3,intermediate,growing-media",
                            "mixes: product,application,density_kg_m3,moisture; box,pot plants,70,50%",
                            "constituents: product,item,kind,share,density_kg_m3,moisture,origin; box,co2,wood,100%,80,50%,DE")),
            Arguments.of(
                    "warning no-group-mean products.csv C3",
                    List.of(
                            "products: product,unit,group; box,kg,packs; crate,kg,packs",
                            "sales: product,produced,sold; box,1,1",
                            "inputs: activity,item,amount,unit; box,co2,1,kg; crate,co2,1,kg")),
            Arguments.of(
                    "error no-outputs inputs.csv E3",
                    List.of(
                            "outputs: activity,item,amount,unit,year; mill,board,1,kg,2024",
                            "inputs: activity,item,amount,unit,year; box,board,1,kg,; mill,co2,1,kg,2025")),
            Arguments.of(
                    "error not-a-dataset materials.csv B3",
                    List.of(
                            "materials: material,virgin,r1,r2,r3,disposal; pp,co2,0,0,0,co2; film,pp,0,0,0,co2",
                            "inputs: activity,item,amount,unit; box,film,1,kg")),
            Arguments.of(
                    "error not-in-annex materials.csv C2",
                    List.of(
                            "materials: material,virgin,annex_material; pp,co2,unlisted",
                            "inputs: activity,item,amount,unit; box,pp,1,kg")),
            Arguments.of(
                    "error not-a-maker supply.csv B2",
                    List.of(
                            "supply: item,from,share; board,mill,1",
                            "outputs: activity,item,amount,unit; mill,paper,1,kg",
                            "inputs: activity,item,amount,unit; box,board,1,kg; mill,co2,1,kg")),
            Arguments.of(
                    "error not-a-product inputs.csv E3",
                    List.of(
                            "outputs: activity,item,amount,unit; mill,board,1,kg",
                            "inputs: activity,item,amount,unit,per; box,board,1,kg,; mill,co2,1,kg,functional-unit")),
            Arguments.of(
                    "warning not-answered inputs.csv C4",
                    List.of(
                            "population: item,activity,production,unit; milk,a,10,kg; milk,b,10,kg",
                            "outputs: activity,item,amount,unit; a,milk,10,kg; b,milk,10,kg",
                            "inputs: activity,item,amount,unit; box,milk,1,kg; a,co2,1,kg; b,co2,,kg")),
            Arguments.of(
                    "error production-unit population.csv D3",
                    List.of(
                            "products: product,unit; box,kg; milk,kg",
                            "population: item,activity,production,unit; milk,a,10,kg; milk,b,10,kWh",
                            "outputs: activity,item,amount,unit; a,milk,10,kg",
                            "inputs: activity,item,amount,unit; box,milk,1,kg; a,co2,1,kg")),
            Arguments.of(
                    "warning past-the-gate inputs.csv B2",
                    List.of(
                            "datasets: dataset,unit,climate_change,boundary; soup,kg,1,grave",
                            "inputs: activity,item,amount,unit; box,soup,1,kg")),
            Arguments.of(
                    "warning pooled-without-year inputs.csv A3",
                    List.of(
                            "activities: activity,years; mill,2",
                            "outputs: activity,item,amount,unit,year; mill,board,1,kg,2024; mill,board,1,kg,2025",
                            "inputs: activity,item,amount,unit; box,board,1,kg; mill,co2,1,kg")),
            Arguments.of(
                    "warning regional-factor emissions.csv B2",
                    List.of(
                            "emissions: activity,flow,compartment,amount,unit,location; box,river water,resource,1,m3,ES")),
            Arguments.of(
                    "error rows-of-dataset inputs.csv A3",
                    List.of("inputs: activity,item,amount,unit; box,co2,1,kg; co2,box,1,kg")),
            Arguments.of(
                    "warning serves-all sites.csv A2",
                    List.of(
                            "sites: site,key,stage; depot,mass,distribution",
                            "sales: product,produced,sold; box,1,1",
                            "inputs: activity,item,amount,unit; box,co2,1,kg; depot,co2,1,kg")),
            Arguments.of(
                    "warning stored-twice storage.csv B2",
                    List.of("storage: product,place,share; box,home,60%; box,home,60%")),
            Arguments.of(
                    "error unknown-site products.csv C2",
                    List.of("products: product,unit,site; box,kg,harbour", "sites: site,location; plant,NL")),
            Arguments.of(
                    "warning unknown-column products.csv C1", List.of("products: product,unit,colour; box,kg,red")),
            Arguments.of(
                    "error unknown-compartment emissions.csv C2",
                    List.of("emissions: activity,flow,compartment,amount,unit; box,nitrous oxide,the moon,1,kg")),
            Arguments.of(
                    "warning unknown-field organisation.csv A2", List.of("organisation: field,value; motto,onwards")),
            Arguments.of("error unknown-parameter parameters.csv A2", List.of("parameters: parameter,value; luck,1")),
            Arguments.of(
                    "warning pig-meat-ratio activities.csv B2",
                    List.of(
                            "activities: activity,allocation,live_weight_kg; abattoir,slaughter-pigs,100",
                            "outputs: activity,item,amount,unit,role; abattoir,box,67,kg,meat; abattoir,bones,11,kg,bones",
                            "inputs: activity,item,amount,unit; abattoir,co2,1,kg")),
            Arguments.of(
                    "warning shares-do-not-close activities.csv B2",
                    List.of(
                            "activities: activity,allocation,live_weight_kg; abattoir,slaughter-pigs,100",
                            "outputs: activity,item,amount,unit,role; abattoir,box,10,kg,meat; abattoir,bones,90,kg,bones",
                            "inputs: activity,item,amount,unit; abattoir,co2,1,kg")),
            Arguments.of(
                    "error added-row questionnaire.csv B2",
                    List.of("questionnaire: question,answer,unit,activity,table,subject; Diesel,5,l,,,")));

    private final MemoryInput input = new MemoryInput()
            .climate("co2,kg,1")
            .file("products.csv", "product,unit", "box,kg")
            .file("inputs.csv", "activity,item,amount,unit", "box,co2,1,kg");

    static Stream<Arguments> tables() {
        return TABLES.stream();
    }

    private void expect(String problem) throws Exception {
        assertThat(input.calculate().problems()).contains(problem);
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n"));
    }

    @Test
    void theSoundInputHasNoProblem() throws Exception {
        assertThat(input.calculate().problems()).isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("tables")
    void aFaultInATableIsReportedAtItsCell(String problem, List<String> tables) throws Exception {
        for (String table : tables) {
            String[] parts = table.split(": ", 2);
            input.file(parts[0] + ".csv", parts[1].split("; "));
        }
        expect(problem);
    }

    @Test
    void aFileInAnOldEncoding() throws Exception {
        input.file("products.csv", "product,unit,name\nbox,kg,Boîte\n".getBytes(StandardCharsets.ISO_8859_1));
        expect("warning encoding products.csv");
    }

    @Test
    void aSingleScoreThatItsIndicatorsDoNotGive() throws Exception {
        input.file(
                "background/datasets.csv",
                "dataset,unit,single_score,"
                        + Indicator.CATEGORIES.stream().map(Indicator::column).collect(Collectors.joining(",")),
                "co2,kg,1" + ",0".repeat(16));
        expect("error score-mismatch background/datasets.csv A2");
    }

    @Test
    void elevenCapacitiesWithNoClasses() throws Exception {
        input.file(
                "population.csv",
                "item,activity,production,unit,capacity",
                lines(11, i -> "milk,farm-%d,10,kg,%d".formatted(i, 100 + i)));
        expect("warning capacity-classes population.csv E2");
    }

    /** Where all of a farm's answers are off, its output is the likely slip. */
    @Test
    void oneFarmAHundredTimesAboveTheOthers() throws Exception {
        input.file("population.csv", "item,activity,production,unit", lines(9, "milk,farm-%d,10,kg"::formatted))
                .file("outputs.csv", "activity,item,amount,unit", lines(9, "farm-%d,milk,10,kg"::formatted))
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        lines(9, i -> "farm-%d,co2,%d,kg".formatted(i, i == 0 ? 1000 : 10 + i)),
                        "box,milk,1,kg");
        expect("warning outlier inputs.csv C2");
    }

    @Test
    void anOrganisationWithAWithheldProductAndAnUnknownSubset() throws Exception {
        input.set("kind", "organisation")
                .file("sales.csv", "product,produced,sold", "box,1,1")
                .file("inputs.csv", "activity,item,amount,unit", "box,nothing,1,kg");
        expect("error total-withheld inputs.csv B2");
        input.file("organisation.csv", "field,value", "subset,crates");
        expect("error unknown-product organisation.csv B2");
    }

    @Test
    void aPopulationWithNothingToAsk() throws Exception {
        input.set("kind", "sampling").file("population.csv", "item,activity,production,unit", "milk,farm,10,kg");
        var problems = new Problems();
        new Questions(input.data(), problems)
                .about(input.pipeline().model(input.data()).surveys().get(0));
        assertThat(MemoryInput.describe(problems.list())).containsExactly("warning no-questions population.csv A2");
    }
}
