package footprint.output.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Sent;
import footprint.Workspace;
import footprint.WorkspaceCase;
import footprint.input.format.simapro.SimaProFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** A loaf of 0.5 kg has 0.3 kg CO2 from flour and 0.1 from the oven up to the gate, and 0.2 from its toaster after it. */
class CustomersTest extends WorkspaceCase {
    private static final String PACT_FACTS =
            "*,owner,Example Bakery\n*,company-ids,urn:lei:EXAMPLE\nloaf,product-ids,urn:gtin:4012345678901\n*,reference-year,2025\nloaf,fossil-carbon-kg,0\n*,packaging-included,no\n*,carbon-capture,no";

    @BeforeEach
    void aLoaf() throws IOException {
        work.file("background/datasets.csv", "dataset,unit", "flour,kg")
                .file(
                        "background/emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "flour,carbon dioxide (fossil),air,1,kg")
                .file(
                        "products.csv",
                        "product,unit,mass_kg,reference_amount,biogenic_carbon_kg,name",
                        "loaf,piece,0.5,2,0.12,Loaf <b>")
                .file("inputs.csv", "activity,item,amount,unit", "loaf,flour,0.3,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit,stage",
                        "loaf,carbon dioxide (fossil),air,0.1,kg,",
                        "loaf,carbon dioxide (fossil),air,0.2,kg,use")
                .file("study.csv", "product,field,value", PACT_FACTS);
    }

    private Path export(String format, String file, String... options) throws IOException {
        assertThat(work.run("--set", "report=false")).as(work.err).isZero();
        assertThat(work.command("export", ArrayUtils.addAll(options, "loaf", "--format", format)))
                .as(work.err)
                .isZero();
        return work.output.resolve("exports").resolve(file);
    }

    @ParameterizedTest
    @CsvSource({"ilcd,loaf-gate.zip", "csv,datasets-loaf-gate.csv", "jsonld,loaf-gate.jsonld.zip", "pact,loaf.pact.json"
    })
    void aCustomerTakesItByThePieceOrByMass(String format, String file) throws IOException {
        var customer = new Workspace(folder.resolve("customer"));
        Files.copy(export(format, file, "--gate"), customer.place("background/" + file));
        customer.file("products.csv", "product,unit", "by-piece,kg", "by-mass,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "by-piece,Loaf <b>,3,piece",
                        "by-mass,Loaf <b>,1.5,kg");
        assertThat(customer.run("--set", "report=false")).as(customer.err).isZero();
        customer.expectClimate("by-piece", 3 * 0.4);
        customer.expectClimate("by-mass", 3 * 0.4);
        assertThat(customer.err).doesNotContain("past the");
    }

    @ParameterizedTest
    @CsvSource({"ilcd,loaf.zip", "csv,datasets-loaf.csv", "jsonld,loaf.jsonld.zip"})
    void theBoundaryTheLabelAndWhatIsUnknownTravelWithIt(String format, String file) throws IOException {
        // Nothing maps this water, so the water use is unknown.
        work.file("background/datasets.csv", "dataset,unit,illustrative", "flour,kg,yes")
                .file("inputs-dye.csv", "activity,item,amount,unit", "loaf,dye,1,kg");
        Files.writeString(
                work.place("background/dye.csv"),
                SimaProFile.HEADER
                        + SimaProFile.process("Products|dye;kg;1;100", "Resources|Water, canal;in water;kg;2000"));
        var customer = new Workspace(folder.resolve("customer"));
        Files.copy(export(format, file), customer.place("background/" + file));
        customer.file("products.csv", "product,unit", "meal,kg")
                .file("inputs.csv", "activity,item,amount,unit", "meal,Loaf <b>,3,piece")
                .run();
        customer.expectClimate("meal", 3 * 0.6);
        assertThat(customer.result("meal").toMap())
                .containsEntry("status", "incomplete")
                .containsEntry("water_use", "");
        assertThat(customer.result("meal").get("note")).contains("Illustrative");
        assertThat(customer.problems("warning")).anyMatch(warning -> warning.startsWith("past-the-gate"));
        assertThat(customer.output.resolve("portfolio/report/studies/meal.html"))
                .content()
                .doesNotContain("Example Bakery", "loaf");
    }

    @Test
    void pactDoesNotDenyPackagingThatIsCounted() throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit,fate", "loaf,flour,0.3,kg,packaging")
                .run("--set", "report=false");
        assertThat(work.command("export", "loaf", "--format", "pact")).isEqualTo(3);
        assertThat(work.err).contains("packaging-included says no");
    }

    @Test
    void withoutTheGateARowIsForTheWholeLifeOfOneUnit() throws IOException {
        CSVRecord row = Workspace.read(export("csv", "datasets-loaf.csv")).get(0);
        assertThat(row.get("boundary")).isEqualTo("grave");
        assertThat(Double.parseDouble(row.get("climate_change"))).isCloseTo(0.6, within(1e-12));
    }

    @Test
    void theSheetIsOnePage() throws IOException {
        assertThat(Sent.textOf(Files.readAllBytes(export("pdf", "loaf-gate.pdf", "--gate"))))
                .contains("Loaf <b>", "Example Bakery", "0.4", "Cradle to gate")
                .containsOnlyOnce("\f");
    }

    @Test
    void aPactFootprintHasTheShareOfPrimaryDataAndTheUptake() throws IOException {
        var pcf = new JsonMapper().readTree(export("pact", "loaf.pact.json")).get("pcf");
        assertThat(Stream.of(
                                "declaredUnitOfMeasurement",
                                "productMassPerDeclaredUnit",
                                "pcfExcludingBiogenicUptake",
                                "biogenicCO2Uptake",
                                "pcfIncludingBiogenicUptake",
                                "primaryDataShare")
                        .map(field -> pcf.get(field).asString()))
                .containsExactly("piece", "0.5", "0.4", "-0.44", "-0.04", "25");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "owner",
                "company-ids",
                "product-ids",
                "reference-year",
                "fossil-carbon-kg",
                "packaging-included",
                "carbon-capture"
            })
    void pactIsRefusedForAnyMissingFact(String field) throws IOException {
        work.file(
                        "study.csv",
                        "product,field,value",
                        PACT_FACTS.lines().filter(line -> !line.contains(field)).collect(Collectors.joining("\n")))
                .run("--set", "report=false");
        assertThat(work.command("export", "loaf", "--format", "pact")).isEqualTo(3);
        assertThat(work.err).contains("field " + field).containsOnlyOnce("  - ");
        assertThat(work.output.resolve("exports/loaf.pact.json")).doesNotExist();
    }

    @Test
    void whatIsSentIsWhatWasPublished() throws IOException {
        work.run("--set", "report=false");
        work.file("inputs.csv", "activity,item,amount,unit", "loaf,flour,0.1,kg");
        assertThat(work.command("export", "loaf", "--gate")).isEqualTo(3);
        assertThat(work.err).contains("Run again");
    }

    @Test
    void aGateDatasetsVersionRisesOnlyWithItsContent() throws IOException {
        assertThat(Sent.allTextIn(export("ilcd", "loaf-gate.zip", "--gate"))).doesNotContain("01.00.001");
        assertThat(Sent.allTextIn(export("ilcd", "loaf-gate.zip", "--gate"))).doesNotContain("01.00.001");
        work.file("inputs.csv", "activity,item,amount,unit", "loaf,flour,0.1,kg");
        assertThat(Sent.allTextIn(export("ilcd", "loaf-gate.zip", "--gate"))).contains("01.00.001");
    }
}
