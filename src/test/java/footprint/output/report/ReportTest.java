package footprint.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import footprint.WorkspaceCase;
import footprint.basics.problem.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

class ReportTest extends WorkspaceCase {
    private static final String WILD = "=1+1 </script><img src=x onerror=document.title='hacked'>";

    @BeforeEach
    void aPortfolioWithAWildName() throws IOException {
        work.climate("co2,kg,1")
                .file(
                        "products.csv",
                        "product,unit,name",
                        "../wild,kg," + WILD,
                        IntStream.range(0, 120).mapToObj(i -> "p" + i + ",kg,").collect(Collectors.joining("\n")))
                .file("outputs.csv", "activity,item,amount,unit", "secret-mill,flour,1,kg")
                .file(
                        "emissions.csv",
                        "activity,flow,compartment,amount,unit",
                        "secret-mill,carbon dioxide (fossil),air,1000,kg")
                .file(
                        "inputs.csv",
                        "activity,item,amount,unit,stage",
                        "../wild,flour,0.777,kg,",
                        "../wild,co2,23,kg,use",
                        "p0,<b>nothing</b>,1,kg,",
                        IntStream.range(1, 120)
                                .mapToObj(i -> "p%d,co2,%1$d,kg,".formatted(i))
                                .collect(Collectors.joining("\n")))
                .file("study.csv", "product,field,value", "*,published,2015-06-25", "*,summary,<i>Ours</i>")
                .file("scenarios.csv", "scenario,change,target,value,activity", WILD + ",scale,co2,0.5,../wild")
                .file("background/datasets-spread.csv", "dataset,distribution,gsd", "co2,lognormal,1.1")
                .run("--set", "detail=../wild", "--set", "iterations=50");
    }

    @Test
    void theReportWorksInABrowserAndKeepsTextAsText() throws Exception {
        Optional<Path> driver = Stream.of("/usr/bin/chromedriver", "/usr/local/bin/chromedriver")
                .map(Path::of)
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(
                driver.isPresent(),
                "Chromium and its driver are not installed, so the report was not tried in a browser.");
        var options = new ChromeOptions()
                .addArguments("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--window-size=1280,900");
        var browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get().toFile())
                        .build(),
                options);
        try {
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
            browser.get(
                    work.output.resolve("portfolio/report/index.html").toUri().toString());
            assertThat(browser.findElement(By.tagName("body")).getText())
                    .containsSubsequence(
                            "Largest products", "To do", "<b>nothing</b>", "All products", WILD, "1 to 50 of 121");
            assertThat(browser.findElement(By.cssSelector("#largest-products svg"))
                            .getText())
                    .contains("p119", "800");
            browser.findElement(By.id("search")).sendKeys("P11");
            browser.findElement(By.cssSelector("th[data-key=climate] button")).click();
            assertThat(browser.findElements(By.cssSelector("#products a")))
                    .extracting(WebElement::getText)
                    .hasSize(11)
                    .startsWith("p119", "p118");

            browser.findElement(By.linkText("p119")).click();
            assertThat(browser.findElement(By.cssSelector("#cards b")).getText())
                    .isEqualTo("119");
            assertThat(browser.getCurrentUrl()).endsWith("product.html#p119");
            browser.get(
                    work.output.resolve("portfolio/report/index.html").toUri().toString());
            browser.findElement(By.linkText("../wild")).click();
            assertThat(browser.findElement(By.cssSelector("#chain svg")).getText())
                    .contains("flour", "97.1%");
            assertThat(browser.findElement(By.cssSelector("#stages svg")).getText())
                    .contains("Climate change", "raw-materials");
            browser.findElement(By.xpath("//select[@id='chain-score']/option[.='Climate change']"))
                    .click();
            for (int level = 0; level < 3; level++) {
                browser.findElement(By.cssSelector("#tree" + " > details".repeat(level + 1) + " > summary"))
                        .click();
            }
            assertThat(browser.findElement(By.id("tree")).getText())
                    .containsSubsequence("inputs.csv C2", "777", "emissions.csv D2");
            assertThat(browser.findElement(By.id("scenarios")).getText()).contains(WILD, "−1.4%");
            assertThat(browser.findElement(By.cssSelector("#waterfall svg")).getText())
                    .contains("Baseline", "−11.5");
            assertThat(browser.findElement(By.cssSelector("#tornado svg")).getText())
                    .contains("flour in ../wild", "+9.7%");
            assertThat(browser.findElement(By.cssSelector("#profile svg")).getText())
                    .contains("95% intervals");
            assertThat(browser.findElement(By.id("uncertainty-note")).getText()).contains("Only 2.9%");
            assertThat(browser.getTitle()).isEqualTo(WILD);
            browser.findElement(By.linkText("Study report")).click();
            assertThat(browser.findElement(By.tagName("h1")).getText()).isEqualTo(WILD);
            assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    @Test
    void aStudyFollowsAnnexEAndKeepsSecretsInItsAnnex() throws IOException {
        Path studies = work.output.resolve("portfolio/report/studies");
        try (var files = Files.list(studies)) {
            assertThat(files).hasSize(2);
        }
        assertThat(studies.resolve(FileNames.of("../wild") + ".html"))
                .content()
                .doesNotContain("secret-mill", "0.777", "<i>")
                .containsSubsequence(
                        "Acronyms",
                        "1. Summary",
                        "&lt;i&gt;Ours",
                        "2. General",
                        "25 June 2015",
                        "Missing: verifier",
                        "3. Goal",
                        "4. Scope",
                        "5. Life cycle inventory",
                        "6. Impact",
                        ">800<",
                        ">777<",
                        "7. Interpreting",
                        "8. Validation",
                        "Annex I.");
        assertThat(studies.resolve(FileNames.of("../wild") + ".confidential.html"))
                .content()
                .contains("secret-mill", "0.777", "inputs.csv C2");
    }

    @Test
    void theWorkbookHasRealNumbers() throws Exception {
        Path run = work.output.resolve("portfolio");

        try (var book = new XSSFWorkbook(Files.newInputStream(run.resolve("results.xlsx")))) {
            assertThat(book.getSheet("findings").getRow(1).getCell(2).getStringCellValue())
                    .isEqualTo("Goal of the study");
            var sheet = book.getSheet("characterised");
            assertThat(sheet.getRow(0).getCell(7).getStringCellValue()).isEqualTo("Climate change (kg CO2 eq)");
            assertThat(sheet.getRow(1).getCell(1).getCellType()).isEqualTo(CellType.STRING);
            assertThat(sheet.getRow(1).getCell(1).getStringCellValue()).isEqualTo(WILD);
            assertThat(sheet.getRow(1).getCell(7).getNumericCellValue()).isEqualTo(800);
            assertThat(sheet.getRow(2).getCell(7).getCellType()).isEqualTo(CellType.BLANK);
            assertThat(sheet.getPaneInformation().isFreezePane()).isTrue();
            assertThat(sheet.getCTWorksheet().isSetAutoFilter()).isTrue();
            assertThat(book.getSheet("normalised, no use").getRow(1).getCell(7).getNumericCellValue())
                    .isCloseTo(777 / 7553.08, within(1e-7));
            assertThat(book.getSheet("weighted").getRow(1).getCell(7).getNumericCellValue())
                    .isCloseTo(800 / 7553.08 * 0.2106, within(1e-7));
            assertThat(sheet.getLastRowNum()).isEqualTo(121);
        }
    }
}
