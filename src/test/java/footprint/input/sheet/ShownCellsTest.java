package footprint.input.sheet;

import static footprint.Book.Styled.formula;
import static footprint.Book.Styled.indented;
import static footprint.Book.Styled.shown;
import static footprint.Book.Styled.struck;
import static org.assertj.core.api.Assertions.assertThat;

import footprint.Book;
import footprint.Book.Font;
import footprint.Book.Formulas;
import footprint.Book.Rich;
import footprint.Containers;
import footprint.MemoryInput;
import footprint.WorkspaceCase;
import footprint.basics.problem.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the person saw counts, in every kind of workbook. Steel is 2 kg CO2 eq a kg. */
class ShownCellsTest extends WorkspaceCase {
    private static final List<Object> TITLES = List.of("activity", "item", "amount", "unit", "comment");

    private static List<Object> row(Object... cells) {
        return List.of(cells);
    }

    private static Rich raised(String level, String mark) {
        return Rich.of(level, Font.RAISED, mark, "");
    }

    private static List<Row> read(Containers container, Book book) throws Unreadable {
        return Spreadsheets.read("bill", container.write(book), new Problems())
                .get(0)
                .rows();
    }

    /** Runs a bill whose activities are the products. Its name has no say in how it is read. */
    private void run(Containers container, Formulas formulas, List<List<Object>> bill, String... products)
            throws IOException {
        work.climate(
                "steel,kg,2",
                "steel1,kg,50",
                "gas,m3,2",
                "CO2,kg,1",
                "00123,kg,3",
                "123,kg,30",
                "123-456,kg,4",
                "000000000000004711,kg,5");
        work.file(
                "products.csv",
                "product,unit",
                Stream.of(products).map(id -> id + ",piece").collect(Collectors.joining("\n")));
        Files.write(work.place("bill.xlsx"), container.write(new Book("inputs", bill, false, formulas)));
        work.run();
    }

    @ParameterizedTest
    @EnumSource
    void ordinaryFormattingChangesNothing(Containers container) throws IOException {
        run(
                container,
                Formulas.CALCULATED,
                List.of(
                        row("activity", "item", raised("amount", "1"), "unit", "comment", "buyer"),
                        row("rounded", "steel", shown(1.26, "0.0"), "kg", raised("see 12", "1"), struck("Ann")),
                        row("accounts", "steel", shown(1500.0, "#,##0.00;[Red](#,##0.00)"), "g", "", shown(5.0, ";;;")),
                        row("accounts", "steel", shown(-0.5, "#,##0.00;[Red](#,##0.00)"), "kg"),
                        row("accounts", "steel", shown(0.0, "0;-0;\"-\""), "kg"),
                        row("money", "steel", shown(3.0, "0.00\" €\""), "kg"),
                        row("units", "steel", shown(1.234, "0.000\" kg\""), "kilogram"),
                        row("units", "steel", shown(500.0, "0\" g\""), ""),
                        row("thousands", "steel", shown(2500.0, "0.0,\" t\""), "kg"),
                        row("thousands", "steel", shown(2500.0, "0.0,\"k\""), "kg"),
                        row("cubic", "gas", 2.0, raised("m", "3")),
                        row("cubic", Rich.of("CO", Font.LOWERED, "2", ""), 1.0, "kg"),
                        row("ids", shown(123.0, "00000"), shown(1.0, "000"), "kg"),
                        row("ids", shown(123456.0, "000-000"), shown(10.0, "00-00"), "kg"),
                        row("ids", shown(4711.0, "0".repeat(18)), 100.0, "kg"),
                        row("zero", "steel", formula("1-1", 0.0), "kg")),
                "rounded",
                "accounts",
                "money",
                "units",
                "thousands",
                "cubic",
                "ids",
                "zero");

        assertThat(work.problems("error")).isEmpty();
        work.expectClimate("rounded", 2 * 1.26);
        work.expectClimate("accounts", 2 * (1.5 - 0.5));
        work.expectClimate("money", 2 * 3);
        work.expectClimate("units", 2 * (1.234 + 0.5));
        work.expectClimate("thousands", 2 * (2500 + 2500));
        work.expectClimate("cubic", 2 * 2 + 1);
        work.expectClimate("ids", 3 + 10 * 4 + 100 * 5);
        work.expectClimate("zero", 0);
    }

    @ParameterizedTest
    @EnumSource
    void aCellInDoubtIsNamedAndWithholdsItsProduct(Containers container) throws IOException {
        run(
                container,
                Formulas.NO_RECORD,
                List.of(
                        TITLES,
                        row("a", "steel", raised("12", "1"), "kg"),
                        row("b", "steel", raised("10", "3"), "kg"),
                        row("c", raised("steel", "1"), 1.0, "kg"),
                        row("d", "steel", Rich.of("", Font.STRUCK, "120", " 150"), "kg"),
                        row("e", "steel", struck(5.0), "kg"),
                        row("f", "steel", shown(500.0, "0\" g\""), "kg"),
                        row("g", "steel", shown(2500.0, "#,##0.0,"), "t"),
                        row("h", "steel", shown(2.5, "0.0\" million\""), "kg"),
                        row("i", "steel", shown(5.0, ";;;"), "kg"),
                        row("j", "steel", shown(-5.0, "0;0"), "kg"),
                        row("k", "steel", shown(12.0, "0\" bags\""), "kg"),
                        row("l", "steel", formula("4*2.5", 0.0), "kg"),
                        row(raised("m", "1"), "steel", 1.0, "kg"),
                        row(struck("n"), "steel", 1.0, "kg"),
                        row("m", "steel", 1.0, "kg"),
                        row("n", "steel", 1.0, "kg"),
                        row("sound", "steel", formula("1/4", 0.25), "kg", formula("1+1", 0.0))),
                "a b c d e f g h i j k l m n sound".split(" "));

        assertThat(work.problems("error"))
                .containsExactly(
                        "raised-text bill.xlsx C2",
                        "raised-text bill.xlsx C3",
                        "raised-text bill.xlsx B4",
                        "struck-out bill.xlsx C5",
                        "struck-out bill.xlsx C6",
                        "contradiction bill.xlsx C7",
                        "number-format bill.xlsx C8",
                        "number-format bill.xlsx C9",
                        "number-format bill.xlsx C10",
                        "number-format bill.xlsx C11",
                        "number-format bill.xlsx C12",
                        "no-stored-value bill.xlsx C13",
                        "raised-text bill.xlsx A14",
                        "struck-out bill.xlsx A15");
        assertThat(work.withStatus("complete")).containsExactly("sound");
        work.expectClimate("sound", 2 * 0.25);
        assertThat(work.err).contains("'500 g'", "12^1");

        // A file with a refused row is recalled cell by cell.
        List<CSVRecord> first = work.rows("problems.csv");
        work.run();
        assertThat(work.rows("problems.csv").stream().map(CSVRecord::toList))
                .containsExactlyElementsOf(first.stream().map(CSVRecord::toList).toList());
    }

    @ParameterizedTest
    @EnumSource
    void aFormulaThatWaitsForItsCalculationHasNoValue(Containers container) throws Unreadable {
        List<List<Object>> rows =
                List.of(row(formula("2*5", 0.0), formula("\"a\"&\"b\"", ""), formula("2*5", 10.0), 0.0));
        for (Formulas formulas : List.of(Formulas.NO_RECORD, Formulas.ON_OPENING, Formulas.ON_REQUEST)) {
            assertThat(read(container, new Book("inputs", rows, false, formulas))
                            .get(0)
                            .values())
                    .as("%s", formulas)
                    .extracting(Value::kind)
                    .containsExactly(
                            Value.Kind.UNCALCULATED, Value.Kind.UNCALCULATED, Value.Kind.NUMBER, Value.Kind.NUMBER);
        }
        assertThat(read(container, Book.of("inputs", rows)).get(0).values())
                .extracting(Value::text)
                .containsExactly("0", "", "10", "0");
    }

    @ParameterizedTest
    @EnumSource(
            mode = EnumSource.Mode.EXCLUDE,
            names = {"ODS", "HTML"})
    void calculationOnRequestGetsAWarning(Containers container) throws IOException {
        run(container, Formulas.ON_REQUEST, List.of(TITLES, row("box", "steel", formula("2*5", 10.0), "kg")), "box");

        assertThat(work.problems("warning")).contains("manual-calculation bill.xlsx");
        work.expectClimate("box", 2 * 10);
    }

    @ParameterizedTest
    @EnumSource
    void daysAreCountedFromTheWorkbooksOwnStart(Containers container) throws Unreadable {
        // 1 January 2026 is day 46,023 from 1900, and the systems are 1,462 days apart.
        List<List<Object>> rows = List.of(row(shown(46_023.0 - 1462, "yyyy-mm-dd")));

        assertThat(read(container, new Book("study", rows, true, Formulas.CALCULATED))
                        .get(0)
                        .at(0)
                        .text())
                .isEqualTo("2026-01-01");
        assertThat(read(container, Book.of("study", rows)).get(0).at(0).text()).isEqualTo("2021-12-31");
    }

    @ParameterizedTest
    @EnumSource
    void aRowIsStruckOutWhenAllItsFilledCellsAre(Containers container) throws Unreadable {
        assertThat(read(
                        container,
                        Book.of(
                                "inputs",
                                List.of(
                                        row(
                                                struck("box"),
                                                "",
                                                struck(5.0),
                                                Rich.of("", Font.STRUCK, "kg", " "),
                                                struck(0.0)),
                                        row(struck("box"), 5.0),
                                        row(Rich.of("old", Font.STRUCK, "box", ""))))))
                .extracting(Row::isStruckOut)
                .containsExactly(true, false, false);
    }

    @ParameterizedTest
    @EnumSource
    void spacesAndStepsIndent(Containers container) throws Unreadable {
        List<Value> values = read(
                        container,
                        Book.of(
                                "inputs",
                                List.of(row(
                                        "top ",
                                        "   three",
                                        "\u00a0\u00a0two",
                                        indented("steps", 2),
                                        indented(" both", 1),
                                        indented(4711.0, 1)))))
                .get(0)
                .values();

        assertThat(values).extracting(Value::indent).containsExactly(0, 3, 2, 2 * 2, 1 + 2, 2);
        assertThat(values).extracting(Value::text).containsExactly("top", "three", "two", "steps", "both", "4711");
    }

    @ParameterizedTest
    @EnumSource
    void aColumnWithAUnitOfItsOwnRefusesAnother(Containers container) throws Exception {
        byte[] products = container.write(
                "products",
                List.of(
                        row("product", "unit", "mass_kg", "name"),
                        row("a", "piece", shown(500.0, "0\" g\"")),
                        row("b", "piece", shown(0.5, "0.0\" kg/piece\""), raised("Box", "1"))));

        assertThat(new MemoryInput()
                        .file("products.xlsx", products)
                        .data()
                        .diagnostics()
                        .problems())
                .extracting(problem -> problem.code() + " " + problem.cell())
                .containsExactly("number-format products.xlsx [products] C2");
    }

    @ParameterizedTest
    @EnumSource
    void aShownUnitNeitherFollowsNorSetsTheDecimalMark(Containers container) throws Exception {
        byte[] bill = container.write(
                "inputs",
                List.of(
                        row("activity", "item", "amount"),
                        row("box", "steel", shown(1.234, "0.0\" kg\"")),
                        row("box", "steel", shown(0.5, "0.0\" kg\"")),
                        row("box", "steel", "0,25 kg"),
                        row("box", "steel", "1.000 g")));

        new MemoryInput()
                .climate("steel,kg,2")
                .file("products.csv", "product,unit", "box,piece")
                .file("bill.xlsx", bill)
                .calculate()
                .expectClimate("box", 2 * (1.234 + 0.5 + 0.25 + 1));
    }

    @ParameterizedTest
    @EnumSource
    void decimalsAndUnitsThatAFormatAddsAreHeeded(Containers container) throws IOException {
        work.file("background/datasets-codes.csv", "dataset,unit,climate_change", "1.10,kg,3", "1.1,kg,7");
        run(
                container,
                Formulas.CALCULATED,
                List.of(
                        TITLES,
                        row("code", shown(1.1, "0.00"), 2.0, "kg"),
                        row("equivalent", "steel", shown(30.0, "0\" kg CO2e\""), "kg")),
                "code",
                "equivalent");

        work.expectClimate("code", 2 * 3);
        assertThat(work.problems("error")).containsExactly("number-format bill.xlsx C3");
    }
}
