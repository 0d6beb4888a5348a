package footprint.standards.circular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.MemoryInput;
import footprint.input.rows.InputData;
import footprint.interpretation.conformance.FindingLines;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rates are made up, but for those of the last test. */
class PublishedAnnexTest {
    private static final String MATERIALS =
            "material,virgin,recycled,recycling,disposal,recyclable,annex_material,application,country,q_out";
    private final MemoryInput input = new MemoryInput()
            .climate("ev,kg,2", "er,kg,0.3", "ed,kg,0.1")
            .file("products.csv", "product,unit", "x,kg")
            .file("inputs.csv", "activity,item,amount,unit", "x,m,1,kg")
            .file(
                    "rates-v9.1.csv",
                    "row,category,material,application,A,R1,R2_EU,R2_BE,R2_EL,R2_UK",
                    "1,Metals,Aluminum,MATERIAL,0.3,0,0.5,-,-,-",
                    "2,Metals,,cans,0.2,0.1,0.6,0.9*,-,0.7",
                    "3,Plastics,PET,bottle,0.5,0,0.4,-,-,-",
                    "* A footnote")
            .file(
                    "ratios.csv",
                    "material,Qsin_Qp,Qsout_Qp,comment",
                    "Aluminium,0.8,\"0,8\",",
                    "PET - first recycling,1,1,",
                    "PET second recycling,0.7,0.7,");

    private void material(String listing) {
        input.file("materials.csv", MATERIALS, "m,ev,er,er,ed,yes," + listing);
    }

    private AnnexLookup.Resolved resolved() throws Exception {
        return input.calculate().model().materials().values().iterator().next();
    }

    @ParameterizedTest
    @CsvSource({
        "cans,GB,0.2,0.1,0.7",
        "cans,GR,0.2,0.1,0.6",
        "cans,BE,0.2,0.1,0.9",
        "'',BE,0.3,0,0.5",
        "MATERIAL,'',0.3,0,0.5"
    })
    void countriesAreColumns(String application, String country, double a, double r1, double r2) throws Exception {
        material("Aluminium," + application + "," + country + ",");
        assertThat(resolved().formula()).isEqualTo(new Formula(a, r1, r1 == 0 ? 1 : 0.8, r2, 0.8, 0));
        assertThat(resolved().annexVersion()).contains("9.1");
        assertThat(FindingLines.of(input, "x", "PEF 4.4.8.2")).startsWith("pass");
    }

    @Test
    void countriesMayStandUnderTheTitleR2() throws Exception {
        input.file(
                "rates-v9.1.csv",
                "Default values,,,,,",
                "Material,Application,A,R1,R2,",
                ",,,,EU,Belgium",
                "Aluminium,cans,0.2,0,0.6,0.9");
        material("Aluminium,cans,BE,");
        assertThat(resolved().formula().r2()).isEqualTo(0.9);
    }

    @Test
    void aFootnoteIsPointedOutWhereItsFigureCounts() throws Exception {
        material("Aluminum,cans,GB,");
        assertThat(input.calculate().problems()).isEmpty();
        material("Aluminum,cans,BE,");
        assertThat(input.calculate().problems()).containsExactly("warning annex-footnote rates-v9.1.csv H3");
    }

    @Test
    void theUserChoosesBetweenTwoRatios() throws Exception {
        material("PET,bottle,,");
        assertThat(input.calculate().problems()).containsExactly("error missing-value materials.csv J2");
        material("PET,bottle,,0.7");
        input.calculate().expectClimate("x", 2 + 0.5 * 0.4 * (0.3 - 0.7 * 2) + 0.6 * 0.1);
    }

    @Test
    void aFaultyRatioWithholdsItsMaterialUnderEitherSpelling() throws Exception {
        input.file("ratios.csv", "material,Qsin_Qp,Qsout_Qp", "Aluminium,1,high");
        material("Aluminum,cans,,");
        assertThat(input.calculate().result("x").isWithheld()).isTrue();
    }

    @Test
    void ourOwnTableTakesTheSameMarks() throws Exception {
        input.file("annex-c.csv", "material,application,a,r1,r2,version", "Steel,MATERIAL,0.2,-,0.85*,example");
        material("Steel,,,");
        input.calculate().expectClimate("x", 2 + 0.8 * 0.85 * (0.3 - 2) + 0.15 * 0.1);
    }

    @Test
    void oneMaterialThatWasNotLookedUpIsNamed() throws Exception {
        input.file("materials.csv", MATERIALS, "m,ev,er,er,ed,yes,Aluminum,cans,,", "n,ev,er,er,ed,yes,,,,")
                .file("inputs.csv", "activity,item,amount,unit", "x,m,1,kg", "x,n,3,kg");
        assertThat(FindingLines.of(input, "x", "PEF 4.4.8.2"))
                .startsWith("not-checked")
                .contains("a and r2 for 'n'", "75.0% of the mass (n, 3 kg)");
    }

    @Test
    void statedFiguresNeedNoAnnex() throws Exception {
        input.file("materials.csv", "material,virgin,recycling,disposal,a,r2", "m,ev,er,ed,0.2,0.8");
        assertThat(FindingLines.of(input, "x", "PEF 4.4.8.2")).isEmpty();
    }

    @Test
    void thePublishedSheetGivesTheSameRatesAsItsLongForm() throws Exception {
        Path data = Path.of(System.getProperty("footprint.data", "../shared/data"), "annex-c");
        assumeTrue(Files.isDirectory(data), "Skipped: Annex C is not at " + data + " (see docs/testing.md)");
        assertThat(rates(data.resolve("packaging-a-r1-r2.csv")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rates(data.resolve("annex-c-long.csv")));
        assertThat(rates(data.resolve("packaging-quality-ratios.csv"))).hasSize(11);
    }

    private static List<List<Object>> rates(Path file) throws Exception {
        InputData data = new MemoryInput()
                .file(file.getFileName().toString(), Files.readAllBytes(file))
                .data();
        assertThat(data.diagnostics().problems()).isEmpty();
        return data.all(AnnexRow.class).stream()
                .map(row -> List.<Object>of(row.id(), row.application(), row.country(), row.rates()))
                .toList();
    }
}
