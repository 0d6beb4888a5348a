package footprint.input.table;

import footprint.input.sheet.Value;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Rows that have been found in a sheet, but can be read only once the whole file has shown its decimal mark. */
interface Source {
    /** The cells that should hold numbers. */
    Stream<Value> figures();

    /** Hands on a draft layout if the sheet cannot be read without the user's word. */
    List<Fields> rows(Numbers numbers, Consumer<LayoutDraft> drafts);
}
