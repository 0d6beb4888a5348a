/** The phases of a run, from the input folder to the published files, free of Spring Batch. */
@NullMarked
package footprint.app.pipeline;

import org.jspecify.annotations.NullMarked;
