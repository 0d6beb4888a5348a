package footprint.input.rows;

import footprint.input.table.Fields;
import footprint.input.table.Header;

/** Where a rule's row stands, what it is about, and for when. */
public record Origin(Header header, int row, String id, Terms terms) {
    /** In a table of products, amounts are per unit unless the row says otherwise. */
    public static Origin of(Fields row) {
        String first = row.header().table().columns().get(0);
        return new Origin(
                row.header(),
                row.row(),
                row.text(first),
                RowParser.terms(row, first.equals("product") ? Entry.Per.UNIT : null));
    }
}
