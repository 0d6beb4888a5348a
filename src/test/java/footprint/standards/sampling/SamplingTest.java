package footprint.standards.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import footprint.Workspace;
import footprint.WorkspaceCase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplingTest extends WorkspaceCase {
    private static final String POPULATION = "item,activity,country,production,unit";

    private List<String> plan(String file, String column) throws IOException {
        return Workspace.read(work.output.resolve("sampling").resolve(file)).stream()
                .map(row -> row.get(column))
                .toList();
    }

    private void farms(int count) throws IOException {
        work.file(
                "population.csv",
                POPULATION,
                IntStream.range(0, count)
                        .mapToObj(i -> "milk,f" + i + ",NL,100,t")
                        .collect(Collectors.joining("\n")));
    }

    private void twoCountriesWithAnswers() throws IOException {
        work.climate("feed,kg,1")
                .file("products.csv", "product,unit", "cheese,kg", "hay,kg")
                .file(
                        "population.csv",
                        POPULATION,
                        "milk,es1,ES,100,t",
                        "milk,es2,Spain,200,t",
                        "milk,es3,ES,150,t",
                        "milk,es4,ES,150000,kg",
                        "milk,fr1,FR,200,t")
                .file("outputs.csv", "activity,item,amount,unit", "es1,milk,100,t", "es2,milk,200,t", "fr1,milk,100,t")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit",
                        "cheese,milk,10,kg",
                        "hay,feed,1,kg",
                        "es1,feed,120,t",
                        "es2,feed,360,t",
                        "fr1,feed,90,t");
    }

    @Test
    void theMethodsTwelveStrataOf350FarmsNeed49() throws IOException {
        // Table 8 prints 53, having rounded 4.47 and 5.48 up.
        int[] sizes = {50, 20, 30, 0, 20, 80, 30, 70, 50, 0, 0, 0};
        work.file(
                "population.csv",
                "item,activity,capacity,technology,country,production,unit",
                IntStream.range(0, 12)
                        .boxed()
                        .flatMap(s -> IntStream.range(0, sizes[s])
                                .mapToObj(i -> "milk,f%d-%d,%d,%s,%s,1,t"
                                        .formatted(
                                                s,
                                                i,
                                                s % 2 * 100 + i,
                                                s % 4 < 2 ? "A" : "B",
                                                List.of("DE", "IT", "PL").get(s / 4))))
                        .collect(Collectors.joining("\n")));

        assertThat(work.run("sampling", "--set", "capacity-classes=100", "--set", "reserves=0"))
                .isZero();

        assertThat(plan("sample.csv", "activity")).hasSize(49).doesNotHaveDuplicates();
        assertThat(plan("strata.csv", "required")).containsExactly("4", "7", "5", "9", "4", "8", "5", "7");
        assertThat(plan("strata.csv", "stratum")).startsWith("DE / A / 100 and over", "DE / A / under 100");
    }

    @Test
    void theDrawIsSeededAndANewSiteDisplacesAtMostOne() throws IOException {
        farms(100);
        work.run("sampling");
        List<String> before = plan("sample.csv", "activity");
        assertThat(plan("reserves.csv", "activity")).hasSize(2).doesNotContainAnyElementsOf(before);

        farms(101);
        work.run("sampling");
        assertThat(plan("sample.csv", "activity"))
                .hasSize(10)
                .isSubsetOf(Stream.concat(before.stream(), Stream.of("f100")).toList());

        work.run("sampling", "--set", "seed=2");
        assertThat(plan("sample.csv", "activity").stream()
                        .filter(before::contains)
                        .count())
                .isLessThan(6);

        work.run("sampling", "--set", "approach=half-production");
        assertThat(plan("sample.csv", "activity")).hasSize(51);
    }

    @Test
    void strataAreWeightedByProductionAndGetAnInterval() throws IOException {
        twoCountriesWithAnswers();

        assertThat(work.run()).isZero();
        work.expectClimate("cheese", 10 * (0.75 * 480 / 300 + 0.25 * 0.9));
        // Spain's residuals are -40 and 40 about a mean output of 150. France is a census. t is 12.7062 at one degree
        // of freedom.
        double margin = 12.7062047 * 0.75 * Math.sqrt((1 - 2.0 / 4) * 3200 / (2 * 150 * 150));
        CSVRecord climate = work.rows("intervals.csv").get(1);
        assertThat(Double.parseDouble(climate.get("high"))).isCloseTo(1000 * (1.425 + margin), within(1e-3));
        assertThat(work.rows("findings.csv"))
                .filteredOn(row -> row.get("rule").equals("PEF 4.4.6"))
                .extracting(row -> row.get("product") + " " + row.get("verdict"))
                .containsExactly("cheese pass");
    }

    @Test
    void aBlankAnswerIsNoAnswerAndTooFewFailAFinding() throws IOException {
        twoCountriesWithAnswers();
        work.file("emissions.csv", "activity,flow,compartment,amount,unit", "es2,ammonia,air,,kg");

        assertThat(work.run()).isZero();
        assertThat(work.rows("findings.csv"))
                .filteredOn(row -> row.get("rule").equals("PEF 4.4.6"))
                .extracting(row -> row.get("verdict"))
                .containsExactly("fail");

        work.expectClimate("cheese", 10 * (0.75 * 1.2 + 0.25 * 0.9));
        assertThat(work.rows("unanswered.csv"))
                .anyMatch(row -> row.get("reason").equals("Not answered: emissions.csv D2"));
        assertThat(work.rows("intervals.csv").get(1).toMap())
                .containsEntry("low", "")
                .containsEntry("note", "No interval: only one site has answered in ES.");
    }

    @Test
    void aSlipIsNamedButCountsAndAStrangerIsNamedButDoesNot() throws IOException {
        twoCountriesWithAnswers();
        work.file("outputs-b.csv", "activity,item,amount,unit", "es3,milk,150,kg", "es9,milk,1,t")
                .file("inputs-b.csv", "activity,item,amount,unit", "es3,feed,200,t", "es9,feed,999,t");

        assertThat(work.run()).isZero();

        work.expectClimate("cheese", 10 * (0.75 * 680 / 300.15 + 0.25 * 0.9));
        assertThat(work.problems("warning"))
                .contains(
                        "outlier outputs-b.csv C2",
                        "unlike-population outputs-b.csv C2",
                        "not-in-population outputs-b.csv A3");
    }

    @ParameterizedTest
    @CsvSource({"it1,no-respondent population-b.csv B2", "ES1,listed-twice population-b.csv B2"})
    void aFaultyPopulationWithholdsItsItem(String site, String error) throws IOException {
        twoCountriesWithAnswers();
        work.file("population-b.csv", POPULATION, "milk," + site + ",IT,5,t");

        assertThat(work.run()).isOne();

        assertThat(work.problems("error")).containsExactly(error);
        assertThat(work.withStatus("withheld")).containsExactly("cheese");
    }

    private void answer(Path form, double... answers) throws IOException {
        try (var in = Files.newInputStream(form);
                var workbook = WorkbookFactory.create(in);
                var out = Files.newOutputStream(work.place("returned.xlsx"))) {
            var sheet = workbook.getSheetAt(0);
            assertThat(sheet.getDataValidations()).hasSize(2 * answers.length);
            for (int i = 0; i < answers.length; i++) {
                sheet.getRow(sheet.getLastRowNum() - answers.length + 1 + i)
                        .getCell(1)
                        .setCellValue(answers[i]);
            }
            workbook.write(out);
        }
    }

    private Path form(String year) throws IOException {
        assertThat(work.run("sampling", "--set", "year=" + year)).isZero();
        try (var files = Files.list(work.output.resolve("sampling/questionnaires"))) {
            return files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
    }

    @Test
    void aQuestionnaireGoesOutComesBackAndIsAskedAgainNextYear() throws IOException {
        work.climate("feed,kg,1")
                .file("products.csv", "product,unit", "milk,kg")
                .file("population.csv", POPULATION, "milk,../Hill & <Dale>,NL,100,t")
                .file(
                        "questions.csv",
                        "item,question,table,subject,unit,compartment",
                        "milk,Feed bought?,inputs,feed,t,",
                        "milk,Methane?,emissions,methane (biogenic),kg,air");
        Files.copy(form("2025"), work.place("returned.xlsx"));
        assertThat(work.run()).isOne();
        assertThat(work.err).contains("left 3 questions open");

        answer(form("2025"), 100, 30, 2000);
        assertThat(work.run()).isZero();
        assertThat(work.err).isEmpty();
        work.expectClimate("milk", (30_000 + 2000 * 27) / 100_000.0);

        Files.delete(work.input.resolve("questions.csv"));
        Files.move(work.place("returned.xlsx"), work.place("last-year.xlsx"));
        answer(form("2026"), 50, 20, 0);
        assertThat(work.run()).isZero();
        work.expectClimate("milk", 0.4);
    }

    @Test
    void aDeletedQuestionIsNotZero() throws IOException {
        work.climate("feed,kg,1", "straw,kg,1")
                .file("products.csv", "product,unit", "milk,kg")
                .file("population.csv", POPULATION, "milk,hill,NL,100,t")
                .file(
                        "questions.csv",
                        "item,question,table,subject,unit",
                        "milk,Feed?,inputs,feed,t",
                        "milk,Straw?,inputs,straw,t");
        answer(form("2025"), 100, 30, 20);
        try (var book = new org.apache.poi.xssf.usermodel.XSSFWorkbook(
                        new ByteArrayInputStream(Files.readAllBytes(work.place("returned.xlsx"))));
                var out = Files.newOutputStream(work.place("returned.xlsx"))) {
            var sheet = book.getSheetAt(0);
            sheet.removeRow(sheet.getRow(sheet.getLastRowNum()));
            book.write(out);
        }
        assertThat(work.run()).isOne();
        assertThat(work.err).contains("A question's row was deleted");
        assertThat(work.withStatus("withheld")).containsExactly("milk");
    }

    @Test
    void aSiteInTwoPopulationsIsAskedForAnInputOnce() throws IOException {
        work.climate("feed,kg,1")
                .file("products.csv", "product,unit", "milk,kg")
                .file("population.csv", POPULATION, "milk,hill,NL,100,t", "wool,hill,NL,100,t")
                .file(
                        "questions.csv",
                        "item,question,table,subject,unit",
                        "milk,Feed?,inputs,feed,t",
                        "wool,How much feed?,inputs,feed,t");
        Files.copy(form("2025"), work.place("returned.xlsx"));
        work.run();
        assertThat(work.err).contains("left 3 questions open");
    }
}
