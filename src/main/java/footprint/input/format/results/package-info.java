/** Results that other programs have calculated: ecoinvent's cumulative workbook, and tables from SimaPro and openLCA. */
@NullMarked
package footprint.input.format.results;

import org.jspecify.annotations.NullMarked;
