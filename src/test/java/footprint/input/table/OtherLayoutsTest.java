package footprint.input.table;

import static org.assertj.core.api.Assertions.assertThat;

import footprint.RulesCase;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class OtherLayoutsTest extends RulesCase {
    /** Layouts belong to a workspace, so this needs a process that starts in one. */
    private String runWith(String layout, int status) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("jobs/layouts")).resolve("acme.yaml"), layout);
        assertThat(work.start(folder.resolve("log"), "run").waitFor())
                .as(Files.readString(folder.resolve("log")))
                .isEqualTo(status);
        return Files.readString(folder.resolve("log"));
    }

    @Test
    void aWideSheetGivesARowForEachFilledCell() throws Exception {
        work.climate("steel,kg,2", "oak,kg,1")
                .file("products.csv", "product,unit", "chair,piece", "stool,piece", "table,piece")
                .file(
                        "acme.csv",
                        "Bill of materials 2025",
                        "Werkstoff;Notiz;chair;stool;table;Total",
                        "steel;a;3,5;;n/a;3,5",
                        "oak;b;1;2;4;7");
        runWith(
                "table: inputs\nfiles: acme*\ncolumns: {item: Werkstoff}\nvalues: {unit: kg}\nwide: activity\nignore: Notiz\n",
                1);
        work.expectClimate("chair", 8);
        work.expectClimate("stool", 2);
        assertThat(work.problems("error")).containsExactly("bad-number acme.csv E3");
        assertThat(runWith("table: inputs\ncolumns: {itme: Werkstoff}\n", 2))
                .contains("acme.yaml", "Did you mean 'item'");
    }

    @Test
    void brightwayBlocksAreLinkedOrListedUntilTheyAreMapped() throws IOException {
        work.climate("grid,MJ,0.1")
                .file(
                        "lci.csv",
                        "Database,demo",
                        "Activity,casting",
                        "reference product,part",
                        "location,DE",
                        "unit,kilogram",
                        "Exchanges",
                        "name,amount,unit,location,categories,type",
                        "casting,2,kilogram,DE,,production",
                        "market for electricity,10,kilowatt hour,DE,,technosphere",
                        "treating slag,-4,kilogram,DE,,technosphere",
                        "",
                        "Activity,treating slag",
                        "location,DE",
                        "unit,kilogram",
                        "Exchanges",
                        "name,amount,unit,location,categories,type",
                        "treating slag,-1,kilogram,DE,,production",
                        "\"Carbon dioxide, fossil\",0.5,kilogram,,air,biosphere");
        assertThat(work.run()).isOne();
        assertThat(work.rows("mappings-to-confirm.csv"))
                .extracting(row -> row.get("name") + " > " + row.get("suggestion_1"))
                .containsExactly("market for electricity | DE > casting | part | DE");
        Files.copy(work.output.resolve("portfolio/mappings-to-confirm.csv"), work.place("mappings-to-confirm.csv"));
        assertThat(work.run()).isOne();
        assertThat(work.withStatus("withheld")).containsExactly("casting | part | DE");
        work.file("mappings.csv", "name,to", "market for electricity | DE,grid");
        runClean();
        work.expectClimate("casting | part | DE", (36 * 0.1 + 4 * 0.5) / 2);
    }

    @Test
    void aMappingBetweenOtherUnitsNeedsItsFactor() throws IOException {
        work.climate("diesel,MJ,0.1")
                .file("products.csv", "product,unit", "hay,kg")
                .file("inputs.csv", "activity,item,amount,unit", "hay,Gasoil,500,ml")
                .file("mappings.csv", "name,to,unit,factor", "gasoil,diesel,,");
        expectError("unit-mismatch mappings.csv D2");
        work.file("mappings.csv", "name,to,unit,factor", "gasoil,diesel,l,36");
        runClean();
        work.expectClimate("hay", 1.8);
        work.file("mappings-more.csv", "name,to,unit,factor", "gasoil,diesel,l,38");
        expectError("defined-twice mappings.csv A2");
    }
}
