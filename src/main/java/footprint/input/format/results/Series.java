package footprint.input.format.results;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.sheet.Value;
import footprint.input.table.IndicatorTitle;
import footprint.input.table.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The results of one thing in a table, be they a row or a column.
 *
 * @param amount what the table itself says that they are for, such as "1 kg"; or ""
 */
record Series(String title, Cell cell, String amount, List<Figure> figures) {
    /** One result, under its category's name and unit as they are written. */
    record Figure(String name, String unit, Value value, Cell cell) {
        private static final Pattern PART = Pattern.compile("(?i)\\W*\\bpart\\s*(\\d)\\W*$");

        /** A unit in the title counts where there is none beside it. */
        static Figure of(String title, String unit, Value value, Cell cell) {
            if (IndicatorTitle.of(title, "").isPresent()) {
                return new Figure(title, unit, value, cell);
            }
            List<Figure> cuts = IndicatorTitle.withoutUnit(title).stream()
                    .map(cut -> new Figure(cut.get(0).strip(), cut.get(1), value, cell))
                    .toList();
            if (unit.isEmpty()) {
                return cuts.stream()
                        .filter(cut -> cut.title().isPresent())
                        .findFirst()
                        .or(() -> cuts.stream().findFirst())
                        .orElse(new Figure(title, "", value, cell));
            }
            return cuts.stream()
                    .filter(cut -> Words.squash(cut.unit).equals(Words.squash(unit)))
                    .findFirst()
                    .orElse(new Figure(title, unit, value, cell));
        }

        Optional<IndicatorTitle> title() {
            return IndicatorTitle.of(PART.matcher(name).replaceFirst(""), unit);
        }

        /** SimaPro gives freshwater ecotoxicity in two parts. The whole of a category is part 0. */
        int part() {
            Matcher part = PART.matcher(name);
            return part.find() ? Integer.parseInt(part.group(1)) : 0;
        }
    }

    /** NaN for a cell that is blank or not declared. Anything else that is no number is a defect. */
    static double figure(Value value, Cell cell, Numbers numbers, List<Problem> defects) {
        double number = numbers.parseIfAny(value);
        if (Double.isNaN(number) && !value.isBlank() && !IndicatorTitle.isNotDeclared(value.text())) {
            defects.add(
                    Problem.error(
                            "bad-number",
                            cell,
                            value.text(),
                            "This result is no number, or its mark could be a decimal mark or a thousands separator. Write it as 1250 or 1.25e3, or leave it blank if it is unknown."));
        }
        return number;
    }

    boolean isTotal() {
        return Words.squash(title).matches("total|(total|lcia|impact(assessment)?)?results?|value|amount|score");
    }
}
