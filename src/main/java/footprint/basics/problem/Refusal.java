package footprint.basics.problem;

/** Thrown for a row that cannot be used. It carries the problem to report. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Problem problem;

    public Refusal(String code, Cell cell, String value, String message) {
        this(Problem.error(code, cell, value, message));
    }

    private Refusal(Problem problem) {
        super(problem.message(), null, false, false);
        this.problem = problem;
    }

    /** The words may hold only what stands in the problem's own file, in the method or in the program, and the kind of a unit. */
    public Refusal tellingSender(String words) {
        return new Refusal(problem.withForSender(words));
    }

    public Problem problem() {
        return problem;
    }

    public Refusal because(String reason) {
        return new Refusal(problem.code(), problem.cell(), problem.value(), problem.message() + " " + reason);
    }
}
