/** Made-up input of any size, for measuring speed. */
@NullMarked
package footprint.app.benchmark;

import org.jspecify.annotations.NullMarked;
