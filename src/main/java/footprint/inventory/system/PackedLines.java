package footprint.inventory.system;

import footprint.input.rows.Burden;
import footprint.input.rows.BurdenBlock;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** A node's lines in little room. One that only restates a row is kept as its target and two numbers, and made anew whenever it is asked for. */
final class PackedLines extends AbstractList<Line> implements RandomAccess {
    private static final int BOOKING_BITS = 7;
    private static final int BOOKING = (1 << BOOKING_BITS) - 1;

    private final BurdenBlock block;
    private final Node[] targets;

    /** A row's index and its booking's; for a loose line, the complement of its place among those. */
    private final int[] places;

    /** Null where all are as their rows state them. */
    private final double @Nullable [] amounts;

    private List<Line> loose = List.of();
    private final int looseInPlace;

    private PackedLines(List<Line> lines, BurdenBlock block) {
        this.block = block;
        targets = new Node[lines.size()];
        places = new int[lines.size()];
        double[] all = new double[lines.size()];
        boolean asStated = true;
        for (int i = 0; i < places.length; i++) {
            Line line = lines.get(i);
            targets[i] = line.target();
            all[i] = line.amount();
            if (line.origin() instanceof Burden row
                    && row.block() == block
                    && line.basis() == null
                    && line.rules() == Line.EVERY
                    && line.booking().number() >= 0) {
                places[i] = row.index() << BOOKING_BITS | line.booking().number();
                asStated &= row.amount() == line.amount();
            } else {
                places[i] = ~loose.size();
                add(line);
            }
        }
        amounts = asStated ? null : all;
        looseInPlace = loose.size();
    }

    /** The list itself, where it has nothing to pack. */
    static List<Line> of(ArrayList<Line> lines) {
        for (Line line : lines) {
            if (line.origin() instanceof Burden row && row.block().size() < 1 << Integer.SIZE - 1 - BOOKING_BITS) {
                return new PackedLines(lines, row.block());
            }
        }
        lines.trimToSize();
        return lines;
    }

    /** The loose lines, and one of the others for each booking and form of row. */
    List<Line> kinds() {
        var kinds = new ArrayList<>(loose);
        int[] seen = new int[Math.min(places.length, 16)];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            int kind = places[i] < 0
                    ? 0
                    : block.formNumber(places[i] >>> BOOKING_BITS) << BOOKING_BITS | places[i] & BOOKING;
            if (places[i] >= 0 && ArrayUtils.lastIndexOf(seen, kind, Math.min(count, seen.length) - 1) < 0) {
                seen[count++ % seen.length] = kind;
                kinds.add(get(i));
            }
        }
        return kinds;
    }

    /** Whether nothing has been added since it was packed. */
    boolean isAsPacked() {
        return loose.size() == looseInPlace;
    }

    @Override
    public boolean add(Line line) {
        if (loose.isEmpty()) {
            loose = new ArrayList<>(2);
        }
        return loose.add(line);
    }

    @Override
    public Line get(int index) {
        if (index >= places.length) {
            return loose.get(looseInPlace + index - places.length);
        }
        int place = places[index];
        if (place < 0) {
            return loose.get(~place);
        }
        Burden row = block.get(place >>> BOOKING_BITS);
        return new Line(
                targets[index],
                amounts == null ? row.amount() : amounts[index],
                Booking.numbered(place & BOOKING),
                row);
    }

    @Override
    public int size() {
        return places.length + loose.size() - looseInPlace;
    }
}
