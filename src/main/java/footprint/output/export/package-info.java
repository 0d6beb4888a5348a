/** What a customer gets besides ILCD: a sheet, a row of datasets, openLCA JSON-LD and PACT. */
@NullMarked
package footprint.output.export;

import org.jspecify.annotations.NullMarked;
