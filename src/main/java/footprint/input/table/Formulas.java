package footprint.input.table;

import footprint.input.formula.FormulaFault;
import java.util.OptionalDouble;

/** Calculates the figures of one file that are written as formulas. */
public interface Formulas {
    /** For a reading that takes plain numbers only. */
    Formulas NONE = (row, column, text) -> OptionalDouble.empty();

    /**
     * The value of a cell that should hold a number, and holds other text. Empty if that text is no formula.
     *
     * @throws FormulaFault if it is one, and has no value
     */
    OptionalDouble valueOf(Fields row, String column, String text) throws FormulaFault;
}
