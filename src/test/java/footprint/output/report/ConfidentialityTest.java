package footprint.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Sent;
import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A rival knows the public result of every dataset, and reads a study to find the recipe. */
class ConfidentialityTest extends WorkspaceCase {
    private static final Map<String, Double> PUBLIC = Map.of("rapeseed", 2.3, "saccharose", 0.61, "halite", 0.54);
    private static final Map<String, Double> RECIPE = Map.of("rapeseed", 0.137, "saccharose", 0.263, "halite", 0.419);
    private static final double TOTAL = 2.3 * 0.137 + 0.61 * 0.263 + 0.54 * 0.419;

    @BeforeEach
    void aSecretRecipe() throws IOException {
        work.climate(PUBLIC.entrySet().stream()
                        .map(dataset -> dataset.getKey() + ",kg," + dataset.getValue())
                        .toArray(String[]::new))
                .file("products.csv", "product,unit", "cake,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        RECIPE.entrySet().stream()
                                .map(row -> "cake,%s,%s,kg".formatted(row.getKey(), row.getValue()))
                                .collect(Collectors.joining("\n")));
    }

    private String study(String ending) throws IOException {
        return Files.readString(work.output.resolve("portfolio/report/studies/cake" + ending))
                .replaceAll("(?s)<style>.*?</style>", "");
    }

    /** Tries every figure as an ingredient's percentage, its impact and its amount. Returns those that it gets to within 1%. */
    private static List<String> recovered(String text) {
        double[] figures = Pattern.compile("\\d+\\.\\d+")
                .matcher(text)
                .results()
                .mapToDouble(figure -> Double.parseDouble(figure.group()))
                .toArray();
        return RECIPE.keySet().stream()
                .filter(name -> DoubleStream.of(figures)
                        .flatMap(figure -> DoubleStream.of(
                                figure / 100 * TOTAL / PUBLIC.get(name), figure / PUBLIC.get(name), figure))
                        .anyMatch(amount -> Math.abs(amount / RECIPE.get(name) - 1) < 0.01))
                .toList();
    }

    @Test
    void theCalculationWorksOnTheAnnexAndFailsOnThePublicStudy() throws IOException {
        work.run();
        assertThat(recovered(study(".confidential.html"))).hasSize(3);
        assertThat(recovered(study(".html"))).isEmpty();
        assertThat(study(".html")).contains("0.702").doesNotContain(RECIPE.keySet());
    }

    @Test
    void itWorksOnAStudyThatIsToldToDiscloseItsProcesses() throws IOException {
        work.run("--set", "disclose-processes=true");
        assertThat(recovered(study(".html"))).hasSize(3);
    }

    @Test
    void noExportNamesAnIngredientAndTheSheetGivesNoShare() throws IOException {
        work.run();
        assertThat(work.command("export", "cake", "--gate", "--format", "ilcd,pdf,csv,jsonld"))
                .as(work.err)
                .isZero();
        Path exports = work.output.resolve("exports");
        String sheet = Sent.textOf(Files.readAllBytes(exports.resolve("cake-gate.pdf")));
        assertThat(recovered(sheet)).isEmpty();
        assertThat(work.out).contains("rest on only 3 datasets");
        assertThat(List.of(
                        sheet,
                        Files.readString(exports.resolve("datasets-cake-gate.csv")),
                        Sent.allTextIn(exports.resolve("cake-gate.zip")),
                        Sent.allTextIn(exports.resolve("cake-gate.jsonld.zip"))))
                .allSatisfy(text -> assertThat(text).contains("cake").doesNotContain(RECIPE.keySet()));
    }

    @Test
    void aGrowingMediumsPeatCarbonAndNutrientsStayInTheAnnexAndAGrowerIsToldWhatToAdd() throws IOException {
        Path sample = folder.resolve("sample");
        work.execute("init", sample.toString(), "--sample");
        var growers = new Workspace(sample);
        growers.run("--set", "sensitivity=false");
        Path studies = growers.output.resolve("portfolio/report/studies");
        assertThat(studies.resolve("potting-mix.confidential.html"))
                .content()
                .contains("peat carbon", "N of the constituents", "mixing loss");
        assertThat(studies.resolve("potting-mix.html"))
                .content()
                .doesNotContain("peat carbon", "N of the constituents", "mixing loss");
        growers.command("export", "growers-mix", "--gate", "--format", "csv");
        assertThat(growers.output.resolve("exports/datasets-growers-mix-gate.csv"))
                .content()
                .containsSubsequence("for you to add", "use", "end-of-life");
    }
}
