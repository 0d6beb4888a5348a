/** Made-up input of any size, for measuring speed. */
@NullMarked
package footprint.benchmark;

import org.jspecify.annotations.NullMarked;
