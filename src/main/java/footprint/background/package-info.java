/** Secondary data as nodes: dataset tables, ILCD processes and elementary flows. */
@NullMarked
package footprint.background;

import org.jspecify.annotations.NullMarked;
