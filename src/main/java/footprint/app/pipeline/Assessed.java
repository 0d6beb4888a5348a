package footprint.app.pipeline;

/** The totals of a portfolio, and the system that they were worked out from, which scenarios start from. */
public record Assessed(Totals totals, SolvedSystem system) {}
