/** The rules that Novafert (deliverable D2.2, 2025) proposes for bio-based fertilisers. */
@NullMarked
package footprint.standards.fertiliser;

import org.jspecify.annotations.NullMarked;
