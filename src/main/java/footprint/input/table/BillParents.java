package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Value;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a row the parent that stands above it: on the first row of its bill only, on a row of its own, or in a caption. */
final class BillParents {
    private BillParents() {}

    static List<BillLine> linesOf(Bill bill, List<Fields> rows) {
        rows.forEach(row -> takePart(bill, row));
        List<BillLine> lines = rows.stream()
                .map(row -> new BillLine(row, Words.key(row.raw(bill.subject()))))
                .toList();
        if (bill.has(Bill.PRODUCT)) {
            fillProducts(lines);
        }
        if (bill.has("activity")
                && isNamedOnce(rows, "activity")
                && !(bill.has(Bill.PRODUCT) && rows.get(0).raw("activity").isEmpty())) {
            fillDown(bill, lines);
        } else {
            numberBlocks(bill, lines);
        }
        return lines;
    }

    /** Where the material is the item, a sub-assembly has none, and goes by its name as a part. */
    private static void takePart(Bill bill, Fields row) {
        if (bill.has(Bill.PART) && row.raw("item").isEmpty()) {
            row.put("item", row.value(Bill.PART));
        }
    }

    /** If a name ever stands on two rows running, a blank is a slip rather than the sheet's way of saying "as above". */
    static boolean isNamedOnce(List<Fields> rows, String column) {
        return !rows.isEmpty()
                && !rows.get(0).raw(column).isEmpty()
                && rows.stream().anyMatch(row -> row.raw(column).isEmpty())
                && IntStream.range(1, rows.size())
                        .noneMatch(i -> !rows.get(i).raw(column).isEmpty()
                                && rows.get(i)
                                        .raw(column)
                                        .equals(rows.get(i - 1).raw(column))
                                && !startsWithOtherCells(rows.get(i - 1), rows.get(i)));
    }

    private static boolean startsWithOtherCells(Fields above, Fields row) {
        return Stream.of("year", "period", Bill.BASE_QUANTITY)
                .anyMatch(column -> !row.raw(column).equals(above.raw(column)));
    }

    private static void fillProducts(List<BillLine> lines) {
        Value product = Value.BLANK;
        for (BillLine line : lines) {
            product = line.row.raw(Bill.PRODUCT).isEmpty() ? product : line.row.value(Bill.PRODUCT);
            line.product = Words.key(product.text());
            line.row.put(Bill.PRODUCT, product);
        }
    }

    private static void fillDown(Bill bill, List<BillLine> lines) {
        int item = bill.header().columns().getOrDefault(bill.subject(), 0);
        // As in a pivot table, the columns before the item are the parent's too.
        List<String> shared = bill.header().columns().entrySet().stream()
                .filter(column -> Set.of("activity", "year", "period", Bill.BASE_QUANTITY, Bill.BASE_UNIT)
                                .contains(column.getKey())
                        || column.getValue() < item
                                && Set.of("stage", "fate", "for", "per", "class", "module", "location")
                                        .contains(column.getKey()))
                .map(Map.Entry::getKey)
                .toList();
        int block = 0;
        for (int i = 0; i < lines.size(); i++) {
            BillLine line = lines.get(i);
            line.continues = line.row.raw("activity").isEmpty();
            if (line.continues && !line.product.equals(lines.get(i - 1).product)) {
                line.continues = false;
                line.row.put("activity", line.row.value(Bill.PRODUCT));
            }
            line.block = line.continues ? block : ++block;
            if (line.continues) {
                BillLine above = lines.get(i - 1);
                shared.stream()
                        .filter(column -> line.row.raw(column).isEmpty())
                        .forEach(column -> line.row.put(column, above.row.value(column)));
                // A parent may have a row to itself.
                above.dropped = !above.continues
                        && !above.row.isRefused()
                        && above.item.isEmpty()
                        && above.row.raw("amount").isEmpty();
                // With a quantity, that row is like one of level 0.
                above.head = !above.continues
                        && above.item.isEmpty()
                        && !above.dropped
                        && !bill.has(Bill.LEVEL)
                        && !bill.hasOwnTitles();
                line.taker = above.head ? above : above.taker;
            }
        }
    }

    private static void numberBlocks(Bill bill, List<BillLine> lines) {
        int block = 0;
        Object above = "";
        for (BillLine line : lines) {
            Captions.Caption caption = bill.captions().at(line.row.row());
            if (line.row.raw("activity").isEmpty()) {
                line.row.put("activity", bill.has(Bill.PRODUCT) ? line.row.value(Bill.PRODUCT) : caption.parent());
                line.guessed = caption.guessed();
            }
            Object place = List.of(line.product, line.parent(), bill.captions().firstRowAt(line.row.row()));
            line.block = place.equals(above) ? block : ++block;
            above = place;
        }
    }
}
