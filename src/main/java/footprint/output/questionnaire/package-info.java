/** The workbooks that sampled sites fill in, their receipts, and the state of the round. */
@NullMarked
package footprint.output.questionnaire;

import org.jspecify.annotations.NullMarked;
