/** Contribution analysis: hotspots, trees and breakdowns of a result. */
@NullMarked
package footprint.interpretation.contribution;

import org.jspecify.annotations.NullMarked;
