package footprint.output.questionnaire;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.WorkspaceCase;
import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.input.rows.Language;
import footprint.input.table.Table;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.poi.xssf.extractor.XSSFExcelExtractor;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Nine mills in one stratum, so three are drawn and two are in reserve. */
class RoundTest extends WorkspaceCase {
    private static final int ANSWER = 1;
    private static final int COMMENT = Table.QUESTIONNAIRE.columns().indexOf("comment");

    @BeforeEach
    void nineMills() throws IOException {
        mills(i -> "");
        work.climate("wheat,kg,0.5", "natural gas,MJ,0.07")
                .file("products.csv", "product,unit", "flour,kg")
                .file(
                        "questions.csv",
                        "item,question,table,subject,unit,question_de",
                        "flour,Wheat bought?,inputs,wheat,t,Weizen gekauft?",
                        "flour,Gas burnt?,inputs,natural gas,MWh,");
    }

    private void mills(IntFunction<String> language) throws IOException {
        work.file(
                "population.csv",
                "item,activity,production,unit,contact,language",
                IntStream.range(0, 9)
                        .mapToObj(i -> "flour,mill-%d,10,t,mill-%1$d@example.com,%s".formatted(i, language.apply(i)))
                        .collect(Collectors.joining("\n")));
    }

    /** The sample's, and then the reserves'. */
    private List<Path> forms(String language) throws IOException {
        assertThat(work.run(
                        "sampling",
                        "--set",
                        "year=2025",
                        "--set",
                        "language=" + language,
                        "--set",
                        "sender=Example Bakery",
                        "--set",
                        "contact=us@example.com",
                        "--set",
                        "deadline=2027-01-31"))
                .as(work.err)
                .isZero();
        try (var files = Files.walk(work.output.resolve("sampling/questionnaires"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String siteOf(Path form) {
        return form.getFileName().toString().replaceAll(".*(mill-\\d).*", "$1");
    }

    private void send(Path form, String comment, Object... answers) throws IOException {
        try (var book = new XSSFWorkbook(Files.newInputStream(form));
                var out = Files.newOutputStream(work.place(form.getFileName().toString()))) {
            var sheet = book.getSheetAt(0);
            for (int i = 0; i < answers.length; i++) {
                var cell = sheet.getRow(sheet.getLastRowNum() - 2 + i).getCell(ANSWER);
                if (answers[i] instanceof Number figure) {
                    cell.setCellValue(figure.doubleValue());
                } else {
                    cell.setCellValue((String) answers[i]);
                }
            }
            sheet.getRow(sheet.getLastRowNum()).getCell(COMMENT).setCellValue(comment);
            book.write(out);
        }
    }

    private String receiptOf(Path form, String ending) throws IOException {
        return Files.readString(work.output.resolve("portfolio/receipts").resolve(form.getFileName() + ending));
    }

    @ParameterizedTest
    @CsvSource({
        "en,31 January 2027,ACCEPTED",
        "de,31. Januar 2027,ANGENOMMEN",
        "fr,31 janvier 2027,ACCEPTÉ",
        "nl,31 januari 2027,GEACCEPTEERD",
        "es,31 de enero de 2027,ACEPTADO",
        "it,31 gennaio 2027,ACCETTATO"
    })
    void aFormGoesOutAndIsReceiptedInItsLanguage(String language, String deadline, String accepted) throws IOException {
        Path form = forms(language).get(0);
        try (var text = new XSSFExcelExtractor(new XSSFWorkbook(Files.newInputStream(form)))) {
            assertThat(text.getText())
                    .contains(
                            "Example Bakery",
                            "us@example.com",
                            deadline,
                            language.equals("de") ? "Weizen gekauft?" : "Wheat bought?");
            assertThat(text.getText().contains("model-translated")).isEqualTo(!language.equals("en"));
        }
        send(form, "", 800, 1000, 0);
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("flour", 1000 * 0.5 / 800);
        assertThat(receiptOf(form, ".txt")).contains(accepted);
    }

    @Test
    void eachQuestionOffersTheUnitsOfASitesBooks() throws IOException {
        try (var book = new XSSFWorkbook(Files.newInputStream(forms("en").get(0)))) {
            assertThat(book.getSheetAt(0).getDataValidations().stream()
                            .map(rule -> rule.getValidationConstraint().getExplicitListValues())
                            .filter(Objects::nonNull)
                            .map(units -> String.join(" ", units)))
                    .containsExactly("t kg", "t kg", "MWh kWh MJ GJ m3");
        }
    }

    @Test
    void aReceiptSpeaksOfQuestionsAndShowsFiguresAsTypedAndNothingOfRivals() throws IOException {
        List<Path> forms = forms("de");
        send(forms.get(0), "", 800, "ca. 1 000", 50.5);
        send(forms.get(1), "in <b>MWh</b>", 800, 1000, 50000);
        send(forms.get(2), "", 800, 1000, 47);
        send(forms.get(3), "", 800, 1000, 53);
        work.run();
        assertThat(receiptOf(forms.get(0), ".html"))
                .containsSubsequence("NICHT ANGENOMMEN", "Weizen gekauft?", "ca. 1 000", "50,5 MWh")
                .doesNotContain("inputs", "amount");
        assertThat(receiptOf(forms.get(1), ".txt"))
                .containsSubsequence("Gas burnt?", "50000 MWh", "ungewöhnlich")
                .doesNotContain("median", siteOf(forms.get(2)));
        assertThat(work.rows("problems.csv"))
                .filteredOn(row -> row.get("code").equals("outlier"))
                .singleElement()
                .satisfies(row -> assertThat(row.get("message")).contains("in <b>MWh</b>"));
        assertThat(work.rows("comments.csv"))
                .extracting(row -> row.get("question") + " " + row.get("comment"))
                .containsExactly("Gas burnt? in <b>MWh</b>");
        assertThat(work.output.resolve("portfolio/report/index.html")).content().contains("in &lt;b&gt;MWh");
    }

    @Test
    void theRoundSaysWhomToRemindUntilAReserveFillsTheGap() throws IOException {
        List<Path> forms = forms("en");
        String silent = siteOf(forms.get(2));
        send(forms.get(0), "", 800, 1000, 50);
        send(forms.get(1), "", 800, 1000, 50);
        work.run();
        assertThat(work.rows("round.csv"))
                .extracting(row -> row.get("action"))
                .containsExactly("remind", "ask-if-needed", "ask-if-needed", "none", "none");
        try (var book = new XSSFWorkbook(Files.newInputStream(work.output.resolve("portfolio/round.xlsx")))) {
            assertThat(book.getSheetAt(0).getRow(1).cellIterator())
                    .toIterable()
                    .extracting(cell -> cell.getStringCellValue())
                    .containsSubsequence(silent, "Remind", "2 (3 needed)", silent + "@example.com");
        }
        send(forms.get(3), "", 800, 1000, 50);
        work.run();
        assertThat(work.rows("round.csv")).extracting(row -> row.get("action")).containsOnly("none");
        assertThat(work.out).contains("responded 3, awaited 0");
    }

    @Test
    void aQuestionMayGainWordsButNotBeReplaced() throws IOException {
        List<Path> forms = forms("en");
        List<String> questions = List.of("Gas burnt? (January to June)", "Wood pellets, and no gas");
        for (int i = 0; i < 2; i++) {
            send(forms.get(i), "", 800, 1000, 50);
            Path sent = Files.move(work.place(forms.get(i).getFileName().toString()), work.place(i + ".xlsx"));
            try (var book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(sent)));
                    var out = Files.newOutputStream(sent)) {
                book.getSheetAt(0)
                        .getRow(book.getSheetAt(0).getLastRowNum())
                        .getCell(0)
                        .setCellValue(questions.get(i));
                book.write(out);
            }
        }
        assertThat(work.run()).isOne();
        assertThat(work.problems("error")).singleElement().asString().startsWith("changed-question 1.xlsx A");
        assertThat(work.rows("comments.csv"))
                .extracting(row -> row.get("comment"))
                .containsExactly("(January to June)");
        assertThat(receiptOf(Path.of("1.xlsx"), ".txt")).contains("changed or moved");
    }

    @Test
    void aSecondAnswerIsForTheAnalystToSettle() throws IOException {
        Path form = forms("en").get(0);
        send(form, "", 800, "about 1000", 50);
        Files.move(work.place(form.getFileName().toString()), work.place("first.xlsx"));
        send(form, "", 800, 1000, 50);
        work.run();
        assertThat(work.rows("round.csv").get(0).get("action")).isEqualTo("keep-one");
        assertThat(receiptOf(form, ".txt")).doesNotContain("NOT ACCEPTED");
    }

    @Test
    void aFormThatCannotBeOpenedSetsOnlyItsSiteAside() throws IOException {
        List<Path> forms = forms("en");
        send(forms.get(0), "", 800, 1000, 0);
        Files.write(work.place(forms.get(1).getFileName().toString()), new byte[] {'P', 'K', 3, 4, 0, 0, 0});
        assertThat(work.run()).isOne();
        work.expectClimate("flour", 1000 * 0.5 / 800);
        assertThat(work.withStatus("complete")).containsExactly("flour");
    }

    @Test
    void aQuestionThatGoesOutInTwoLanguagesNeedsATranslation() throws IOException {
        mills(i -> i % 2 == 0 ? "de" : "");
        forms("en");
        work.job = "sampling";
        assertThat(work.problems("warning")).containsExactly("untranslated-question questions.csv B3");
    }

    @ParameterizedTest
    @EnumSource(Language.class)
    void everySentenceIsTranslatedWithAllItsBlanks(Language language) {
        assertThat(BuiltInData.read("wording.csv"))
                .filteredOn(row -> !row.get("en").isEmpty())
                .allSatisfy(row -> {
                    String text = row.get(Words.label(language));
                    assertThat(text).isNotBlank();
                    assertThat(StringUtils.countMatches(text, '%'))
                            .isEqualTo(StringUtils.countMatches(row.get("en"), '%'));
                });
    }
}
