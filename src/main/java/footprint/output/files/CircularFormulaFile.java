package footprint.output.files;

import footprint.input.table.Fields;
import footprint.standards.circular.AnnexLookup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;

/** circular-formula.csv: each material's parameters in the circular footprint formula. */
public final class CircularFormulaFile {
    private static final Columns<AnnexLookup.Resolved> COLUMNS = Columns.<AnnexLookup.Resolved>none()
            .text("material", row -> row.material().id())
            .number("a", row -> row.formula().a())
            .number("b", row -> 0)
            .number("r1", row -> row.formula().r1())
            .number("q_in", row -> row.formula().qualityIn())
            .number("r2", row -> row.formula().r2())
            .number("substituted", row -> row.formula().substituted())
            .number("r3", row -> row.formula().r3())
            .number("lhv_mj", row -> Fields.given(row.material().energy().lhvMj()))
            .number("x_heat", row -> row.material().energy().toHeat())
            .number("x_electricity", row -> row.material().energy().toElectricity())
            .label("scrap_option", row -> row.material().scrap())
            .text("annex_c_version", AnnexLookup.Resolved::annexVersion);

    private CircularFormulaFile() {}

    public static void write(Path folder, Collection<AnnexLookup.Resolved> materials) throws IOException {
        COLUMNS.write(folder.resolve("circular-formula.csv"), materials.stream());
    }
}
