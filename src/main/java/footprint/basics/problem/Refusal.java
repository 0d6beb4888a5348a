package footprint.basics.problem;

/** Thrown for a row that cannot be used. It carries the problem to report. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Refusal(String code, Cell cell, String value, String message) {
        super(message, null, false, false);
        problem = Problem.error(code, cell, value, message);
    }

    public Problem problem() {
        return problem;
    }

    public Refusal because(String reason) {
        return new Refusal(problem.code(), problem.cell(), problem.value(), problem.message() + " " + reason);
    }
}
