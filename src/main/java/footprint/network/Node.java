package footprint.network;

import footprint.problem.Cell;
import footprint.unit.Measure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One unit of a product, an item, an activity's output, a dataset or a flow. Linking fills it in; solving only reads it. */
public final class Node {
    private static final Comparator<Line> ORDER =
            Comparator.comparing((Line line) -> line.target().id).thenComparingDouble(Line::amount);

    private final String id;
    private final Cell source;
    private final Measure measure;
    private final ArrayList<Line> lines = new ArrayList<>();
    private double @Nullable [] scores;
    private Caveat caveat = Caveat.NONE;
    private boolean endsAtCustomer;
    private int usedSlots;

    public Node(String id, Cell source, Measure measure) {
        this.id = id;
        this.source = source;
        this.measure = measure;
    }

    public String id() {
        return id;
    }

    public Cell source() {
        return source;
    }

    public Measure measure() {
        return measure;
    }

    public List<Line> lines() {
        return lines;
    }

    /** A line with no amount brings nothing, not even an unknown. */
    public void add(Line line) {
        if (line.amount() != 0) {
            lines.add(line);
        }
    }

    /** Sums then come out the same to the last digit, whatever the order of rows and files. */
    public void sortLines() {
        lines.sort(ORDER);
        lines.trimToSize();
    }

    /** The scores that a dataset or flow has of itself, held as supplied. NaN is unknown. */
    public double @Nullable [] scores() {
        return scores;
    }

    public void score(double[] own) {
        scores = own;
    }

    public Caveat caveat() {
        return caveat;
    }

    public void flag(Caveat added) {
        caveat = caveat.and(added);
    }

    /** An intermediate has no use and no end of life (PEF method, 4.2). */
    public void endAtCustomer() {
        endsAtCustomer = true;
    }

    public boolean has(Slot slot) {
        return !endsAtCustomer || slot != Slot.USE && slot != Slot.END_OF_LIFE;
    }

    /** Marks a slot as counting in some product's result, and says whether that is news. */
    boolean use(Slot slot) {
        boolean news = has(slot) && !isUsed(slot);
        if (news) {
            usedSlots |= 1 << slot.ordinal();
        }
        return news;
    }

    boolean isUsed(Slot slot) {
        return (usedSlots & 1 << slot.ordinal()) != 0;
    }

    public boolean isUsed() {
        return usedSlots != 0;
    }

    public boolean counts(Line line) {
        for (Booking.Move move : line.booking().moves()) {
            if (isUsed(move.to())
                    && (move.from() == Slot.SUPPLIED || !line.target().lines.isEmpty())) {
                return true;
            }
        }
        return false;
    }

    /** A share is kept even at 0, since another allocation key may be tried in its place. */
    public void addShare(Line line) {
        lines.add(line);
    }
}
