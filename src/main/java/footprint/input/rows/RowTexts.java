package footprint.input.rows;

import footprint.basics.value.Records;
import footprint.input.table.Header;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds all texts of rows, so that a new column that names an item needs no code of its own to be seen. */
public final class RowTexts {
    private RowTexts() {}

    /** Takes a row, a text, or a collection or map of those. It leaves out a rule row's id and attributes, and the names of files. */
    public static void forEach(@Nullable Object value, Consumer<String> action) {
        if (value instanceof String text) {
            action.accept(text);
        } else if (value instanceof Collection<?> values) {
            values.forEach(each -> forEach(each, action));
        } else if (value instanceof Map<?, ?> map) {
            forEach(map.keySet(), action);
            forEach(map.values(), action);
        } else if (value instanceof Record parts && !(value instanceof RowContext || value instanceof Header)) {
            Records.forEachComponent(parts, component -> forEach(component, action));
        }
    }
}
