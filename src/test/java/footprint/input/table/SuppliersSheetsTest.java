package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A chair of 3 kg of steel at 2 kg CO2 eq and 4 kWh at 0.5 has 8, however its bill is written. */
class SuppliersSheetsTest extends RulesCase {
    @BeforeEach
    void theChair() throws IOException {
        work.climate("steel,kg,2", "power,kWh,0.5").file("products.csv", "product,unit", "chair,piece");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Product;Material;Qty;UoM;Phase/chair;steel;3;kilos;Raw material/chair;power;4;kWh;Production",
                "activity;item;amount/chair;steel;3 000 g/chair;power;14,4MJ",
                "activity;item;Amount (kg)/chair;steel;4",
                "activity;item;Quantity in t;unit/chair;steel;0,004;tonnes",
                "Bill of materials/activity;item;amount;unit/chair;steel;3;kg/Activity;Item;Amount;Unit/chair;power;4;kWh"
            })
    void otherWordsAndPlacesForTheSameBill(String lines) throws IOException {
        work.file("inputs.csv", lines.split("/"));
        runClean();
        work.expectClimate("chair", 8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total;;4;", "Total chair;;4;kg", "chair;Subtotal;4;kg", ";Summe:;4;"})
    void aTotalRowIsSkippedWithAWarning(String row) throws IOException {
        work.file("inputs.csv", "activity;item;amount;unit", "chair;steel;3;kg", "chair;steel;1;kg", row);
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("chair", 8);
        assertThat(work.problems("warning")).singleElement().asString().startsWith("total-row inputs.csv");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "activity;item;amount;unit/chair;steel;3 g;kg|contradiction inputs.csv C2",
                "activity;item;Amount (t);unit/chair;steel;3;kg|contradiction inputs.csv C2",
                "activity;item;amount/chair;steel;3 ton|unknown-unit inputs.csv A2",
                "activity;item;amount/chair;steel;3 kg/chair;power;4|missing-value inputs.csv A3",
                "activity;item;amount;Qty;unit/chair;steel;3;4;kg|repeated-column inputs.csv D1",
                "activity;item;amount;unit/chair;steel;3;kg/chair;total nitrogen;3;kg|unknown-item inputs.csv B3"
            })
    void whatCouldMeanTwoThingsIsRefused(String lines, String error) throws IOException {
        work.file("inputs.csv", lines.split("/"));
        expectError(error);
    }

    @Test
    void aBareFigureUnderAPercentSignIsAPercentage() throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit", "chair,metal,1,kg")
                .climate("steel,kg,2", "gold,kg,1000")
                .file("supply.csv", "item,from,Share (%)", "metal,steel,99.5", "metal,gold,0.5")
                .file("products-more.csv", "product,unit", "metal,kg");
        runClean();
        work.expectClimate("chair", 0.995 * 2 + 5);
        work.file("supply.csv", "item,from,Share (%)", "metal,steel,1");
        expectError("ambiguous-number supply.csv C2");
    }

    private void workbook(String name, int mergedColumn) throws IOException {
        try (Workbook book = name.endsWith("x") ? new XSSFWorkbook() : new HSSFWorkbook();
                var out = Files.newOutputStream(work.place(name))) {
            var sheet = book.createSheet("inputs");
            for (String line : List.of("activity,item,amount,unit", "chair,steel,3,kg", "chair,power,4,kWh")) {
                var row = sheet.createRow(sheet.getLastRowNum() + 1);
                Stream.of(line.split(","))
                        .forEach(text -> row.createCell(Math.max(0, row.getLastCellNum()))
                                .setCellValue(text));
            }
            sheet.getRow(2).getCell(mergedColumn).setBlank();
            sheet.getRow(2).setZeroHeight(true);
            sheet.addMergedRegion(new CellRangeAddress(1, 2, mergedColumn, mergedColumn));
            book.write(out);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bill.xlsx", "bill.xls"})
    void aMergedNameIsFilledDownButNotAMergedAmount(String name) throws IOException {
        workbook(name, 0);
        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("chair", 8);
        assertThat(work.problems("warning")).containsExactly("hidden-rows " + name + " A3");
        workbook(name, 2);
        expectError("merged-figure " + name + " C3");
    }

    private void ods(String rows) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(work.place("bill.ods")))) {
            zip.putNextEntry(new ZipEntry("META-INF/manifest.xml"));
            zip.write("<manifest/>".getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(
                    ("<document><table name='inputs'><table-row>%s</table-row>%s<table-row number-rows-repeated='1048570'><table-cell number-columns-repeated='16384'/></table-row></table></document>"
                                    .formatted(cells("activity", "item", "amount", "unit"), rows))
                            .getBytes(StandardCharsets.UTF_8));
        }
    }

    private static String cells(String... texts) {
        return Stream.of(texts)
                .map(
                        "<table-cell value-type='string'><annotation><p>a note</p></annotation><p>%s</p></table-cell>"
                                ::formatted)
                .collect(Collectors.joining());
    }

    @Test
    void anOpenDocumentIsReadByItsValuesAndRepeats() throws IOException {
        String row = "<table-row number-rows-repeated='%d'>" + cells("ch<span>ai</span>r", "steel")
                + "<table-cell value-type='float' value='1.9996'><p>2,00</p></table-cell>" + cells("kg")
                + "</table-row>";
        ods(row.formatted(2));
        runClean();
        work.expectClimate("chair", 2 * 1.9996 * 2);
        ods(row.formatted(900_000_000));
        expectError("unreadable-file bill.ods");
        assertThat(work.err).contains("more than 5,000,000 rows");
        ods("<table-row>" + cells("<span>".repeat(300) + "</span>".repeat(300)) + "</table-row>");
        expectError("unreadable-file bill.ods");
        assertThat(work.err).contains("more than 200 levels");
    }

    @Test
    void anOverlongCellRefusesItsFileAlone() throws IOException {
        work.file("inputs.csv", "activity,item,amount,unit", "chair,steel,4,kg")
                .file("inputs-b.csv", "activity,item,amount,unit", "chair," + "x".repeat(40_000) + ",1,kg");
        assertThat(work.run()).isOne();
        assertThat(work.problems("error")).containsExactly("unreadable-file inputs-b.csv");
        work.expectClimate("chair", 8);
    }

    @Test
    void aChainTenThousandDeepIsSolved() throws IOException {
        work.file(
                        "outputs.csv",
                        Stream.concat(
                                        Stream.of("activity,item,amount,unit"),
                                        IntStream.range(0, 10_000).mapToObj("maker%d,part%1$d,1,kg"::formatted))
                                .toArray(String[]::new))
                .file(
                        "inputs.csv",
                        Stream.concat(
                                        Stream.of(
                                                "activity,item,amount,unit",
                                                "chair,part0,4,kg",
                                                "maker9999,steel,1,kg"),
                                        IntStream.range(0, 9_999)
                                                .mapToObj(i -> "maker%d,part%d,1,kg".formatted(i, i + 1)))
                                .toArray(String[]::new));
        runClean();
        work.expectClimate("chair", 8);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void headersInAnyOrderSpellingAndDepthAreFound(int seed) throws IOException {
        var random = new Random(seed);
        List<List<String>> names = List.of(
                List.of("activity", "Product", "SKU"),
                List.of("item", "Material", "component"),
                List.of("amount", "Qty.", "Quantité"),
                List.of("unit", "U.o.M.", "Unit of measure"));
        for (int file = 0; file < 40; file++) {
            var order = new ArrayList<>(List.of(0, 1, 2, 3));
            Collections.shuffle(order, random);
            List<String> row = List.of("chair", "steel", "100", "g");
            work.file(
                    "inputs-%d.csv".formatted(file),
                    "Bill of materials\n".repeat(random.nextInt(5))
                            + order.stream()
                                    .map(i -> names.get(i).get(random.nextInt(3)))
                                    .map(name -> " ".repeat(random.nextInt(2))
                                            + (random.nextBoolean() ? name.toUpperCase(Locale.ROOT) : name))
                                    .collect(Collectors.joining(";", "", ";period")),
                    order.stream().map(row::get).collect(Collectors.joining(";", "", ";p" + file)));
        }
        runClean();
        work.expectClimate("chair", 8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {".|,", ",|.", ",|\" \"", ".|'"})
    void numbersInAnyConventionReadAsWhatTheyWere(char decimal, char thousands) throws IOException {
        var random = new Random(decimal * 31L + thousands);
        var symbols = new java.text.DecimalFormatSymbols(Locale.ROOT);
        symbols.setDecimalSeparator(decimal);
        symbols.setGroupingSeparator(thousands);
        var rows = new ArrayList<>(List.of("activity;item;amount;unit"));
        double sum = 0;
        for (int i = 0; i < 300; i++) {
            var amount = java.math.BigDecimal.valueOf(1 + random.nextInt(9_999_999), random.nextInt(5));
            sum += amount.doubleValue();
            rows.add("chair;steel;%s;kg"
                    .formatted(new java.text.DecimalFormat(
                                    List.of("#,##0.####", "0.####", "0.#######E0")
                                            .get(random.nextInt(3)),
                                    symbols)
                            .format(amount)));
        }
        work.file("inputs.csv", rows.toArray(String[]::new));
        runClean();
        work.expectClimate("chair", 2 * sum);
    }

    /** Each takes 0.4 kg of two others and 0.2 kg of steel, so each has 0.4 / (1 - 0.8) = 2. */
    @Test
    void aLoopOfThousandsIsSolvedToTheLastDigits() throws IOException {
        work.file(
                        "outputs.csv",
                        Stream.concat(
                                        Stream.of("activity,item,amount,unit"),
                                        IntStream.range(0, 2500).mapToObj("maker%d,part%1$d,1,kg"::formatted))
                                .toArray(String[]::new))
                .file(
                        "inputs.csv",
                        Stream.concat(
                                        Stream.of("activity,item,amount,unit", "chair,part0,4,kg"),
                                        IntStream.range(0, 2500)
                                                .mapToObj(i ->
                                                        "maker%d,part%d,0.4,kg\nmaker%1$d,part%d,0.4,kg\nmaker%1$d,steel,0.2,kg"
                                                                .formatted(i, (i + 1) % 2500, (7 * i + 3) % 2500)))
                                .toArray(String[]::new));
        runClean();
        work.expectClimate("chair", 8);
    }
}
