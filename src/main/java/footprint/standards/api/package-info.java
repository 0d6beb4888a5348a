/** The interface between the standards and the rest: what a rule is given, and what it may ask for. */
@NullMarked
package footprint.standards.api;

import org.jspecify.annotations.NullMarked;
