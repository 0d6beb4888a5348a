package footprint.input.table;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Settles whether the quantities of a sub-assembly's parts are for one of it, or for all that the product takes. Under 4
 * wheels, 2 kg of steel could be 2 kg a wheel or 0.5.
 */
final class MultipliedOut {
    /** Exports round what they have multiplied. */
    private static final double ROUNDING = 1e-3;

    private final Bill bill;

    /** The parts under each row that takes a sub-assembly or heads a bill. */
    private final List<Map.Entry<BillLine, List<BillLine>>> lists;

    MultipliedOut(Bill bill, List<BillLine> lines) {
        this.bill = bill;
        lists = List.copyOf(lines.stream()
                .filter(line -> line.taker != null && !line.dropped)
                .collect(Collectors.groupingBy(
                        line -> requireNonNull(line.taker), LinkedHashMap::new, Collectors.toList()))
                .entrySet());
    }

    /** Brings each part's amount to one unit of its parent. Returns false if it had to ask, with this advice. */
    boolean settle(String advice) {
        Set<Bill.Quantities> shown = shown();
        Bill.Quantities said = bill.stated() != null ? bill.stated() : byTitle();
        boolean exploded = lists.stream()
                .anyMatch(list -> list.getKey().head || list.getValue().get(0).kind == BillTerms.Kind.SUB_ASSEMBLY);
        Bill.Quantities reading =
                said == null && shown.size() == 1 ? shown.iterator().next() : said;
        if (!exploded && said == null) {
            return settleFlat(advice);
        }
        boolean settled = true;
        for (Map.Entry<BillLine, List<BillLine>> list : lists) {
            BillLine taker = list.getKey();
            List<BillLine> parts = list.getValue().stream()
                    .filter(line -> !isSettled(taker, line))
                    .toList();
            // A product's own quantity may be a base quantity, whatever holds for its sub-assemblies.
            Bill.Quantities own = taker.head && said == null && reading != Bill.Quantities.MULTIPLIED_OUT
                    ? byMass(taker, list.getValue())
                            .filter(found -> !taker.item.isEmpty())
                            .orElse(null)
                    : reading;
            if (parts.isEmpty()) {
                continue;
            }
            if (own == Bill.Quantities.MULTIPLIED_OUT
                    || own == null && parts.stream().allMatch(line -> isSameBothWays(taker, line))) {
                parts.forEach(line -> divide(taker, line));
            } else if (own == null) {
                if (settled) {
                    ask(taker, parts.get(0), advice);
                }
                parts.forEach(line -> line.row.withhold());
                settled = false;
            } else if (!taker.head) {
                checkTotalMasses(taker, parts);
                parts.stream()
                        .filter(line -> line.baseFromCaption && line.kind == BillTerms.Kind.SUB_ASSEMBLY)
                        .forEach(BillAmounts::clearBase);
            }
        }
        return settled;
    }

    /** A table of parents and children is per parent, unless a part's parts weigh just what is taken of it. */
    private boolean settleFlat(String advice) {
        var doubtful = lists.stream()
                .filter(list -> !list.getValue().get(0).shared
                        && !list.getValue().get(0).percent
                        && list.getValue().get(0).baseQuantity == 0
                        && byMass(list.getKey(), list.getValue()).orElse(null) == Bill.Quantities.MULTIPLIED_OUT)
                .toList();
        doubtful.forEach(list -> ask(list.getKey(), list.getValue().get(0), advice));
        return doubtful.isEmpty();
    }

    /** Beside quantities per parent, a total mass may still be that in the whole product. */
    private void checkTotalMasses(BillLine taker, List<BillLine> parts) {
        double all = parts.stream()
                .mapToDouble(line -> line.partKilograms * line.amount)
                .sum();
        if (bill.has(Bill.TOTAL_MASS)
                && all > 0
                && taker.amount != 1
                && !(Math.abs(all / taker.partKilograms - 1) < 0.02)) {
            parts.get(0)
                    .row
                    .refuse(
                            "ambiguous-quantity",
                            Bill.TOTAL_MASS,
                            "This mass could be for one '%s' or for all in row %d, whose own mass does not show that it is for one. Export the mass of one part, under the title 'Unit mass'."
                                    .formatted(parts.get(0).row.raw("activity"), taker.row.row()));
        }
    }

    /** A column of totals grows from a parent to its part by the part's quantity per parent. */
    private static Optional<Bill.Quantities> byTotal(BillLine taker, BillLine line) {
        double each = line.row.numberIfAny(Bill.TOTAL_QUANTITY) / taker.row.numberIfAny(Bill.TOTAL_QUANTITY);
        boolean perParent = Math.abs(line.amount / each - 1) <= ROUNDING;
        if (perParent == Math.abs(line.amount / taker.amount / each - 1) <= ROUNDING) {
            return Optional.empty();
        }
        return Optional.of(perParent ? Bill.Quantities.PER_PARENT : Bill.Quantities.MULTIPLIED_OUT);
    }

    /** Percentages of a part that is itself weighed or counted can only be of that part. */
    private static boolean isSettled(BillLine taker, BillLine line) {
        return line.percent && (!taker.percent || taker.head)
                || taker.head && (Double.isNaN(taker.amount) || taker.amount == 1 && line.baseQuantity != 0);
    }

    private static boolean isSameBothWays(BillLine taker, BillLine line) {
        return !line.percent
                && taker.scrap == 0
                && !line.shared
                && taker.amount
                        == (line.baseQuantity == 0 || line.baseFromCaption && !taker.head ? 1 : line.baseQuantity)
                && (line.baseUnit.equals(Unit.UNKNOWN) || line.baseFromCaption || line.baseUnit.equals(taker.unit()));
    }

    private Bill.@Nullable Quantities byTitle() {
        Title amount = bill.title("amount");
        if (amount.is(BillWord.MULTIPLIED_OUT)) {
            return Bill.Quantities.MULTIPLIED_OUT;
        }
        return amount.is(BillWord.PER_PARENT) ? Bill.Quantities.PER_PARENT : null;
    }

    /** The readings that the figures point to. A sheet has one, so it is in doubt if they point to both. */
    private Set<Bill.Quantities> shown() {
        var shown = EnumSet.noneOf(Bill.Quantities.class);
        var nested = lists.stream()
                .filter(list -> !list.getKey().head && !list.getValue().get(0).shared && list.getKey().amount > 0)
                .toList();
        nested.stream()
                .collect(Collectors.groupingBy(list -> list.getKey().item))
                .values()
                .forEach(same -> shown.addAll(shownByRepeats(same)));
        for (Map.Entry<BillLine, List<BillLine>> list : nested) {
            BillLine taker = list.getKey();
            List<BillLine> parts = list.getValue().stream()
                    .filter(line -> !isSettled(taker, line))
                    .toList();
            byMass(taker, parts).ifPresent(shown::add);
            parts.forEach(line -> byTotal(taker, line).ifPresent(shown::add));
            // 4 wheels do not take 3 bolts between them.
            boolean indivisible = isWholePieces(taker)
                    && parts.stream().anyMatch(line -> isWholePieces(line) && line.amount % taker.amount != 0);
            boolean ownBase = parts.stream()
                    .anyMatch(line -> line.baseQuantity != 0
                            && !line.percent
                            && !line.baseFromCaption
                            && line.baseQuantity != taker.baseQuantity
                            && line.baseQuantity != taker.amount);
            if (indivisible || ownBase) {
                shown.add(Bill.Quantities.PER_PARENT);
            }
        }
        return shown;
    }

    private static boolean isWholePieces(BillLine line) {
        return line.unit().symbol().equals("piece") && line.amount == Math.rint(line.amount);
    }

    /** One sub-assembly under rows that take different amounts of it: its parts either stay the same or grow with those. */
    static Set<Bill.Quantities> shownByRepeats(List<Map.Entry<BillLine, List<BillLine>>> same) {
        var shown = EnumSet.noneOf(Bill.Quantities.class);
        Map.Entry<BillLine, List<BillLine>> first = same.get(0);
        for (Map.Entry<BillLine, List<BillLine>> other : same.subList(1, same.size())) {
            double ratio = other.getKey().size() / first.getKey().size();
            boolean equal = isMultiple(other.getValue(), first.getValue(), 1);
            if (equal != isMultiple(other.getValue(), first.getValue(), ratio)) {
                shown.add(equal ? Bill.Quantities.PER_PARENT : Bill.Quantities.MULTIPLIED_OUT);
            }
        }
        return shown;
    }

    static boolean isMultiple(List<BillLine> one, List<BillLine> other, double ratio) {
        Map<String, Double> sizes = sizesOf(one);
        Map<String, Double> others = sizesOf(other);
        return sizes.keySet().equals(others.keySet())
                && sizes.entrySet().stream()
                        .allMatch(size -> Math.abs(size.getValue() - ratio * others.getOrDefault(size.getKey(), 0.0))
                                <= ROUNDING * Math.abs(size.getValue()));
    }

    private static Map<String, Double> sizesOf(List<BillLine> parts) {
        return parts.stream().collect(Collectors.toMap(line -> line.item, BillLine::size, Double::sum));
    }

    /** The parts of 0.6 kg of dough weigh 0.6 kg if they are multiplied out, and 1 kg if they are per kg. */
    private static Optional<Bill.Quantities> byMass(BillLine taker, List<BillLine> parts) {
        if (taker.unit().dimension() != Dimension.MASS || taker.amount == 1) {
            return Optional.empty();
        }
        double mass = parts.stream()
                .filter(line -> line.unit().dimension() == Dimension.MASS)
                .mapToDouble(BillLine::size)
                .sum();
        boolean ofAll = Math.abs(mass / taker.size() - 1) < 1e-6;
        if (ofAll == Math.abs(mass - 1) < 1e-6) {
            return Optional.empty();
        }
        return Optional.of(ofAll ? Bill.Quantities.MULTIPLIED_OUT : Bill.Quantities.PER_PARENT);
    }

    private static void divide(BillLine taker, BillLine line) {
        if (taker.amount == 0 && line.amount == 0) {
            line.dropped = true;
        } else if (Double.isNaN(taker.amount)) {
            line.row.withhold();
        } else if (taker.amount <= 0 || taker.scrap != 0 || line.shared) {
            line.row.refuse(
                    "ambiguous-quantity",
                    "amount",
                    "This quantity is multiplied out, but what it is for cannot be told from row %d, whose item has scrap, is taken in several rows or is not above 0. Export the bill with quantities per parent."
                            .formatted(taker.row.row()));
        } else {
            line.baseQuantity = taker.amount;
            line.baseUnit = taker.unit();
            line.baseFromCaption = false;
        }
    }

    private static void ask(BillLine taker, BillLine line, String advice) {
        line.row.refuse(
                "ambiguous-quantity",
                "amount",
                "Is this %s %s for one %s of '%s', or for all %s in row %d? The file does not show which. Title the column 'Quantity per parent' or 'Total quantity' to say so for the whole sheet.%s"
                        .formatted(
                                Words.figure(line.amount),
                                line.row.raw("unit"),
                                taker.unit().symbol().isEmpty() ? "unit" : taker.unit(),
                                line.row.raw("activity"),
                                Words.figure(taker.amount),
                                taker.row.row(),
                                advice));
    }
}
