package footprint.input.table;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Units;
import footprint.input.sheet.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges whether an unread column holds figures that would change a table's amounts. */
record UnreadAmounts(SheetColumns sheet, boolean byLayout) {
    Optional<UnreadColumns.Doubt> of(int index) {
        String text = sheet.titles().text(index);
        Title title = sheet.titles().title(index);
        boolean ofBill = Bill.mayBe(sheet.header().table());
        if (ColumnLooks.CODE.fits(text) || sheet.figures(index).findAny().isEmpty()) {
            return Optional.empty();
        }
        if (ColumnLooks.LOST.fits(text) || ColumnLooks.YIELD.fits(text)) {
            return ofBill && !sheet.titles().title(sheet.at("amount")).is(BillWord.GROSS)
                    ? ofLoss(index)
                    : Optional.empty();
        }
        if (ofBill && Words.squash(text).startsWith("servicelife")) {
            return unless(1, index, "", "a service life, which is read only in years and under the title service_life");
        }
        if (ColumnLooks.FACTOR.fits(text)) {
            return unless(1, index, ofBill ? Bill.FACTOR : "", "a factor on the quantities")
                    .filter(doubt -> !convertsAnotherColumn(index));
        }
        if (title.is(BillWord.BASE_QUANTITY)
                || title.is(BillWord.BATCH)
                || ColumnLooks.BASE.fits(text)
                || sheet.filled(index).get(0).text().matches("(?i)(per|pro|je) \\d.*")) {
            return unless(1, index, Bill.BASE_QUANTITY, "the base quantity that the rows are for")
                    .filter(doubt -> ofBill
                            && sheet.at(Bill.BASE_QUANTITY) < 0
                            && !(index > 0
                                    && title.word().equals("per")
                                    && ColumnLooks.isPrice(sheet.titles().text(index - 1))));
        }
        if (byLayout) {
            return Optional.empty();
        }
        if (title.is(BillWord.MASS) || title.is(BillWord.PART_MASS)) {
            return Optional.of(new UnreadColumns.Doubt(
                            index, Bill.PART_MASS, "a mass, which could be of one part or of all"))
                    .filter(doubt -> ofBill && massMatters(index));
        }
        boolean amounts = ColumnLooks.AMOUNT.fits(text)
                || title.is(BillWord.AMOUNT)
                || title.is(BillWord.COUNT)
                || title.word().isEmpty() && title.base() != null;
        boolean inProportion = title.is(BillWord.MULTIPLIED_OUT)
                || title.is(BillWord.PERCENT)
                || title.percent() && title.word().isEmpty()
                || title.base() != null && title.base().isOneUnit()
                || title.word().endsWith("perunit");
        if (!amounts && !(inProportion && ofBill) || followsAmounts(index, inProportion) || isMoney(title)) {
            return Optional.empty();
        }
        return Optional.of(new UnreadColumns.Doubt(
                index,
                title.is(BillWord.COUNT) && ofBill ? Bill.FACTOR : "",
                "a second column of quantities, which differ from those in '%s'"
                        .formatted(sheet.titles().text(sheet.at("amount")))));
    }

    private Optional<UnreadColumns.Doubt> ofLoss(int index) {
        if (ColumnLooks.LOST.fits(sheet.titles().text(index))) {
            return unless(0, index, Bill.SCRAP, "scrap, but it is not plain that it is a percentage to add");
        }
        // A recipe's yield is what it makes, and has a unit.
        boolean made = sheet.body().stream()
                        .anyMatch(row -> !Quantity.inCell(row.at(index)).unit().isEmpty()
                                || index + 1 != sheet.at("unit")
                                        && Units.isSpelling(row.at(index + 1).text()))
                || !sheet.titles().title(index).unit().isEmpty();
        return made
                ? unless(
                        1,
                        index,
                        Bill.BASE_QUANTITY,
                        "what a batch makes, and so the base quantity that the rows are for")
                : unless(
                        1,
                        index,
                        Bill.YIELD,
                        "a yield, which could be a percentage, or what a batch makes and so its base_quantity");
    }

    private Optional<UnreadColumns.Doubt> unless(double neutral, int index, String guess, String seems) {
        return Optional.of(new UnreadColumns.Doubt(index, guess, seems))
                .filter(doubt -> sheet.figures(index).anyMatch(figure -> figure != neutral));
    }

    /** Whether it only leads from the amounts to those in another unit, or back, as ERPNext's conversion factor does. */
    private boolean convertsAnotherColumn(int index) {
        int amount = sheet.at("amount");
        return IntStream.range(0, sheet.titles().values().size())
                .anyMatch(other -> Words.squash(sheet.titles().text(other)).startsWith("stockuom")
                        || other != amount
                                && other != index
                                && sheet.body().stream()
                                        .allMatch(row -> row.at(index).isBlank()
                                                || Math.abs(sheet.figure(row, other)
                                                                        * sheet.figure(row, index)
                                                                        / sheet.figure(row, amount)
                                                                - 1)
                                                        < 1e-3));
    }

    /** Beside pieces a mass is mere information. Beside kg it is in doubt, unless it is that of the row or of one unit. */
    private boolean massMatters(int index) {
        Title amount = sheet.titles().title(sheet.at("amount"));
        if (sheet.at("unit") < 0 && amount.unit().isEmpty() && !amount.is(BillWord.COUNT)) {
            return true;
        }
        return sheet.body().stream()
                .anyMatch(row -> Units.parse(row.at(sheet.at("unit")).text())
                                .filter(unit -> unit.dimension() == Dimension.MASS)
                                .isPresent()
                        && sheet.figure(row, index) > 0
                        && !isPowerOfThousand(sheet.figure(row, index))
                        && !isPowerOfThousand(sheet.figure(row, index) / sheet.figure(row, sheet.at("amount"))));
    }

    private static boolean isPowerOfThousand(double ratio) {
        double power = Math.log10(ratio) / 3;
        return Math.abs(power - Math.rint(power)) < 1e-3;
    }

    /** Whether it says the same as the amounts: in another metric unit, or else in proportion for each parent. */
    private boolean followsAmounts(int index, boolean inProportion) {
        if (inProportion && sheet.isNested()) {
            return true;
        }
        Title title = sheet.titles().title(index);
        var ratios = new HashMap<List<String>, Double>();
        List<String> parents = sheet.parents();
        for (int i = 0; i < parents.size(); i++) {
            Row row = sheet.body().get(i);
            double figure = sheet.figure(row, index);
            double ratio = figure / sheet.figure(row, sheet.at("amount"));
            if (Double.isNaN(figure) || Double.isNaN(ratio) && figure == 0) {
                continue;
            }
            double usual = ratios.computeIfAbsent(
                    List.of(parents.get(i), SheetColumns.key(row, sheet.at("unit"))), key -> ratio);
            // A percentage is rounded to a point at most.
            double slack = title.percent() && figure > 1 ? 1 / figure + 0.02 : 0.02;
            boolean follows = inProportion
                    ? Math.abs(ratio / usual - 1) <= slack
                    : Math.abs(ratio - 1) < 1e-6 || !title.unit().isEmpty() && isPowerOfThousand(ratio);
            if (!follows) {
                return false;
            }
        }
        return true;
    }

    /** Beside a quantity and a price, Amount is money. */
    private boolean isMoney(Title title) {
        return title.word().equals("amount")
                && sheet.titles().values().stream().anyMatch(other -> ColumnLooks.isPrice(other.text()));
    }
}
