package footprint.input.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds each row's parent in a bill with levels: the nearest row above it that is one level higher. */
final class IndentedBill {
    private final List<BillLine> lines;
    private final BillLevels levels;
    private final Map<BillLine, Integer> depths = new IdentityHashMap<>();

    IndentedBill(Bill bill, List<BillLine> all) {
        lines = all.stream().filter(line -> !line.dropped).toList();
        levels = new BillLevels(
                lines.stream().map(line -> line.row.value(Bill.LEVEL)).toList(),
                Objects.equals(
                        bill.header().columns().get(Bill.LEVEL),
                        bill.header().columns().get(bill.subject())));
        lines.forEach(line -> levels.depthOf(line.row.value(Bill.LEVEL)).ifPresent(depth -> depths.put(line, depth)));
    }

    private int depth(BillLine line) {
        return depths.getOrDefault(line, -1);
    }

    /** Marks the rows that stand for a product itself. With no parent named anywhere, those are the highest ones. */
    void markHeads() {
        int highest = depths.values().stream().min(Integer::compare).orElse(0);
        boolean isNested = depths.values().stream().anyMatch(depth -> depth > highest);
        for (BillLine line : lines) {
            boolean itself = line.item.isEmpty() && line.row.raw("amount").isEmpty() || line.item.equals(line.parent());
            boolean unnamed = line.parent().isEmpty() || line.guessed && highest == 0 && isNested;

            line.head = (depth(line) == highest || line.row.raw(Bill.LEVEL).isEmpty()) && itself
                    || depth(line) == highest && unnamed;
            if (line.head && !itself) {
                line.row.put("activity", line.row.value("item"));
                line.guessed = highest != 0 || line.amount > 1;
            }
        }
    }

    /** Whether the column of parents names sub-assemblies too, in which case the levels add nothing to it. */
    boolean namesEachParent() {
        int first = firstDepth();
        Set<String> items =
                lines.stream().filter(line -> !line.head).map(line -> line.item).collect(Collectors.toSet());
        String top = "";
        for (BillLine line : lines) {
            if (depth(line) <= first) {
                top = line.parent();
            } else if (!line.parent().equals(top) && items.contains(line.parent())) {
                return true;
            }
        }
        return false;
    }

    private int firstDepth() {
        return lines.stream()
                .filter(line -> !line.head && depth(line) >= 0)
                .mapToInt(this::depth)
                .min()
                .orElse(1);
    }

    void link() {
        int first = firstDepth();
        var open = new ArrayList<BillLine>();
        var byNumber = new HashMap<String, BillLine>();
        BillLine start = null;
        int block = -1;
        for (BillLine line : lines) {
            // A second 1 in an outline starts another bill.
            String number = BillLevels.numberOf(line.row.value(Bill.LEVEL));
            if (start == null
                    || line.head
                    || line.block != block
                    || levels.isOutline() && number.equals("1") && byNumber.containsKey("1")) {
                start = line;
                block = line.block;
                open.clear();
                byNumber.clear();
            }
            line.kind = BillTerms.Kind.BILL;
            line.listing = start.row.row();
            if (line.head) {
                continue;
            }
            if (start.head) {
                line.row.put("activity", start.row.value("activity"));
                line.guessed = start.guessed;
                line.taker = start;
            }
            int below = depth(line) - first;
            BillLine taker = takerOf(below, number, open, byNumber);
            if (below < 0) {
                line.row.refuse(
                        "bad-level",
                        Bill.LEVEL,
                        "Accepted for a level: 2, ..2 or 1.2.1. If Excel has made a date of it, format the column as text and type it again.");
            } else if (below > 0 && taker == null) {
                line.row.refuse(
                        "bad-level",
                        Bill.LEVEL,
                        "No row one level higher stands above this one, so its parent is not known. Correct the level, or export the bill again without sorting or filtering it.");
            } else {
                open.subList(Math.min(below, open.size()), open.size()).clear();
                open.add(line);
                byNumber.put(number, line);
                if (taker != null) {
                    BillTree.putUnder(taker, line);
                }
            }
        }
    }

    Predicate<BillLine> firstLevel() {
        int first = firstDepth();
        return line -> depth(line) == first;
    }

    private @Nullable BillLine takerOf(int below, String number, List<BillLine> open, Map<String, BillLine> byNumber) {
        if (below <= 0) {
            return null;
        }
        if (levels.isOutline()) {
            return byNumber.get(BillLevels.parentOf(number));
        }
        return below <= open.size() ? open.get(below - 1) : null;
    }
}
