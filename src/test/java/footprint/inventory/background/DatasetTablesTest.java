package footprint.inventory.background;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.WorkspaceCase;
import footprint.app.settings.BuiltInStandards;
import footprint.app.settings.LayoutFile;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputDataBuilder;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputSchema;
import footprint.input.sheet.Spreadsheets;
import footprint.input.sheet.Unreadable;
import footprint.input.table.Numbers;
import footprint.input.table.Tables;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DatasetTablesTest extends WorkspaceCase {
    private static final String AGRIBALYSE =
            "Code AGB,Nom du Produit en Français,LCI Name,Score unique EF,Changement climatique,Appauvrissement de la couche d'ozone,Effets toxicologiques sur la santé humaine : substances cancérogènes,Effets toxicologiques sur la santé humaine : substances non-cancérogènes,Particules fines,Rayonnements ionisants,Formation photochimique d'ozone,Acidification terrestre et eaux douces,Eutrophisation terrestre,Eutrophisation eaux douces,Eutrophisation marine,Écotoxicité pour écosystèmes aquatiques d'eau douce,Utilisation du sol,Épuisement des ressources eau,Épuisement des ressources minéraux,Épuisement des ressources énergétiques";

    @BeforeEach
    void bakeBread() throws IOException {
        work.file("products.csv", "product,unit", "bread,kg")
                .file("inputs.csv", "activity,item,amount,unit", "bread,flour,2,kg");
    }

    private static Background backgroundOf(String... namesAndTexts) throws IOException, Unreadable {
        InputSchema schema = BuiltInStandards.ALL.schema();
        var files = new ArrayList<FileRows>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            files.add(FileRows.parse(new FileRows.Cells(
                    namesAndTexts[i],
                    Spreadsheets.read(
                            namesAndTexts[i], namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8), new Problems()),
                    List.of(),
                    schema,
                    new Tables.Known(schema.tables(), List.of(), LayoutFile.builtIn()),
                    Numbers.Mark.AUTO)));
        }
        var data = new InputDataBuilder();
        files.forEach(data::add);
        return Background.of(data.build(), BuiltInMethod.EF_3_1);
    }

    @Test
    void titlesInWordsAreConvertedToEfsUnitsOrLeftUnknown() throws IOException {
        work.file(
                        "background/datasets.csv",
                        "Dataset;Unit;Climate change (g CO2 eq);Climate change - land use [g CO2 eq];Acidification (kg SO2 eq);Land use (Pt);Water use (m3 depriv.)",
                        "flour;kg;500;20;1;MND;3")
                .run();

        work.expectClimate("bread", 2 * 0.5);
        work.expect("bread", "climate_change_land_use", 2 * 0.02);
        work.expect("bread", "water_use", 2 * 3);
        assertThat(work.result("bread").get("acidification")
                        + work.result("bread").get("land_use"))
                .isEmpty();
        assertThat(work.problems("warning")).contains("other-method background/datasets.csv E1");
    }

    @Test
    void rowsAddByIdOrNameInAnyOrder() throws Exception {
        Background background = backgroundOf(
                "a.csv",
                "dataset,ter,valid_until\nWheat flour,2,2030",
                "b.csv",
                "dataset,name,unit,climate_change,ter,ger,boundary\nflour,Wheat flour,kg,1,4,3,consumer",
                "c.csv",
                "dataset,unit,ter,p,boundary\nflour,t,2,1,");

        assertThat(background.all()).singleElement().satisfies(flour -> {
            assertThat(flour.quality()).isEqualTo(new DatasetQuality(new Ratings(2, 3, Double.NaN, 1), 2030, null));
            assertThat(flour.boundary()).isEqualTo(InputRow.Boundary.CONSUMER);
            assertThat(flour.database()).isEqualTo("b.csv");
            assertThat(flour.isUnusable()).isFalse();
        });
        assertThat(background.problems())
                .extracting(problem -> problem.code() + " " + problem.cell())
                .containsExactly("declared-unit c.csv B2");
    }

    @Test
    void additionsThatContradictEachOtherWithholdTheProduct() throws IOException {
        work.climate("flour,kg,1")
                .file("datasets-a.csv", "dataset,ter", "flour,2")
                .file("datasets-b.csv", "dataset,ter", "flour,3")
                .run();

        assertThat(work.problems("error")).containsExactly("contradiction datasets-b.csv B2");
        assertThat(work.withStatus("withheld")).containsExactly("bread");
    }

    @Test
    void aNameThatFitsTwoDatasetsAddsToNeither() throws Exception {
        Background background = backgroundOf(
                "a.csv", "dataset,name,unit,climate_change\nx,Salt,kg,1\ny,Salt,kg,2", "b.csv", "dataset,ter\nSalt,2");

        assertThat(background.all())
                .hasSize(2)
                .allMatch(salt -> salt.quality().ratings().isUnknown());
        assertThat(background.problems()).extracting(Problem::code).containsExactly("ambiguous-item");
    }

    @Test
    void aDatasetOfEmissionsStillNeedsItsUnit() throws IOException {
        work.file("datasets.csv", "dataset,ter", "flour,2")
                .file("emissions.csv", "activity,flow,amount,unit", "flour,carbon dioxide (fossil),1,kg")
                .run();

        assertThat(work.problems("error")).contains("missing-value datasets.csv A2");
    }

    @Test
    void aFoodOnThePlateNamesTheOneAtTheGate() throws IOException {
        work.file("background/synthese.csv", AGRIBALYSE, "9436,Farine,Flour,0.0279,1" + ",0".repeat(15))
                .run();

        assertThat(work.rows("problems.csv"))
                .anyMatch(row -> row.get("code").equals("past-the-gate")
                        && row.get("message").contains("'9436-gate'"));
    }

    @Test
    void anOlderAgribalyseIsNamed() throws IOException {
        // EF 3.0 gives 1 kg CO2 eq 0.2106 / 8,096 = 0.0260 mPt, and EF 3.1 gives it 0.0279.
        String foods = IntStream.range(0, 6)
                .mapToObj(i -> "%d,Farine %1$d,%s,0.02601,1%s".formatted(i, i == 0 ? "Flour" : "Bran", ",0".repeat(15)))
                .collect(Collectors.joining("\n"));
        work.file("background/synthese.csv", AGRIBALYSE, foods)
                .file("background/v30.csv", "Code AGB,Score unique EF (mPt/kg de produit)", "1,2")
                .run();

        assertThat(work.problems("error")).contains("older-agribalyse background/synthese.csv A2");
        assertThat(work.rows("problems.csv"))
                .anyMatch(row -> row.get("file").endsWith("v30.csv")
                        && row.get("message").contains("older Agribalyse"));
    }

    @Test
    void ademesCriteriaRateAFoodAtTheGateAndOnThePlate() throws Exception {
        Path data = Path.of(System.getProperty("footprint.data", "../shared/data"), "agribalyse");
        assumeTrue(Files.isDirectory(data), "Skipped: the public reference data are not at " + data);

        Background background = backgroundOf(
                "s.csv",
                Files.readString(data.resolve("synthese.csv")),
                "e.csv",
                Files.readString(data.resolve("detail-par-etape.csv")));

        // ADEME's TeR, GR, TiR and P for a stock cube, whose published DQR is 2.24.
        for (String id : List.of("11172", "11172-gate")) {
            assertThat(background.withId(id).orElseThrow().quality().ratings().all())
                    .containsExactly(new double[] {3.247, 2.228, 1.747, 1.743}, within(0.001));
        }
        assertThat(background.problems()).isEmpty();
    }

    @Test
    void aResultFarAboveItsPeersIsWarnedOfOnlyWhereItMatters() throws IOException {
        String peers = IntStream.range(0, 12)
                .mapToObj(i -> "p" + i + ",kg,2,0.1,1e-15")
                .collect(Collectors.joining("\n"));
        work.file(
                        "background/datasets.csv",
                        "dataset,unit,climate_change,ionising_radiation,ozone_depletion",
                        "flour,t,2000,200000,1e-8",
                        "unused,kg,2,200,1e-15",
                        peers)
                .run();

        assertThat(work.rows("problems.csv"))
                .filteredOn(row -> row.get("code").equals("outlying-dataset"))
                .singleElement()
                .returns("outlying-dataset background/datasets.csv", row -> row.get("code") + " " + row.get("file"))
                .satisfies(
                        row -> assertThat(row.get("message")).contains("flour", "ionising_radiation", "2,000 times"));
        work.expectClimate("bread", 2 * 2);
    }

    @Test
    void aCreditForWaterThatOutweighsAllElseIsWarnedOf() throws IOException {
        String peers =
                IntStream.range(0, 12).mapToObj(i -> "p" + i + ",kg,2,10").collect(Collectors.joining("\n"));
        work.file("background/datasets.csv", "dataset,unit,climate_change,water_use", "flour,kg,2,-100", peers)
                .run();
        assertThat(work.problems("warning")).contains("outlying-dataset background/datasets.csv A2");
        work.file("background/datasets.csv", "dataset,unit,climate_change,water_use", "flour,kg,2,-1", peers)
                .run();
        assertThat(work.problems("warning")).noneMatch(problem -> problem.startsWith("outlying-dataset"));
    }

    @Test
    void ratingsUnderAMisspeltIdAreNamed() throws IOException {
        work.file("background/datasets.csv", "dataset,unit,climate_change", "flour,kg,2")
                .file("datasets-ratings.csv", "dataset,ter", "fluor,2")
                .run();
        assertThat(work.problems("warning")).contains("empty-dataset datasets-ratings.csv A2");
        assertThat(work.err).contains("adds to no dataset", "'flour'");
    }
}
