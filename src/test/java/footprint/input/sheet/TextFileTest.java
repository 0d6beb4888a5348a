package footprint.input.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import footprint.WorkspaceCase;
import footprint.basics.problem.Problems;
import footprint.input.xml.HeapShare;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the examples, ~ stands for a line break and > for a tab. */
class TextFileTest extends WorkspaceCase {
    private static String text(String example) {
        return example.replace('~', '\n').replace('>', '\t');
    }

    private static List<String> rows(String example) throws Unreadable {
        return CsvReader.read(
                        "a.csv",
                        text(example).getBytes(StandardCharsets.UTF_8),
                        new Problems(),
                        new HeldCells(new HeapShare()))
                .rows()
                .stream()
                .map(row -> row.values().stream().map(Value::text).collect(Collectors.joining("/")))
                .toList();
    }

    private void bill(String example) throws IOException {
        work.climate("steel,kg,2", "wood,kg,1")
                .file("products.csv", "product,unit", "chair,piece", "stool,piece")
                .file("inputs-stool.csv", "activity,item,amount,unit", "stool,wood,1,kg")
                .file("inputs.csv", text(example));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Bill, spring~Acme, Inc.~Plant 1, Hall 2, Line 3, a, b, c, d~activity;item;amount;unit~a;b;1,5;kg @ a/b/1,5/kg
            Bill,spring,2026,plant,one,two~Acme,Inc.,Hall,Line,x,y~activity>item>amount>unit~a>b>1,5>kg      @ a/b/1,5/kg
            Bill, spring~Acme, Inc.~item;from;share~x;y;0,5~Printed by X, page 1~End, thanks                 @ x/y/0,5
            Bill, spring~Acme, Inc.~activity;location~mill;DE                                                @ mill/DE
            Acme, Inc.~item;amount, net;unit~x;1,5;kg~y;2,5;kg                                               @ x/1,5/kg
            From: ERP; plant 1~On: Monday; by X~activity,location~mill,DE                                    @ mill/DE
            activity,location,comment~mill,DE,a;b;c;d;e;f~farm,FR,a;b;c;d;e;f                                @ mill/DE/a;b;c;d;e;f
            item, amount, unit, comment~x, 1, kg, u;v;w~y, 2, kg, u;v;w                                      @ x/1/kg/u;v;w
            item,unit~steel | hot | GLO,kg~wood | dry | RER,kg                                               @ steel | hot | GLO/kg
            item; from; share~x; y; 0,5~x; z; 0,5                                                            @ x/y/0,5
            """)
    void theTableDecidesTheSeparator(String example, String row) throws Unreadable {
        assertThat(rows(example)).contains(row);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            1/2" pipe,3,kg~3/4" pipe,4,kg @ 1/2" pipe/3/kg~3/4" pipe/4/kg
            "12" pipe,3,kg~tee,4,kg       @ 12 pipe/3/kg~tee/4/kg
            "12"" pipe, bent" ,3,kg       @ 12" pipe, bent/3/kg
            "pipe,3,kg~"tee",4,kg         @ pipe/3/kg~tee/4/kg
            pipe,3,"kg, dry~tee,4,kg      @ pipe/3/kg, dry~tee/4/kg
            ="00123",="1,5",kg            @ 00123/1,5/kg
            "=""00123""\",3,kg_x000D_     @ 00123/3/kg
            """)
    void quotationMarksLoseNoRow(String example, String expected) throws Unreadable {
        assertThat(rows("item,amount,unit~" + example + "~"))
                .containsExactly(("item/amount/unit~" + expected).split("~"));
    }

    @Test
    void aFileThatEndsWithinQuotesMayBeCutShort() {
        assertThatThrownBy(() -> rows("item,amount~\"pipe\",\"12")).hasMessageContaining("row 2", "cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bill, spring~Acme, Inc.~activity;item;amount;unit~chair;steel;1,5;kg~chair;wood;0,5;kg",
                "19.12.2026  List, by plant  1~-------~|activity|item |amount|unit|~|------|~|chair |steel| 1,500|KG |~-------~"
                        + "19.12.2026  List, by plant  2~-------~|activity|item |amount|unit|~|------|~|chair |wood | 0,500|KG |~-------",
                "List, by plant~~>activity>item>amount>unit~~>chair>steel>  2,000>KG~>chair>wood>  0,500->KG",
                "activity,item,amount,unit,comment~chair,steel,=\"1.5\",kg,\"weighed in May,~June, July, August, then, too\"~chair,wood,0.5,kg,",
                "comment,activity,item,amount,unit~\"weighed~twice\",chair,steel,1.5,kg~,chair,wood,0.5,kg",
                "activity,item,amount,unit~ｃｈａｉｒ,ste\u200Bel,１.５,k\u00ADg~cha\u200Eir,\uFEFFwood,0.5,ＫＧ"
            })
    void anExportGivesTheResultOfACleanFile(String example) throws IOException {
        bill(example);

        assertThat(work.run()).as(work.err).isZero();

        // 1.5 x 2 + 0.5, or 2 x 2 - 0.5
        work.expectClimate("chair", 3.5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chair,steel,2,kg,\"~chair,steel,4,kg,\"",
                "chair,steel,2,kg,\"as before~chair,wood,4,kg~chair,steel,4,kg,pipe of 12\"",
            })
    void quotesThatSwallowRowsWithholdTheProduct(String lines) throws IOException {
        bill("activity,item,amount,unit,comment~" + lines + "~chair,steel,8,kg,");

        assertThat(work.run()).isOne();

        assertThat(work.problems("error")).containsExactly("stray-quote inputs.csv E2");
        assertThat(work.withStatus("withheld")).containsExactly("chair");
        assertThat(work.withStatus("complete")).containsExactly("stool");
    }

    @Test
    void theRowsBelowAnUnclosedQuoteCount() throws IOException {
        bill("activity,item,amount,unit,comment~chair,steel,2,kg,\"as before~chair,wood,4,kg,");

        assertThat(work.run()).isZero();

        assertThat(work.problems("warning")).contains("stray-quote inputs.csv E2");
        work.expectClimate("chair", 2 * 2 + 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u0441h\u0430\u0456r", "c-h-a-i-r", "çhäîr"})
    void aLookAlikeWithholdsTheProductThatWasMeant(String id) throws IOException {
        bill("activity,item,amount,unit~chair,steel,2,kg~" + id + ",wood,4,kg");

        assertThat(work.run()).isOne();

        assertThat(work.withStatus("withheld")).containsExactly("chair");
    }

    @Test
    void aStrayByteOrNulSpoilsNoOtherCell() throws Unreadable {
        // The first è is in UTF-8, and the ë in Windows-1252.
        byte[] content = "item,comment\nCr\u00C3\u00A8me\0,Zo\u00EB\n".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(CsvReader.read("a.csv", content, new Problems(), new HeldCells(new HeapShare()))
                        .rows()
                        .get(1)
                        .values())
                .extracting(Value::text)
                .containsExactly("Crème", "Zoë");
    }
}
