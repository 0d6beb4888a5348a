package footprint.link;

import footprint.ledger.Entry;
import footprint.network.Caveat;
import footprint.problem.Cell;
import footprint.problem.Problem;
import footprint.problem.Problems;
import footprint.unit.Measure;
import java.util.OptionalDouble;

/** A row that cannot become a line. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    Refusal(String code, Cell cell, String value, String message) {
        super(message, null, false, false);
        problem = Problem.error(code, cell, value, message);
    }

    static double convert(Measure wanted, Measure given, Entry row, String what) throws Refusal {
        OptionalDouble factor = wanted.per(given);
        if (factor.isEmpty()) {
            throw new Refusal(
                    "unit-mismatch", row.cell("unit"), given.unit().symbol(), wanted.refusal(given.unit(), what));
        }
        return factor.getAsDouble();
    }

    /** Reports the problem, and returns what it means for the results that rest on the row. */
    Caveat report(Problems problems) {
        problems.add(problem);
        return Caveat.errorAt(problem.cell());
    }
}
