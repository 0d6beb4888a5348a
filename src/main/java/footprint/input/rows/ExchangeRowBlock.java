package footprint.input.rows;

import footprint.input.table.Header;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One file's rows of inputs and emissions, stored as arrays of numbers. There may be tens of millions, which as
 * objects would not fit in memory.
 */
public final class ExchangeRowBlock {
    private static final int ROW = 0;
    private static final int ID = 1;
    private static final int SUBJECT = 2;
    private static final int FORM = 3;
    private static final int WIDTH = 4;

    private final List<Form> forms;
    private final List<String> texts;
    private int[] cells;
    private double[] amounts;
    private int size;

    /** Empty until a row has one. */
    private @Nullable Spread[] spreads = {};

    /** Those of the texts, once they are asked for. */
    private volatile long[] hashes = {};

    /** A header and attributes, stored once for the many rows that share them. */
    public record Form(Header header, ExchangeAttributes attributes) {}

    /**
     * The stored form. Each row has four cells: its row number, and the indexes of its id, its subject and its form.
     */
    public record Columns(
            List<Form> forms, List<String> texts, int[] cells, double[] amounts, Map<Integer, Spread> spreads) {}

    /** The texts are interned, since each file names the same datasets again. */
    public ExchangeRowBlock(Columns columns) {
        forms = new ArrayList<>(columns.forms);
        texts = new ArrayList<>(columns.texts);
        texts.replaceAll(String::intern);
        cells = columns.cells;
        amounts = columns.amounts;
        size = amounts.length;
        columns.spreads.forEach(this::setSpread);
    }

    private void setSpread(int index, Spread spread) {
        if (spreads.length <= index) {
            spreads = Arrays.copyOf(spreads, amounts.length);
        }
        spreads[index] = spread;
    }

    @Nullable
    Spread spread(int index) {
        return index < spreads.length ? spreads[index] : null;
    }

    /** A copy of the stored form. */
    public Columns columns() {
        var byIndex = new LinkedHashMap<Integer, Spread>();
        for (int i = 0; i < spreads.length; i++) {
            Spread spread = spreads[i];
            if (spread != null) {
                byIndex.put(i, spread);
            }
        }
        return new Columns(List.copyOf(forms), List.copyOf(texts), cells.clone(), amounts.clone(), byIndex);
    }

    public int size() {
        return size;
    }

    /** How many different ids, items and flows its rows name. */
    public int names() {
        return texts.size();
    }

    public ExchangeRow get(int index) {
        return new ExchangeRow(this, index);
    }

    int row(int index) {
        return cells[WIDTH * index + ROW];
    }

    String id(int index) {
        return texts.get(cells[WIDTH * index + ID]);
    }

    String subject(int index) {
        return texts.get(cells[WIDTH * index + SUBJECT]);
    }

    /** The index of a row's item or flow among those names. */
    public int subjectNumber(int index) {
        return cells[WIDTH * index + SUBJECT];
    }

    Form form(int index) {
        return forms.get(formNumber(index));
    }

    /** The index of a row's form, which is equal for rows with the same header and attributes. */
    public int formNumber(int index) {
        return cells[WIDTH * index + FORM];
    }

    /** A hash of a row's id and of its item or flow. Any thread may ask, once the block is filled. */
    long hashOfNames(int index) {
        long[] known = hashes;
        if (known.length < texts.size()) {
            known = texts.stream()
                    .mapToLong(ContentHash.HASHER::hashCharsToLong)
                    .toArray();
            hashes = known;
        }
        return 31 * known[cells[WIDTH * index + ID]] + known[cells[WIDTH * index + SUBJECT]];
    }

    double amount(int index) {
        return amounts[index];
    }

    /** Fills a block that starts with room for so many rows. A row can be read as soon as it is added. */
    public static final class Builder {
        private final ExchangeRowBlock block =
                new ExchangeRowBlock(new Columns(List.of(), List.of(), new int[0], new double[0], Map.of()));
        private final Map<String, Integer> texts = new HashMap<>();
        private final Map<ExchangeAttributes, Integer> forms = new IdentityHashMap<>();
        private final int room;

        public Builder(int room) {
            this.room = room;
        }

        public ExchangeRow add(
                Header header, int row, String id, String subject, double amount, ExchangeAttributes attributes) {
            if (block.size == block.amounts.length) {
                block.amounts = Arrays.copyOf(block.amounts, Math.max(room, 2 * block.size));
                block.cells = Arrays.copyOf(block.cells, WIDTH * block.amounts.length);
            }
            Integer form = forms.get(attributes);
            if (form == null || block.forms.get(form).header != header) {
                form = block.forms.size();
                forms.put(attributes, form);
                block.forms.add(new Form(header, attributes));
            }
            int at = WIDTH * block.size;
            block.cells[at + ROW] = row;
            block.cells[at + ID] = placeOf(id);
            block.cells[at + SUBJECT] = placeOf(subject);
            block.cells[at + FORM] = form;
            block.amounts[block.size] = amount;
            return block.get(block.size++);
        }

        /** Gives the row that was added last its spread. */
        public void spread(@Nullable Spread spread) {
            if (spread != null) {
                block.setSpread(block.size - 1, spread);
            }
        }

        private int placeOf(String text) {
            Integer place = texts.get(text);
            if (place == null) {
                place = block.texts.size();
                texts.put(text, place);
                block.texts.add(text.intern());
            }
            return place;
        }

        public ExchangeRowBlock block() {
            return block;
        }
    }
}
