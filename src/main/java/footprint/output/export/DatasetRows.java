package footprint.output.export;

import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.StudyRow;
import footprint.output.files.Columns;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;

/** Rows for a customer's own datasets table, each for one unit of a product. */
public final class DatasetRows {
    private static final Columns<Exported> COLUMNS = Columns.<Exported>none()
            .text("dataset", row -> row.dataset().uuid())
            .text("unit", row -> row.product().measure().unit().symbol())
            .text("name", row -> row.product().title())
            .text("location", row -> row.fact(StudyRow.Field.LOCATION))
            .number(
                    "mass_kg",
                    row -> row.product().measure().unit().dimension() == Dimension.MASS
                            ? Double.NaN
                            : row.result().studied().kilograms())
            .indicators(Exported::perUnit)
            .label("boundary", row -> row.about().reachesTheGrave() ? InputRow.Boundary.GRAVE : InputRow.Boundary.GATE)
            .number("ter", row -> row.profile().quality().study().technology())
            .number("ger", row -> row.profile().quality().study().geography())
            .number("tir", row -> row.profile().quality().study().time())
            .number("p", row -> row.profile().quality().study().precision())
            .text("valid_until", row -> row.fact(StudyRow.Field.VALID_UNTIL))
            .yesNo("gaps", row -> row.result().flags().gap() != null)
            .yesNo("illustrative", row -> row.result().flags().illustrative())
            .text("database", row -> "Suppliers' own footprints")
            .text("source", row -> row.fact(StudyRow.Field.OWNER))
            .text(
                    "comment",
                    row -> row.description(" It is for %s."
                            .formatted(row.result()
                                    .studied()
                                    .basis()
                                    .describe("1 " + row.product().measure().unit()))));

    private DatasetRows() {}

    public static byte[] of(List<Exported> all) throws IOException {
        var out = new ByteArrayOutputStream();
        // Without this mark, Excel shows accents wrongly.
        out.write(ByteOrderMark.UTF_8.getBytes());
        COLUMNS.write(out, all.stream());
        return out.toByteArray();
    }
}
