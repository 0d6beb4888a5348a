package footprint.interpretation.montecarlo;

import footprint.basics.problem.Cell;

/** Why a result cannot be calculated in one iteration. The reason is a sentence for the user. */
record Fault(Cell cell, String reason) {}
