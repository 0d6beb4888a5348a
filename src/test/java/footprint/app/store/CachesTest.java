package footprint.app.store;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.Book;
import footprint.Containers;
import footprint.app.settings.BuiltInStandards;
import footprint.basics.method.BuiltInMethod;
import footprint.basics.problem.Problems;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputSchema;
import footprint.input.sheet.Spreadsheets;
import footprint.input.table.Numbers;
import footprint.input.table.Tables;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A corrected reader must not be ignored for files that have not changed. */
class CachesTest {
    @Test
    void aParsedFileIsRecalledOnlyByTheBuildThatKeptIt(@TempDir Path folder) {
        new ParsedFiles(folder, "old")
                .keep("inputs.csv", "hash", new ParsedFiles.Parsed(List.of(), List.of(), List.of()));
        assertThat(new ParsedFiles(folder, "old").recall("inputs.csv", "hash")).isPresent();
        assertThat(new ParsedFiles(folder, "new").recall("inputs.csv", "hash")).isEmpty();
    }

    @Test
    void soAreTypedRows(@TempDir Path folder) throws Exception {
        byte[] content = "activity,item,amount,unit\nbox,steel,1,kg\n".getBytes(StandardCharsets.UTF_8);
        InputSchema schema = BuiltInStandards.ALL.schema();
        FileRows rows = FileRows.parse(new FileRows.Cells(
                "inputs.csv",
                Spreadsheets.read("inputs.csv", content, new Problems()),
                List.of(),
                schema,
                new Tables.Known(schema.tables(), List.of(), List.of()),
                Numbers.Mark.POINT));
        new ParsedFiles(folder, "old")
                .keep("key", new ParsedFiles.Bill(rows.bill().orElseThrow(), List.of(), ""));
        assertThat(new ParsedFiles(folder, "old").recallBill("inputs.csv", "key"))
                .isPresent();
        assertThat(new ParsedFiles(folder, "new").recallBill("inputs.csv", "key"))
                .isEmpty();
    }

    @Test
    void aMethodPackageIsParsedOnceByEachBuild(@TempDir Path folder) {
        var parsedBy = new ArrayList<String>();
        for (String build : List.of("old", "old", "new", "new")) {
            new ParsedFiles(folder, build).method("hash", () -> {
                parsedBy.add(build);
                return BuiltInMethod.EF_3_1;
            });
        }
        assertThat(parsedBy).containsExactly("old", "new");
    }

    @Test
    void aRecalledCellLooksAsItDid(@TempDir Path folder) throws Exception {
        List<Object> cells = List.of(
                "steel",
                "  steel",
                Book.Styled.struck("steel"),
                Book.Styled.shown(1.5, "0.0\" kg/piece\""),
                Book.Styled.shown(12.0, "00-00"),
                Book.Styled.shown(2500.0, "0,"));
        var parsed = new ParsedFiles.Parsed(
                Spreadsheets.read("bill.xlsx", Containers.XLSX.write("inputs", List.of(cells)), new Problems()),
                List.of(),
                List.of());
        new ParsedFiles(folder, "build").keep("bill.xlsx", "hash", parsed);

        assertThat(new ParsedFiles(folder, "build").recall("bill.xlsx", "hash")).contains(parsed);
    }
}
