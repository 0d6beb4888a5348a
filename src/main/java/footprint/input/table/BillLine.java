package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One row of a bill while the sheet is being read. Each step fills in more of it. */
final class BillLine {
    final Fields row;
    final String item;

    /** The key of the finished product, where a column gives it beside the parent; or "". */
    String product = "";

    /** It changes wherever the sheet starts on another parent. */
    int block;

    /** Whether its parent's cell was blank, meaning "as above". */
    boolean continues;

    boolean guessed;

    /** Whether it stands for the product itself, at the head of that product's parts. */
    boolean head;

    /** Whether it gives no row of the table. */
    boolean dropped;

    /** The line whose item this is a part of; null for a product's own parts. */
    @Nullable
    BillLine taker;

    /** Whether other lines take its parent too, with no list of parts of their own. */
    boolean shared;

    BillTerms.Kind kind = BillTerms.Kind.PLAIN;

    /** The number of its listing. */
    int listing;

    /** In its unit, for its base quantity. NaN if the cell holds no number. */
    double amount = Double.NaN;

    /** What the figure in its cell was multiplied by to give that amount. */
    double scale = 1;

    /** 0 if the bill does not give one. */
    double baseQuantity;

    /** Whether the base quantity is the product's, from above the titles. */
    boolean baseFromCaption;

    /** Where the base quantity stands, if it is only called the size of a batch. */
    @Nullable
    Cell batch;

    Unit baseUnit = Unit.UNKNOWN;
    boolean percent;
    double partKilograms;

    /** What is lost, as a share of the amount. */
    double scrap;

    final List<String> notes = new ArrayList<>(0);

    BillLine(Fields row, String item) {
        this.row = row;
        this.item = item;
    }

    String parent() {
        return Words.key(row.raw("activity"));
    }

    Unit unit() {
        return Units.parse(row.raw("unit")).orElse(Unit.UNKNOWN);
    }

    /** The amount in the base unit of its dimension, such as kg. */
    double size() {
        return amount * unit().size();
    }

    /** The lines of each listing, in the sheet's order. */
    static Collection<List<BillLine>> byListing(List<BillLine> lines) {
        return lines.stream()
                .filter(line -> !line.dropped)
                .collect(Collectors.groupingBy(
                        line -> List.of(line.parent(), line.listing), LinkedHashMap::new, Collectors.toList()))
                .values();
    }
}
