/** Ways to look at values of any kind. */
@NullMarked
package footprint.basics.value;

import org.jspecify.annotations.NullMarked;
