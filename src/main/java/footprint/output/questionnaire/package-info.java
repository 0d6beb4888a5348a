/** The workbooks that sampled sites fill in. */
@NullMarked
package footprint.output.questionnaire;

import org.jspecify.annotations.NullMarked;
