package footprint.output.files;

import footprint.interpretation.Standing;
import java.util.List;

/** What is written for one product: its rows in each of the result files, in their order. */
public record Rendered(String product, Standing standing, List<byte[]> rows) {}
