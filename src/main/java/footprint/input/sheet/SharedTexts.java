package footprint.input.sheet;

import footprint.input.xml.Limit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A workbook's table of texts. The cells that show one in the same style share a value, which keeps a large portfolio small. */
final class SharedTexts {
    private static final int BYTES_A_TEXT = 160;

    private final List<Text> texts = new ArrayList<>();

    private static final class Text {
        final RichText stored;

        @Nullable
        CellStyle style;

        Value value = Value.BLANK;

        Text(RichText stored) {
            this.stored = stored;
        }
    }

    void add(RichText text, Cells cells) {
        cells.held.bytes(BYTES_A_TEXT + text.plain().length());
        texts.add(new Text(text));
        Limit.CELLS.check(texts.size());
    }

    Value at(int index, CellStyle style, Cells cells) {
        Text text = texts.get(index);
        if (!style.equals(text.style)) {
            text.style = style;
            text.value = cells.text(text.stored, style);
        }
        return text.value;
    }
}
