/** What a rule is given and what it may ask for: the interface between the standards and the rest. */
@NullMarked
package footprint.rule;

import org.jspecify.annotations.NullMarked;
