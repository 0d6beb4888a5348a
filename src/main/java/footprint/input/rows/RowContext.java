package footprint.input.rows;

import footprint.input.table.Fields;
import footprint.input.table.Header;

/** What every row of a rule table has: its place in the file, its id and its attributes. */
public record RowContext(Header header, int row, String id, ExchangeAttributes attributes) {
    /** In a table of products, amounts are per unit unless the row says otherwise. */
    public static RowContext of(Fields row) {
        String first = row.header().table().columns().get(0);
        return new RowContext(
                row.header(),
                row.row(),
                row.text(first),
                RowParser.attributes(row, first.equals("product") ? InputRow.Per.UNIT : null));
    }
}
