/** The HTML report, the study reports and the workbook of results. */
@NullMarked
package footprint.output.report;

import org.jspecify.annotations.NullMarked;
