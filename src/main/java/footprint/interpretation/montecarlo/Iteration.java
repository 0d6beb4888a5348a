package footprint.interpretation.montecarlo;

import footprint.input.formula.FormulaFault;
import footprint.input.rows.CalculatedFigure;
import footprint.input.rows.Draws;
import footprint.input.rows.VariableValues;
import footprint.input.rows.Variables;

/** One draw of every uncertain figure. One thread at a time may use it. */
final class Iteration {
    private final int number;
    private final Draws draws;
    private final VariableValues variables;
    private final SenselessDraws senseless;

    /** Why the last figure that had no value has none. */
    private String reason = "";

    Iteration(int number, Draws draws, Variables variables, SenselessDraws senseless) {
        this.number = number;
        this.draws = draws;
        this.variables = new VariableValues(variables, draws);
        this.senseless = senseless;
    }

    Draws draws() {
        return draws;
    }

    /** NaN if the formula has no value. */
    double valueOf(CalculatedFigure figure, Variables.Scope scope) {
        try {
            return variables.valueOf(figure.formula(), scope);
        } catch (FormulaFault fault) {
            reason = "This formula has no value, since %s.".formatted(fault.reason());
            return Double.NaN;
        }
    }

    /** Returns the drawn value, and counts it if it has the wrong sign. */
    double checked(Figure figure, double drawn) {
        if (figure.stated() < 0 ? drawn > 0 : drawn < 0) {
            senseless.noteSign(figure.source(), number);
        }
        return drawn;
    }

    /** For a figure that has just turned out to have no value. */
    Fault faultOf(Figure figure) {
        var fault = new Fault(
                figure.source().cell(),
                reason.isEmpty() ? "Its formula gives a figure outside its min and max." : reason);
        reason = "";
        return fault;
    }
}
