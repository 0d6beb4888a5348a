/** The Growing Media Environmental Footprint Guideline 2.0 (Growing Media Europe, 2024). */
@NullMarked
package footprint.standards.growingmedia;

import org.jspecify.annotations.NullMarked;
