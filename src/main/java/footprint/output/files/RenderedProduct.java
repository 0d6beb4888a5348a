package footprint.output.files;

import footprint.interpretation.ProductStatus;
import java.util.List;

/** What is written for one product: its rows in each of the result files, in their order. */
public record RenderedProduct(String product, ProductStatus status, List<byte[]> rows) {}
