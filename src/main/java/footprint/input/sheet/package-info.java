/** Reads CSV files and workbooks into grids of values, knowing nothing of their meaning. */
@NullMarked
package footprint.input.sheet;

import org.jspecify.annotations.NullMarked;
