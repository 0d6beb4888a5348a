package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Ties the parts of each sub-assembly to the row that takes it, and tells a sheet's listings apart. */
final class BillTree {
    private final Bill bill;
    private final List<BillLine> lines;
    private final boolean ownTitles;

    private BillTree(Bill bill, List<BillLine> all) {
        this.bill = bill;
        ownTitles = bill.hasOwnTitles();
        lines = all.stream().filter(line -> !line.dropped).toList();
    }

    static void link(Bill bill, List<BillLine> lines) {
        var tree = new BillTree(bill, lines);
        if (bill.has(Bill.LEVEL)) {
            var indented = new IndentedBill(bill, lines);
            indented.markHeads();
            if (bill.has(Bill.PRODUCT) || indented.namesEachParent()) {
                tree.linkExploded(indented.firstLevel());
            } else {
                indented.link();
            }
        } else {
            tree.markHeads();
            if (bill.has(Bill.PRODUCT)) {
                tree.linkExploded(line -> false);
            } else {
                tree.linkFlat();
            }
        }
        tree.dropHeads();
    }

    static void putUnder(BillLine taker, BillLine line) {
        line.row.put("activity", taker.row.value("item"));
        line.taker = taker;
        line.guessed = false;
        line.kind = BillTerms.Kind.SUB_ASSEMBLY;
        line.listing = taker.row.row();
        if (taker.item.isEmpty()) {
            line.dropped = true;
        }
    }

    /** In a table of parents and children, a product may have a row of its own with no parent. */
    private void markHeads() {
        Set<String> parents = lines.stream().map(BillLine::parent).collect(Collectors.toSet());
        if (lines.isEmpty() || !lines.get(0).parent().isEmpty() && !bill.has(Bill.PRODUCT)) {
            return;
        }
        for (BillLine line : lines) {
            if (line.parent().isEmpty() && !line.item.isEmpty() && parents.contains(line.item)
                    || !line.item.isEmpty() && line.item.equals(line.product) && line.item.equals(line.parent())) {
                line.head = true;
                line.row.put("activity", line.row.value("item"));
            }
        }
    }

    private void dropHeads() {
        Set<String> parents =
                lines.stream().filter(line -> !line.head).map(BillLine::parent).collect(Collectors.toSet());
        for (BillLine line : lines) {
            if (line.head && !parents.contains(line.parent()) && (line.guessed || !bill.has("activity"))) {
                line.row.put("activity", Value.BLANK);
            } else if (line.head) {
                line.dropped = !line.row.isRefused();
            }
        }
    }

    /**
     * Each row names its parent. A sub-assembly's parts belong to the nearest row above that takes it. Where the rows
     * are sorted by level, a part that comes round again belongs to the next such row.
     */
    private void linkExploded(Predicate<BillLine> isFirstLevel) {
        for (List<BillLine> ofProduct : lines.stream()
                .collect(Collectors.groupingBy(line -> line.product, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Map<String, List<BillLine>> takers =
                    ofProduct.stream().filter(line -> !line.head).collect(Collectors.groupingBy(line -> line.item));
            BillLine head = null;
            for (BillLine line : ofProduct) {
                head = line.head ? line : head;
                line.kind = BillTerms.Kind.BILL;
                line.listing = (head == null ? ofProduct.get(0) : head).row.row();
                line.taker = head != null && head != line && head.parent().equals(line.parent()) ? head : null;
            }
            ofProduct.stream()
                    .filter(line -> !line.head
                            && !line.parent().equals(line.product)
                            && !isFirstLevel.test(line)
                            && line.taker == null)
                    .collect(Collectors.groupingBy(BillLine::parent))
                    .forEach((parent, parts) -> share(parts, takers.getOrDefault(parent, List.of())));
        }
    }

    private void share(List<BillLine> parts, List<BillLine> takers) {
        if (takers.isEmpty()) {
            parts.stream().filter(line -> !line.product.isEmpty()).forEach(line -> {
                line.row.refuse(
                        "unknown-parent",
                        "activity",
                        "No row of '%s' takes this parent. Add that row, or correct the name."
                                .formatted(line.row.raw(Bill.PRODUCT)));
                line.row.put("activity", line.row.value(Bill.PRODUCT));
            });
            return;
        }
        boolean sorted =
                takers.get(takers.size() - 1).row.row() < parts.get(0).row.row()
                        || takers.get(0).row.row() > parts.get(0).row.row();
        Map<String, Long> times =
                parts.stream().collect(Collectors.groupingBy(line -> line.item, Collectors.counting()));
        boolean oncePerTaker = times.values().stream().allMatch(count -> count % takers.size() == 0);
        var seen = new HashMap<String, Integer>();
        for (BillLine line : parts) {
            int nearest = Math.max(0, takersAbove(line, takers) - 1);
            int turn = seen.merge(line.item, 1, Integer::sum) - 1;
            int inTurn = oncePerTaker ? (int) (turn * takers.size() / times.getOrDefault(line.item, 1L)) : 0;
            putUnder(takers.get(sorted ? inTurn : nearest), line);
            // One list for several takers, or takers that are not told apart, may each hold a share of a total.
            line.shared = takers.size() > 1 && sorted && !oncePerTaker;
        }
    }

    /** A table of parents and children lists each parent once, unless it is an exploded bill with no column that says so. */
    private void linkFlat() {
        Map<String, List<BillLine>> takers = lines.stream()
                .filter(line -> !line.head && !line.item.isEmpty())
                .collect(Collectors.groupingBy(line -> line.item));
        boolean inBlocks =
                !bill.has("activity") && !bill.captions().at(0).parent().isBlank()
                        || lines.stream().anyMatch(line -> line.continues);

        lines.stream()
                .filter(line -> !line.head)
                .collect(Collectors.groupingBy(BillLine::parent))
                .forEach((parent, parts) -> {
                    List<BillLine> own = takers.getOrDefault(parent, List.of());
                    boolean blocks = inBlocks
                            && (parts.get(0).block != parts.get(parts.size() - 1).block || !bill.has("activity"));
                    for (BillLine line : parts) {
                        line.kind = blocks || !own.isEmpty() && !ownTitles ? BillTerms.Kind.BILL : BillTerms.Kind.PLAIN;
                        line.listing = blocks ? line.block : 0;
                    }
                    if (!own.isEmpty()
                            && parts.stream()
                                    .noneMatch(line ->
                                            Words.key(line.row.raw("per")).equals("total"))) {
                        linkRepeated(parts, own);
                    }
                });
    }

    private void linkRepeated(List<BillLine> parts, List<BillLine> takers) {
        List<List<BillLine>> lists = listsOf(parts, takers);
        List<Set<List<Object>>> items = lists.stream()
                .map(list -> list.stream()
                        .map(line ->
                                List.<Object>of(line.item, line.row.values(List.of("year", "period", "stage", "for"))))
                        .collect(Collectors.toSet()))
                .toList();
        boolean repeated =
                lists.size() > 1 && items.stream().noneMatch(other -> Collections.disjoint(other, items.get(0)));
        // Each list must follow a row of its own that takes it, or none is known to belong to any.
        boolean oneEach = lists.size() == takers.size()
                && IntStream.range(0, lists.size())
                        .allMatch(i -> takersAbove(lists.get(i).get(0), takers) == i + 1);
        List<Map.Entry<BillLine, List<BillLine>>> taken = oneEach
                ? IntStream.range(0, lists.size())
                        .mapToObj(i -> Map.entry(takers.get(i), lists.get(i)))
                        .toList()
                : List.of();
        if (ownTitles) {
            if (repeated && oneEach && looksExploded(taken)) {
                lists.get(1)
                        .get(0)
                        .row
                        .refuse(
                                "repeated-bill",
                                "activity",
                                "The parts of this item stand in row %d too, each time after a row that takes it. Rows of the inputs table add up, so they would count twice. If it is one bill, keep it once or title this column Parent. If both count, give them different periods."
                                        .formatted(parts.get(0).row.row()));
            }
        } else if (repeated && oneEach) {
            taken.forEach(list -> list.getValue().forEach(line -> putUnder(list.getKey(), line)));
        } else if (repeated) {
            lists.forEach(list -> list.forEach(line -> {
                line.kind = BillTerms.Kind.SUB_ASSEMBLY;
                line.listing = list.get(0).row.row();
            }));
        } else {
            parts.forEach(line -> {
                if (line.taker == null) {
                    line.taker = takers.get(0);
                    line.shared = takers.size() > 1;
                }
            });
        }
    }

    /** A list ends at the next row that takes its parent, or where its first part comes round again after other rows. */
    private static List<List<BillLine>> listsOf(List<BillLine> parts, List<BillLine> takers) {
        var lists = new ArrayList<List<BillLine>>();
        BillLine first = parts.get(0);
        BillLine above = null;
        for (BillLine line : parts) {
            if (above == null
                    || takersAbove(line, takers) != takersAbove(above, takers)
                    || line.block != above.block && line.item.equals(first.item)) {
                lists.add(new ArrayList<>());
                first = line;
            }
            lists.get(lists.size() - 1).add(line);
            above = line;
        }
        return lists;
    }

    private static int takersAbove(BillLine line, List<BillLine> takers) {
        int place = Collections.binarySearch(takers, line, Comparator.comparingInt(any -> any.row.row()));
        return place < 0 ? -place - 1 : place;
    }

    private static boolean looksExploded(List<Map.Entry<BillLine, List<BillLine>>> lists) {
        return lists.stream()
                        .allMatch(list -> MultipliedOut.isMultiple(
                                list.getValue(), lists.get(0).getValue(), 1))
                || !MultipliedOut.shownByRepeats(lists).isEmpty();
    }
}
