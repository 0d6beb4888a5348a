package footprint.output.files;

import footprint.interpretation.Profile;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * A CSV file with any number of rows for each product.
 *
 * @param rows hands each of a product's rows to the consumer
 */
record ProductFile<T>(String name, Columns<T> columns, BiConsumer<Profile, Consumer<T>> rows) {
    void append(Profile profile, StringBuilder out) {
        rows.accept(profile, row -> columns.append(row, out));
    }
}
