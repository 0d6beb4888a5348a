package footprint.input.sheet;

import static footprint.Book.Styled.formula;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.Containers;
import footprint.WorkspaceCase;
import footprint.basics.problem.Problems;
import footprint.input.xml.Archive;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Workbooks are known by their content, and a damaged one is never read in part. */
class ContainersTest extends WorkspaceCase {
    private static final List<List<Object>> BILL =
            List.of(List.of("activity", "item", "amount", "unit"), List.of("box", "Tôle <2 mm & 'thin'", 1.375, "kg"));

    /** Each sheet as its name and then its rows, each with its number. */
    private static List<String> read(byte[] content) throws Unreadable {
        return Spreadsheets.read("export.xls", content, new Problems()).stream()
                .flatMap(sheet -> Stream.concat(
                        Stream.of(sheet.name()),
                        sheet.rows().stream()
                                .map(row -> row.number() + " "
                                        + row.values().stream().map(Value::text).collect(Collectors.joining("|")))))
                .toList();
    }

    private static List<String> read(String content) throws Unreadable {
        return read(content.getBytes(StandardCharsets.UTF_8));
    }

    private static Sheet sheetOf(String content) throws Unreadable {
        return Spreadsheets.read("export.xls", content.getBytes(StandardCharsets.UTF_8), new Problems())
                .get(0);
    }

    private static byte[] replace(byte[] content, String old, String instead) {
        String text = new String(content, StandardCharsets.ISO_8859_1);
        assertThat(text).contains(old);
        return text.replace(old, instead).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** An .xlsx workbook with one more change to one of its parts. */
    private static byte[] xlsxWith(String old, String instead) throws IOException {
        var parts = new LinkedHashMap<String, String>();
        try (var zip = new ZipInputStream(new ByteArrayInputStream(
                Containers.XLSX.write("inputs", List.of(List.of("a_x000D_b_x005F_x000D_")))))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(
                        entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8).replace(old, instead));
            }
        }
        return Containers.zip(parts);
    }

    @ParameterizedTest
    @EnumSource
    void eachKindIsKnownUnderAnyName(Containers container) throws Unreadable {
        byte[] content = container.write("inputs", BILL);

        assertThat(Spreadsheets.accepts("bill." + container.ending())).isTrue();
        assertThat(read(content))
                .containsExactly("inputs", "1 activity|item|amount|unit", "2 box|Tôle <2 mm & 'thin'|1.375|kg");
        assertThat(Spreadsheets.read("bill.csv", content, new Problems()))
                .isEqualTo(Spreadsheets.read("bill.ods", content, new Problems()));
    }

    @ParameterizedTest
    @EnumSource
    void oneThatIsCutShortIsRefused(Containers container) {
        byte[] content = container.write("inputs", BILL);

        assertThatThrownBy(() -> read(
                        Arrays.copyOf(content, container == Containers.XLS ? content.length / 2 : content.length - 40)))
                .hasMessageContaining("damaged or cut short");
    }

    @ParameterizedTest
    @EnumSource(names = {"XLSX", "STRICT_XLSX", "ODS", "XLSB"})
    void aChangedByteFailsItsChecksum(Containers container) {
        byte[] content = container.write("inputs", BILL);
        byte[] spoilt = container == Containers.XLSB
                ? replace(content, "b\0o\0x", "f\0o\0x")
                : replace(content, "1.375", "7.375");

        assertThatThrownBy(() -> read(spoilt)).hasMessageContaining("damaged or cut short");
    }

    @Test
    void soDoesOneInAnArchiveAlsoIfItsReaderPassesOverIt() throws IOException {
        Path archive = Files.write(
                folder.resolve("data.zip"),
                replace(Containers.zip(Map.of("a.xml", "<amount>1.375</amount>\n")), "1.375", "7.375"));

        assertThatThrownBy(() -> Archive.walk(archive, (name, content) -> content.readNBytes(22)))
                .hasMessageContaining("checksum");
    }

    @Test
    void soDoesOneInAWorkbookOfResults() throws IOException {
        byte[] results = Containers.XLSX.write(
                "LCIA",
                List.of(
                        List.of("", "", "", "", "", "", "EF v3.1"),
                        List.of("", "", "", "", "", "", "climate change"),
                        List.of("", "", "", "", "", "", "global warming potential (GWP100)"),
                        List.of(
                                "Activity UUID_Product UUID",
                                "Activity Name",
                                "Geography",
                                "Reference Product Name",
                                "Reference Product Unit",
                                "Reference Product Amount",
                                "kg CO2-Eq"),
                        List.of("a_b", "rolling", "GLO", "steel", "kg", 1.0, 1.375)));
        work.file("products.csv", "product,unit", "box,piece")
                .file("inputs.csv", "activity,item,amount,unit", "box,a_b,2,kg");
        Files.write(work.place("background/results.xlsx"), results);
        work.run();
        work.expectClimate("box", 2 * 1.375);

        for (List<String> change : List.of(List.of("1.375", "7.375"), List.of("rolling", "milling"))) {
            Files.write(work.place("background/results.xlsx"), replace(results, change.get(0), change.get(1)));
            assertThat(work.run()).isOne();
            assertThat(work.err).contains("damaged or cut short");
        }
    }

    @Test
    void escapesAreDecodedInSharedInlineAndFormulaTexts() throws Exception {
        assertThat(
                        read(
                                xlsxWith(
                                        "</row>",
                                        "<c t='inlineStr'><is><t>kg_x000D_</t><rPh><t>guide</t></rPh></is></c><c t='str'><f>A1</f><v>_x0041__x000D_</v></c></row>")))
                .containsExactly("inputs", "1 a\rb_x000D_|kg|A");
    }

    @Test
    void aSheetCanAskForACalculationByItself() throws Exception {
        String formula = "<c><f>2*5</f><v>0</v></c></row></sheetData>";

        assertThat(read(xlsxWith("</row></sheetData>", formula)))
                .last()
                .asString()
                .endsWith("|0");
        assertThat(read(xlsxWith("</row></sheetData>", formula + "<sheetCalcPr fullCalcOnLoad='1'/>")))
                .last()
                .asString()
                .endsWith("|=2*5");
    }

    @Test
    void otherFilesUnderAWorkbooksNameAreTextOrRefused() throws Unreadable {
        byte[] noise = new byte[2000];
        new Random(1).nextBytes(noise);

        assertThat(read("item\tamount\nsteel\t2\n")).containsExactly("", "1 item|amount", "2 steel|2");
        assertThatThrownBy(() -> read(noise)).hasMessageContaining("another kind of file");
        assertThatThrownBy(() -> read("%PDF-1.7\n")).hasMessageContaining("another kind of file");
        assertThatThrownBy(() -> read("<?xml version='1.0'?><invoice/>")).hasMessageContaining("no workbook");
        assertThatThrownBy(() -> read("<html><body>Please log in</body></html>"))
                .hasMessageContaining("no table");
    }

    @Test
    void cellsOfAWebPageKeepTheirColumns() throws Unreadable {
        String page = """
                <TABLE><tfoot><tr><td colspan=2>Total<td>7</tfoot>
                <tr><td rowspan=2>box<td>steel
                   sheet<td>12<br>5
                <tr style="display: none"><td><span hidden>0001</span>glue<td>&nbsp;2</TABLE>""";

        assertThat(read(page)).containsExactly("Table 1", "1 box|steel sheet|12\n5", "2 |glue|2", "3 Total||7");
        assertThat(sheetOf(page).marks())
                .isEqualTo(new Sheet.Marks(false, List.of(2), List.of(new Sheet.Merged(0, 1, 2))));
    }

    @Test
    void aWebPageStrikesOutByTagStyleAndRule() throws Unreadable {
        assertThat(sheetOf("""
                <style>tr.old td { text-decoration: line-through } .gone { color: red; text-decoration: red line-through }</style>
                <table><tr><td><del>a</del><td><strike>1</strike><tr style='text-decoration:line-through'><td>a<td x:num>1
                <tr class=old><td>a<td>1<tr><td class=gone>a<td><span class=gone>1</span><tr><td>a<td>1</table>""").rows()).extracting(Row::isStruckOut).containsExactly(true, true, true, true, false);
    }

    @Test
    void aNumberBehindATextIsHeldAgainstIt() throws Unreadable {
        assertThat(sheetOf("""
                <table><tr><td x:num="1234.567">1.234,57<td x:num="0.4">40 %<td x:num="500">500 g<td x:num="123">00123<td x:num="-5">(5)<td x:num="2500">2.5<td>1.500</table>""").rows().get(0).values())
                .extracting(value ->
                        value.kind() + " " + value.text() + value.look().unit())
                .containsExactly(
                        "NUMBER 1234.567",
                        "PERCENTAGE 0.4",
                        "NUMBER 500g",
                        "NUMBER 00123",
                        "NUMBER -5",
                        "DISGUISED 2500",
                        "TEXT 1.500");
    }

    @Test
    void theTablesOfAListStandInOneSheet() throws Unreadable {
        assertThat(read("""
                <html><body><h1>Sales bill</h1><table><tr><td>
                <table><tr><td>Product<td>box<tr><td>Plant<td>1000</table>
                <table><tr><td>item<td>amount<td>unit<tr><td>steel<td>1<td>kg</table>
                <table><tr><td>glue<td>n/a<td>kg</table>
                </table>Printed today</body></html>"""))
                .containsExactly(
                        "Table 1",
                        "1 Sales bill",
                        "2 Product|box",
                        "3 Plant|1000",
                        "4 item|amount|unit",
                        "5 steel|1|kg",
                        "6 glue|n/a|kg");
    }

    @Test
    void tablesWithTitlesOfTheirOwnAreSheets() throws IOException {
        work.climate("steel,kg,2").file("export.xls", """
                <html><h2>Products</h2><table><tr><th>product<th>unit<tr><td>box<td>piece</table>
                <table><caption>Inputs</caption><tr><td>activity<td>item<td>amount<td>unit<tr><td>box<td>steel<td>1,5<td>kg</table>
                <table><tr><td>activity<td>item<td>amount<td>unit<tr><td>box<td>steel<td>500<td>g</table></html>""");

        assertThat(work.run()).as(work.err).isZero();
        work.expectClimate("box", 2 * (1.5 + 0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,'',Łódź",
        "UTF-16,'',Łódź",
        "UTF-16LE,'',Łódź",
        "windows-1250,windows-1250,Łódź",
        "windows-1252,iso-8859-1,Tôle €",
        "windows-1252,utf-8,Tôle",
        "UTF-8,windows-1252,Tôle"
    })
    void markupIsReadInItsEncoding(String used, String declared, String name) throws Unreadable {
        String page = "<html><meta charset='%s'><table><tr><td>%s</table>".formatted(declared, name);
        String xml =
                "\n<?xml version='1.0' encoding='%s'?><Workbook><Worksheet Name='a'><Table><Row><Cell><Data>%s</Data></Cell></Row></Table></Worksheet></Workbook>"
                        .formatted(declared, name);

        assertThat(read(page.getBytes(Charset.forName(used)))).endsWith("1 " + name);
        assertThat(read(xml.getBytes(Charset.forName(used)))).endsWith("1 " + name);
    }

    @Test
    void aSingleFileWebPageIsUnpacked() throws Unreadable {
        String packed = """
                MIME-Version: 1.0
                X-Document-Type: Workbook
                Content-Type: multipart/related; boundary="----=_NextPart_01"

                ------=_NextPart_01
                Content-Transfer-Encoding: quoted-printable
                Content-Type: text/html; charset="utf-8"

                <html><table><tr><td>T=C3=B4le<td x:num=3D"1.=
                375">1,38</table></html>
                ------=_NextPart_01
                Content-Location: file:///C:/export_files/tabstrip.htm
                Content-Type: text/html

                <html><table><tr><td>tab</table></html>
                ------=_NextPart_01
                Content-Transfer-Encoding: base64
                Content-Type: text/html; charset="windows-1250"

                %s
                ------=_NextPart_01--
                """.formatted(Base64.getEncoder()
                        .encodeToString("<table><tr><td>Łódź</table>".getBytes(Charset.forName("windows-1250"))))
                .replace("\n", "\r\n");

        assertThat(read(packed)).containsExactly("Table 1", "1 Tôle|1.375", "Table 2", "1 Łódź");
        assertThatThrownBy(() -> read(packed.substring(0, packed.length() - 30)))
                .hasMessageContaining("cut short");
    }

    @Test
    void xmlOf2003SkipsRowsAndColumnsByIndex() throws Unreadable {
        String xml = """
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="id"><NumberFormat ss:Format="00000"/></Style><Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style></Styles>
                <Worksheet ss:Name="inputs"><Table><Column ss:Index="3" ss:StyleID="id"/>
                <Row ss:Index="2"><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">box</Data><Comment><Data>note</Data></Comment></Cell>
                <Cell><Data ss:Type="Number">123</Data></Cell><Cell><Data ss:Type="DateTime">2026-03-31T00:00:00.000</Data></Cell></Row>
                <Row ss:Hidden="1"><Cell ss:Index="4" ss:StyleID="share"><Data ss:Type="Number">0.4</Data></Cell></Row></Table>
                <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet></Workbook>""";

        assertThat(read(xml)).containsExactly("inputs", "2 box||00123|2026-03-31", "3 |||0.4");
        assertThat(sheetOf(xml).marks())
                .isEqualTo(new Sheet.Marks(true, List.of(3), List.of(new Sheet.Merged(0, 2, 3))));
    }

    @Test
    void aFlatOpenDocumentTakesStylesFromColumnsAndParents() throws Unreadable {
        Row row = sheetOf("""
                <office:document xmlns:office="o" xmlns:s="s" xmlns:t="t"><office:styles>
                <s:style s:name="old" s:family="table-cell"><s:text-properties s:text-line-through-style="solid"/></s:style>
                <s:style s:name="ce1" s:family="table-cell" s:parent-style-name="old"/></office:styles>
                <t:table t:name="inputs"><t:table-column/><t:table-column t:default-cell-style-name="ce1"/><t:table-row>
                <t:table-cell t:number-columns-repeated="2" office:value-type="float" office:value="5"><t:p>5</t:p></t:table-cell>
                <t:table-cell office:value-type="float" office:value="123"><t:p>00123</t:p></t:table-cell>
                </t:table-row></t:table></office:document>""").rows().get(0);

        assertThat(row.values())
                .extracting(value -> value.kind() + " " + value.text())
                .containsExactly("NUMBER 5", "STRUCK_OUT 5", "NUMBER 00123");
    }
}
