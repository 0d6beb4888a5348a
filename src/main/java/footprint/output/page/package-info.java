/** Pages from templates, and the same as PDF. */
@NullMarked
package footprint.output.page;

import org.jspecify.annotations.NullMarked;
