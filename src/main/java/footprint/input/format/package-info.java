/** Other people's databases, known by their content. Each sub-package reads one format into process datasets. */
@NullMarked
package footprint.input.format;

import org.jspecify.annotations.NullMarked;
