package footprint.input.formula;

import static java.util.Objects.requireNonNull;

/** A formula or a parameter has no value. */
public final class FormulaFault extends Exception {
    private static final long serialVersionUID = 1L;

    public FormulaFault(String reason) {
        super(reason, null, false, false);
    }

    /** A clause for the user, such as "it divides by zero". */
    public String reason() {
        return requireNonNull(getMessage());
    }

    /** For a cell of the company's tables that should hold a number. */
    public String inCell() {
        return "This is no number, and has no value as a formula, since %s.".formatted(reason());
    }
}
