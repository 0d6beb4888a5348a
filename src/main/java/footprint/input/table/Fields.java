package footprint.input.table;

import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Locations;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.formula.FormulaFault;
import footprint.input.sheet.Look;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One row of a table. Each getter reports its own fault and returns a placeholder, so that a row shows all its faults
 * at once.
 */
public final class Fields extends RowCells {
    public static final String BAD_FORMULA = "bad-formula";

    private static final Set<String> IDS =
            Set.of("product", "activity", "item", "dataset", "material", "from", "for", "site");

    /** Text for people, which changes no result. */
    private static final Set<String> REMARKS = Set.of(
            "name",
            "comment",
            "source",
            "note",
            "description",
            "justification",
            "p_justification",
            "explanation",
            "reason",
            "question");

    private static final int EXCEL_DIGITS = 15;

    Fields(Context context, Row row) {
        super(context, row);
    }

    /** The same row with the same overrides, whose cells another header names. */
    Fields copyUnder(Header other) {
        var copy = new Fields(
                new Context(
                        other,
                        context.width(),
                        context.sound(),
                        context.numbers(),
                        context.problems(),
                        context.units(),
                        context.miscut()),
                row);
        copy.takeOverrides(this);
        return copy;
    }

    /** Takes a scenario's value as if it stood in the cell. Returns whether that changes anything. */
    public boolean set(String column, Value value) {
        double before = numberIfAny(column);
        String text = raw(column);
        noteScale(1);
        put(column, value);
        if (column.equals("amount") && scale() != 1 && !Double.isNaN(numberIfAny(column))) {
            put(column, Value.ofNumber(scale() * numberIfAny(column), Value.Kind.NUMBER));
        }
        return before != numberIfAny(column) && !Words.key(text).equals(Words.key(raw(column)));
    }

    /** Multiplies the cell's figure. Returns whether that changes anything. */
    public boolean multiply(String column, double factor) {
        double figure = numberIfAny(column);
        if (Math.abs(figure) > 0) {
            put(column, Value.ofNumber(factor * figure, Value.Kind.NUMBER));
        }
        return Math.abs(figure) > 0;
    }

    public String text(String column) {
        Value value = value(column);
        Value written = value.isInDoubt() || isAsWritten() ? value : cell(column);
        if (written.isInDoubt() && !REMARKS.contains(column)) {
            refuse(column, CellFault.of(written));
            // An id still tells which product the refused row belongs to.
            return IDS.contains(column) ? value.text() : "";
        }
        if (!value.isInDoubt() && CellFault.isIn(value)) {
            refuse(column, CellFault.of(value));
            return "";
        }
        if (value.kind() != Value.Kind.TEXT && IDS.contains(column)) {
            checkId(column, value);
        }
        if (value.isBlank() && header().table().required().contains(column) && context.sound()) {
            refuse("missing-value", column, "The %s is required. A blank is never read as zero.".formatted(column));
        }
        return value.text();
    }

    private void refuse(String column, CellFault fault) {
        refuse(fault.code(), column, fault.message());
    }

    private void checkId(String column, Value value) {
        if (value.kind() == Value.Kind.DATE) {
            warn(
                    "id-as-date",
                    column,
                    "Excel has turned this id into a date. Format the column as text and type it again.");
        } else if (value.text().length() > EXCEL_DIGITS && storedDigits(value) > EXCEL_DIGITS) {
            refuse(
                    "id-as-number",
                    column,
                    "Excel keeps only 15 digits of a number, so this id may have changed. Format the column as text and type it again.");
        }
    }

    /** Zeros and letters that a format adds are never lost. */
    private static int storedDigits(Value value) {
        return (value.kind() == Value.Kind.CODE
                        ? value.look().behind()
                        : value.text().replaceFirst("^0+", ""))
                .length();
    }

    /** The cell's number, or NaN if it has none. Nothing is reported. */
    public double numberIfAny(String column) {
        Value figure = figure(column);
        double number = context.numbers().parseIfAny(figure);
        return Double.isNaN(number) ? context.numbers().parseIfAny(calculated(column, figure)) : number;
    }

    /** The same, without trying it as a formula. */
    public double plainNumber(String column) {
        return context.numbers().parseIfAny(figure(column));
    }

    /** A formula's value in place of its text. Any other value stays as it is, and so does a formula that has no value. */
    Value calculated(String column, Value value) {
        try {
            OptionalDouble number = Double.isNaN(context.numbers().parseIfAny(value))
                    ? asFormula(column, value)
                    : OptionalDouble.empty();
            return number.isPresent() ? Value.ofNumber(number.getAsDouble(), Value.Kind.NUMBER) : value;
        } catch (FormulaFault reportedWhenRead) {
            return value;
        }
    }

    /** A supplier does not know our variables, so a word in a questionnaire is never taken for one. */
    private OptionalDouble asFormula(String column, Value value) throws FormulaFault {
        return value.kind() == Value.Kind.TEXT
                        && value.text().chars().anyMatch(Character::isLetter)
                        && !header().columns().containsKey("answer")
                ? context.numbers().formulas().valueOf(this, column, value.text())
                : OptionalDouble.empty();
    }

    /** NaN for a blank. */
    public double number(String column) {
        if (text(column).isEmpty()) {
            return Double.NaN;
        }
        Value figure = figure(column);
        if (figure.isInDoubt()) {
            refuse(column, CellFault.of(figure));
            return Double.NaN;
        }
        Look look =
                figure.look().label().isEmpty() && !isAsWritten() ? cell(column).look() : figure.look();
        if (!look.label().isEmpty()
                && (look == figure.look()
                        || Quantity.COLUMNS.contains(column)
                                && !look.unit().isEmpty()
                                && Units.parse(look.unit()).equals(Units.parse(raw("unit"))))) {
            String conflict = ShownUnit.conflict(look, column, raw("unit"));
            if (!conflict.isEmpty()) {
                refuse("number-format", column, conflict);
            }
        }
        try {
            return context.numbers().parse(figure);
        } catch (NumberFormatException e) {
            return formulaOrRefusal(column, figure, String.valueOf(e.getMessage()));
        }
    }

    private double formulaOrRefusal(String column, Value figure, String whyNoNumber) {
        try {
            OptionalDouble calculated = asFormula(column, figure);
            if (calculated.isPresent()) {
                return calculated.getAsDouble();
            }
            refuse(
                    "bad-number",
                    column,
                    value(column).kind() == Value.Kind.DATE
                            ? "The cell holds a date. Format it as a number and type the figure again."
                            : whyNoNumber);
        } catch (FormulaFault fault) {
            refuse(BAD_FORMULA, column, fault.inCell());
        }
        return Double.NaN;
    }

    public @Nullable Double number(String column, DoublePredicate valid, String accepted) {
        double number = number(column);
        if (!Double.isNaN(number) && !valid.test(number)) {
            refuse("out-of-range", column, "Accepted for %s: %s.".formatted(column, accepted));
        }
        return Double.isNaN(number) ? null : number;
    }

    public @Nullable Double notNegative(String column) {
        return number(column, n -> n >= 0, "0 or more");
    }

    public @Nullable Double share(String column) {
        return number(column, n -> n >= 0 && n <= 1, "a fraction from 0 to 1, or a percentage with its % sign");
    }

    /** Unboxes a value, with NaN for a blank. A blank in a required column has been refused already. */
    public static double given(@Nullable Double value) {
        return value == null ? Double.NaN : value;
    }

    public <E extends Enum<E>> E choice(String column, E fallback) {
        return Objects.requireNonNullElse(choice(column, fallback.getDeclaringClass()), fallback);
    }

    /** One of some names, in our spelling; "" for a blank or a fault. */
    public String oneOf(String column, Collection<String> names) {
        String text = text(column);
        String word = text.isEmpty() ? "" : Words.squash(Synonyms.choice(column, text));
        String found = names.stream()
                .filter(name -> !word.isEmpty() && Words.squash(name).equals(word))
                .findFirst()
                .orElse("");
        if (found.isEmpty() && !text.isEmpty()) {
            refuse(
                    "unknown-choice",
                    column,
                    "Accepted for %s: %s.%s".formatted(column, String.join(", ", names), Spelling.hint(text, names)));
        }
        return found;
    }

    /** In the form 2026-06-25, however it was typed or held. */
    public String date(String column) {
        String text = text(column);
        Optional<LocalDate> date = Dates.parse(text);
        if (date.isEmpty() && !text.isEmpty()) {
            refuse("bad-date", column, "Accepted: a date such as 2026-06-25.");
        }
        return date.map(LocalDate::toString).orElse("");
    }

    /** A year, or that of a date; 0 for a blank. */
    public int yearIn(String column) {
        return Dates.yearOf(text(column)).orElseGet(() -> whole(column, 1900, 2200));
    }

    public boolean isYes(String column) {
        return Boolean.TRUE.equals(yesOrNo(column));
    }

    /** Refuses a blank in a column that this row needs. */
    public void require(String column, String why) {
        if (raw(column).isEmpty()) {
            refuse("missing-value", column, "The column %s is required %s.".formatted(column, why));
        }
    }

    /** Refuses a value that would have no effect, or contradict another. */
    public void forbid(String column, String why) {
        if (!raw(column).isEmpty()) {
            refuse("contradiction", column, "Leave %s blank %s.".formatted(column, why));
        }
    }

    /** Shares that must sum to 1. A blank is 0. */
    public double[] split(String... columns) {
        int before = faults();
        double[] shares = Stream.of(columns)
                .mapToDouble(column -> Objects.requireNonNullElse(share(column), 0.0))
                .toArray();
        double sum = Arrays.stream(shares).sum();
        if (faults() == before && Math.abs(sum - 1) > 1e-6) {
            refuse(
                    "shares",
                    Stream.of(columns)
                            .filter(column -> !raw(column).isEmpty())
                            .findFirst()
                            .orElse(columns[0]),
                    "The shares %s sum to %s%%. Accepted: 100%%."
                            .formatted(String.join(", ", columns), Words.figure(100 * sum)));
        }
        return shares;
    }

    /** A unit of one dimension. */
    public Unit unit(Dimension dimension) {
        Unit unit = unit();
        if (unit.dimension() != dimension && !unit.equals(Unit.UNKNOWN)) {
            refuse("unit-mismatch", "unit", "Accepted here: %s.".formatted(Units.symbols(dimension)));
        }
        return unit;
    }

    public @Nullable Double positive(String column) {
        return number(column, n -> n > 0, "a number above 0");
    }

    /** 0 for a blank or a fault, so that a row with a mistyped year is not set aside as an old one. */
    public int whole(String column, int least, int most) {
        int before = faults();
        Double number = number(
                column,
                n -> n >= least && n <= most && n == Math.rint(n),
                "a whole number from " + least + " to " + most);
        return number == null || faults() > before ? 0 : number.intValue();
    }

    public <E extends Enum<E>> @Nullable E choice(String column, Class<E> choices) {
        if (text(column).isEmpty()) {
            return null;
        }
        for (E choice : choices.getEnumConstants()) {
            if (Words.label(choice).equals(raw(column))) {
                return choice;
            }
        }
        List<String> labels =
                Stream.of(choices.getEnumConstants()).map(Words::label).toList();
        int index = labels.indexOf(oneOf(column, labels));
        return index < 0 ? null : choices.getEnumConstants()[index];
    }

    public @Nullable Boolean yesOrNo(String column) {
        String text = Words.key(text(column));
        if (!text.matches("|yes|no|y|n|true|false")) {
            refuse("unknown-choice", column, "Accepted for %s: yes, no.".formatted(column));
        }
        return text.isEmpty() ? null : text.matches("yes|y|true");
    }

    public Unit unit() {
        String text = text("unit");
        Optional<Unit> unit = context.units().computeIfAbsent(text, Units::parse);
        if (unit.isEmpty() && !text.isEmpty()) {
            refuse("unknown-unit", "unit", Units.refusal(text));
        }
        return unit.orElse(Unit.UNKNOWN);
    }

    public String location(String column) {
        String text = text(column);
        Optional<String> code = text.isEmpty() ? Optional.of("") : Locations.parse(text);
        if (code.isEmpty()) {
            refuse("unknown-location", column, Locations.refusal(text));
        }
        return code.orElse("");
    }

    /** For an amount that may be left out because there is none. */
    public double orZero(String column) {
        return Objects.requireNonNullElse(notNegative(column), 0.0);
    }
}
