package footprint.input.format.pact;

import static footprint.input.format.ReaderCase.codesWithFiles;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.WorkspaceCase;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.format.Container;
import footprint.input.format.Databases;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PactTest extends WorkspaceCase {
    private static final String ETHANOL = """
        {"id": "f1", "specVersion": "3.0.0", "status": "Active", "companyName": "Still", "productNameCompany": "Ethanol",
         "productIds": ["urn:gtin:1"], "pcf": {"declaredUnitOfMeasurement": "liter", "declaredUnitAmount": "10",
         "productMassPerDeclaredUnit": "8", "referencePeriodEnd": "2025-01-01T00:00:00Z", "geographyCountry": "DE",
         "pcfExcludingBiogenicUptake": "20", "pcfIncludingBiogenicUptake": "5", "fossilGhgEmissions": "15",
         "landUseChangeGhgEmissions": "4", "biogenicNonCO2Emissions": 1, "ipccCharacterizationFactors": ["AR6"]}}
        """;

    private List<ProcessDataset> read(String json) throws IOException, Unreadable {
        return new Databases(List.of(new PactReader()))
                .read(Container.ofFile("p.json", Files.writeString(folder.resolve("p.json"), json)), new Problems())
                .orElse(List.of());
    }

    @Test
    void aFootprintGivesClimateChangePerLitreOrKilogram() throws IOException {
        String replaced = ETHANOL.replace("f1", "f0").replace("Active", "Deprecated");
        work.file("suppliers/still.json", "{\"data\": [" + replaced + "," + ETHANOL + "]}")
                .file("products.csv", "product,unit", "gin,piece", "gel,piece")
                .file("inputs.csv", "activity,item,amount,unit", "gin,Ethanol,3,l", "gel,urn:gtin:1,2,kg")
                .run();

        work.expectClimate("gin", 20 * 3 / 10.0);
        work.expect("gin", "climate_change_land_use", 4 * 3 / 10.0);
        work.expectClimate("gel", 20 * 2 / 8.0);
        assertThat(work.result("gin").get("acidification")).isEmpty();
        assertThat(work.withStatus("incomplete")).containsExactlyInAnyOrder("gin", "gel");
    }

    @Test
    void validityIsStatedOrThreeYearsAfterTheReferencePeriod() throws Exception {
        assertThat(read(ETHANOL).get(0).quality().validUntil()).isEqualTo(2024 + 3);
        assertThat(read(ETHANOL.replace("\"status\"", "\"validityPeriodEnd\": \"2026-12-31T00:00:00Z\", \"status\""))
                        .get(0)
                        .quality()
                        .validUntil())
                .isEqualTo(2026);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Active                      | Deprecated | deprecated-footprint p.json
        "20"                        | "20,5"     | faulty-footprint p.json
        "10"                        | "0"        | faulty-footprint p.json
        pcfExcludingBiogenicUptake  | other      | faulty-footprint p.json
        3.0.0                       | 1.0.0      | faulty-footprint p.json
        "15"                        | "25"       | doubtful-footprint p.json
        liter                       | kilogram   | doubtful-footprint p.json
        AR6                         | AR5        | footprint-scope p.json
        """)
    void whatCanChangeTheResultIsNamed(String sound, String other, String defect) throws Exception {
        assertThat(codesWithFiles(read(ETHANOL.replace(sound, other)).get(0).defects()))
                .containsOnly(defect);
    }

    @Test
    void version2IsReadOnlyForAnAmountOfOne() throws Exception {
        String old =
                "[{\"id\": \"f\", \"specVersion\": \"2.2.0\", \"pcf\": {\"declaredUnit\": \"ton kilometer\", \"unitaryProductAmount\": \"%s\", \"pCfExcludingBiogenic\": \"0.1\"}}]";

        ProcessDataset freight = read(old.formatted("1")).get(0);
        assertThat(freight.results()).containsExactly(ProcessDataset.Result.of(Indicator.CLIMATE_CHANGE, 0.1));
        assertThat(freight.defects()).isEmpty();
        assertThat(read(old.formatted("12")).get(0).defects())
                .extracting(Problem::code)
                .containsExactly("faulty-footprint");
    }

    @Test
    void damageGivesOnlyDatasetsOrARefusal() throws IOException {
        assertThatThrownBy(() -> read("{\"companyIds\": " + "[".repeat(5000)))
                .hasMessageContaining("too deeply nested");
        var random = new Random(1);
        String marks = "09-.e\"{}[],:";
        for (int i = 0; i < 400; i++) {
            var json = new StringBuilder(
                    ETHANOL.substring(0, i % 5 == 0 ? 1 + random.nextInt(ETHANOL.length()) : ETHANOL.length()));
            json.setCharAt(random.nextInt(json.length()), marks.charAt(random.nextInt(marks.length())));
            try {
                assertThat(read(json.toString())).hasSizeLessThan(2);
            } catch (Unreadable e) {
                assertThat(e.reason()).contains("PACT");
            }
        }
    }
}
