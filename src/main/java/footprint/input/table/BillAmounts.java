package footprint.input.table;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.sheet.Value;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out a row's amount from the figures that a bill gives for it: percentages, a base quantity, a part's mass and scrap. */
final class BillAmounts {
    private final Bill bill;
    private final Numbers numbers;
    private final Problems problems;
    private final Title title;
    private final Title baseTitle;
    private final Title massTitle;
    private final String massColumn;
    private final boolean export;

    /** The header of the rows of scrap, whose amounts come from another column. */
    private final Header ofScrap;

    private final Map<BillTerms, BillTerms> shared = new HashMap<>();

    BillAmounts(Bill bill, Numbers numbers, Problems problems) {
        this.bill = bill;
        this.numbers = numbers;
        this.problems = problems;
        title = bill.scaled() ? Title.of("", "") : bill.title("amount");
        export = bill.isExport();
        baseTitle = bill.title(Bill.BASE_QUANTITY);
        massColumn = bill.has(Bill.TOTAL_MASS) ? Bill.TOTAL_MASS : Bill.PART_MASS;
        massTitle = bill.title(massColumn);
        Header header = bill.header();
        var columns = new HashMap<>(header.columns());
        columns.put("amount", columns.getOrDefault(Bill.SCRAP, columns.getOrDefault(Bill.YIELD, 0)));
        ofScrap = new Header(header.table(), header.file(), header.sheet(), header.row(), columns);
    }

    void readAll(List<BillLine> lines) {
        // Under the title Share, 60 and 40 are percentages, and 0.6 and 0.4 are fractions.
        double whole = title.is(BillWord.PERCENT)
                        && lines.stream()
                                .anyMatch(line ->
                                        !line.row.value("amount").isPercentage() && line.row.numberIfAny("amount") > 1)
                ? 100
                : 1;
        Map<String, Long> percentRows = lines.stream()
                .filter(line -> line.row.value("amount").isPercentage())
                .collect(Collectors.groupingBy(BillLine::parent, Collectors.counting()));
        for (BillLine line : lines) {
            if (!line.dropped) {
                line.amount = line.row.numberIfAny("amount");
                readPercent(line, whole, percentRows.getOrDefault(line.parent(), 0L) > 1);
                if (!line.percent) {
                    readBase(line);
                    readPartMass(line);
                }
                readFactors(line);
            }
        }
    }

    /** A lone percentage beside a unit is a mere way to write a fraction of that unit. */
    private void readPercent(BillLine line, double whole, boolean withOthers) {
        String unit = line.row.raw("unit");
        boolean signed = line.row.value("amount").isPercentage();
        boolean inUnit = unit.contains("%");
        line.percent = inUnit
                || title.percent()
                || title.is(BillWord.PERCENT)
                || signed && !bill.scaled() && (unit.isEmpty() || withOthers);
        if (line.percent) {
            if (!signed) {
                line.amount /= inUnit ? 100 : whole;
                line.scale /= inUnit ? 100 : whole;
            }
            if (inUnit || unit.isEmpty()) {
                line.row.put("unit", Value.ofText(unit.matches("(?i).*v.*") ? "l" : "kg"));
            }
            line.baseQuantity = 1;
            line.baseUnit = line.unit();
        }
    }

    private void readBase(BillLine line) {
        Fields row = line.row;
        String shown = row.cell("amount").look().label();
        Title inUnit = Title.ofUnit(row.raw("unit").contains("/") ? row.raw("unit") : shown);
        Captions.Caption caption = bill.captions().at(row.row());
        if (inUnit.base() != null && !inUnit.unit().isEmpty()) {
            row.put("unit", Value.ofText(inUnit.unit()));
            setBase(line, inUnit.base(), row.header().cell(row.row(), "unit"));
        }
        if (!row.raw(Bill.BASE_QUANTITY).isEmpty()
                && !row.text(Bill.BASE_QUANTITY).isEmpty()) {
            setBase(
                    line,
                    BaseQuantity.ofCell(
                            row.calculated(Bill.BASE_QUANTITY, row.value(Bill.BASE_QUANTITY)),
                            row.raw(Bill.BASE_UNIT).isEmpty() ? baseTitle.unit() : row.raw(Bill.BASE_UNIT)),
                    row.header().cell(row.row(), Bill.BASE_QUANTITY));
            line.batch = baseTitle.is(BillWord.BATCH)
                    ? row.header().cell(row.header().row(), Bill.BASE_QUANTITY)
                    : null;
        }
        if (title.base() != null) {
            setBase(line, title.base(), bill.header().cell(bill.header().row(), "amount"));
        }
        if (caption.base() != null
                && !bill.scaled()
                && row.raw(Bill.BASE_QUANTITY).isEmpty()
                && !(caption.ofBatch() && (bill.byLayout() || line.baseQuantity != 0))) {
            line.batch = caption.ofBatch() ? caption.baseCell() : null;
            line.baseFromCaption = line.baseQuantity == 0;
            setBase(line, caption.base(), caption.baseCell());
        }
    }

    private void setBase(BillLine line, BaseQuantity base, Cell cell) {
        double quantity = numbers.parseIfAny(base.figure());
        Optional<Unit> unit = base.unit().isEmpty() ? Optional.of(Unit.UNKNOWN) : Units.parse(base.unit());
        if (!(quantity > 0)) {
            refuse(
                    line,
                    Problem.error(
                            "bad-number",
                            cell,
                            base.figure().text(),
                            "Accepted for a base quantity: a number above 0 with no thousands separator, such as 1000 or 1000 kg."));
        } else if (unit.isEmpty()) {
            refuse(line, Problem.error("unknown-unit", cell, base.unit(), Units.refusal(base.unit())));
        } else if (line.baseQuantity != 0
                && Math.abs(line.baseQuantity
                                        * line.baseUnit.size()
                                        / quantity
                                        / unit.get().size()
                                - 1)
                        > 1e-9) {
            refuse(
                    line,
                    Problem.error(
                            "contradiction",
                            cell,
                            base.figure().text(),
                            "This gives the base quantity %s, but the sheet also gives %s. Keep one."
                                    .formatted(
                                            phrase(quantity, unit.get()), phrase(line.baseQuantity, line.baseUnit))));
        } else if (line.baseQuantity == 0 || line.baseUnit.equals(Unit.UNKNOWN)) {
            line.baseQuantity = quantity;
            line.baseUnit = unit.get();
        }
    }

    private static String phrase(double quantity, Unit unit) {
        return (Words.figure(quantity) + " " + unit).strip();
    }

    private void refuse(BillLine line, Problem problem) {
        problems.add(problem);
        line.row.withhold();
    }

    static void clearBase(BillLine line) {
        line.baseQuantity = 0;
        line.baseUnit = Unit.UNKNOWN;
    }

    /** A base quantity on the row of a product or sub-assembly is for the parts below it, if those have none. */
    void passDownBaseQuantities(List<BillLine> lines) {
        if (!bill.has(Bill.BASE_QUANTITY)) {
            return;
        }
        Set<BillLine> takers =
                lines.stream().map(line -> line.taker).filter(Objects::nonNull).collect(Collectors.toSet());
        if (bill.has(Bill.LEVEL)
                && lines.stream()
                        .allMatch(line -> takers.contains(line)
                                || line.row.raw(Bill.BASE_QUANTITY).isEmpty())) {
            // From the bottom up, so that each row passes its own on before it is given its parent's.
            for (int i = lines.size() - 1; i >= 0; i--) {
                BillLine line = lines.get(i);
                if (!line.percent && (line.taker != null || !line.baseFromCaption)) {
                    line.baseQuantity = line.taker == null || line.taker.baseFromCaption ? 0 : line.taker.baseQuantity;
                    line.baseUnit =
                            line.taker == null || line.taker.baseFromCaption ? Unit.UNKNOWN : line.taker.baseUnit;
                }
            }
            return;
        }
        for (List<BillLine> listing : BillLine.byListing(lines)) {
            if (listing.stream().anyMatch(line -> line.baseQuantity != 0 && line.baseQuantity != 1)) {
                listing.stream()
                        .filter(line -> line.baseQuantity == 0)
                        .forEach(line ->
                                line.row.require(Bill.BASE_QUANTITY, "here, as other parts of this parent have one"));
            }
        }
    }

    private void readPartMass(BillLine line) {
        Fields row = line.row;
        if (row.raw("unit").isEmpty() && (title.is(BillWord.COUNT) || !bill.has("unit") && bill.has(massColumn))) {
            row.put("unit", Value.ofText("piece"));
        }
        if (row.raw(massColumn).isEmpty()) {
            return;
        }
        Quantity inCell = Quantity.inCell(row.value(massColumn));
        double mass = numbers.parseIfAny(row.calculated(massColumn, TitledFigures.withoutUnit(row.value(massColumn))));
        String stated = Stream.of(inCell.unit(), row.raw(Bill.MASS_UNIT), massTitle.unit())
                .filter(unit -> !unit.isEmpty())
                .findFirst()
                .orElse("");
        Optional<Unit> unit = Units.parse(stated).filter(found -> found.dimension() == Dimension.MASS);
        double each = massColumn.equals(Bill.TOTAL_MASS) ? mass / line.amount : mass;
        if (line.unit().dimension() != Dimension.MASS) {
            // Where rows have units of their own, a mass is often mere information, and is missed only if it is needed.
            if (!bill.has("unit") && !row.text(massColumn).isEmpty() && (unit.isEmpty() || !(mass >= 0))) {
                row.refuse(
                        "bad-number",
                        massColumn,
                        "Accepted here: a mass of 0 or more, with its unit in the cell or in the title, as in 'Unit mass (kg)'.");
            }
            line.partKilograms = unit.isPresent() && each > 0 && Double.isFinite(each)
                    ? each * unit.get().size()
                    : 0;
        } else if (stated.isEmpty() && each > 0 && (title.is(BillWord.COUNT) || followsMass("unit"))) {
            line.partKilograms = each * line.unit().size();
            row.put("unit", Value.ofText("piece"));
        } else if (each > 0
                && Math.abs(each * unit.orElse(line.unit()).size() / line.unit().size() - 1) > 1e-3) {
            row.refuse(
                    "contradiction",
                    massColumn,
                    "The row's quantity is in %s already, so this is not the mass of one unit of it. If the quantity counts parts, give it the unit piece. If not, clear this cell."
                            .formatted(line.unit()));
        }
    }

    private boolean followsMass(String column) {
        return bill.header().columns().getOrDefault(column, -1)
                == 1 + bill.header().columns().getOrDefault(massColumn, -3);
    }

    private void readFactors(BillLine line) {
        Fields row = line.row;
        Double factor = bill.has(Bill.FACTOR) ? row.notNegative(Bill.FACTOR) : null;
        if (factor != null && factor != 1) {
            line.amount *= factor;
            line.scale *= factor;
            line.notes.add("times its factor");
        }
        Double scrap = bill.has(Bill.SCRAP)
                ? row.number(
                        Bill.SCRAP,
                        share -> share >= 0
                                && (share < 1 || row.value(Bill.SCRAP).isPercentage()),
                        "0 or more, as a percentage with its % sign or a fraction below 1")
                : null;
        Double yield = bill.has(Bill.YIELD)
                ? row.number(Bill.YIELD, share -> share > 0 && share <= 1, "above 0 and up to 100%")
                : null;
        line.scrap = (scrap == null ? 1 : 1 + scrap) / (yield == null ? 1 : yield) - 1;
    }

    /** The line's row, and a second for its scrap, which is thrown away in making the parent. */
    Stream<Fields> rowsOf(BillLine line) {
        Fields row = line.row;
        double amount = line.baseQuantity == 0 ? line.amount : line.amount / line.baseQuantity;
        row.noteScale(line.baseQuantity == 0 ? line.scale : line.scale / line.baseQuantity);
        if (Double.isFinite(amount) && amount != row.numberIfAny("amount")) {
            row.put("amount", Value.ofNumber(amount, Value.Kind.NUMBER));
        }
        if (line.baseQuantity != 0 && line.baseQuantity != 1) {
            line.notes.add("stated for " + phrase(line.baseQuantity, line.baseUnit));
        } else if (line.percent) {
            line.notes.add("share of the recipe");
        }
        row.setTerms(termsOf(line, line.notes));
        if (line.scrap == 0 || !Double.isFinite(amount * line.scrap) || row.isRefused()) {
            return Stream.of(row);
        }
        Fields scrap = row.copyUnder(ofScrap);
        scrap.noteScale(line.scrap);
        scrap.put("amount", Value.ofNumber(amount * line.scrap, Value.Kind.NUMBER));
        scrap.put("fate", bill.header().table() == Table.INPUTS ? Value.ofText("waste") : Value.BLANK);
        scrap.setTerms(termsOf(
                line,
                Stream.concat(Stream.of("scrap on top of the row's amount"), line.notes.stream())
                        .toList()));
        return Stream.of(row, scrap);
    }

    private BillTerms termsOf(BillLine line, List<String> notes) {
        boolean oneUnit = line.baseQuantity == 1
                && line.baseUnit.equals(Unit.UNKNOWN)
                && !bill.has(Bill.BASE_QUANTITY)
                && title.base() == null;
        var terms = new BillTerms(
                oneUnit ? 0 : line.baseQuantity,
                line.baseUnit,
                line.partKilograms,
                line.row.raw(Bill.MATERIAL),
                new BillTerms.Listing(line.kind, line.listing, line.guessed, export),
                String.join(", ", notes));
        return terms.equals(BillTerms.NONE) ? BillTerms.NONE : shared.computeIfAbsent(terms, Function.identity());
    }
}
