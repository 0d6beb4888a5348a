/** The workbooks that sampled sites fill in. */
@NullMarked
package footprint.questionnaire;

import org.jspecify.annotations.NullMarked;
