package footprint.standards.api;

import footprint.basics.unit.Dimension;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that an activity buys, in whichever table that is stated. All rules act on this one form. Its figures have
 * the basis of its row, and for a capital good they are one reporting interval's part.
 *
 * @param row the row that buys it, or the supply or component that holds it
 * @param item the id of what is bought
 * @param also its other names: the items that the supply table makes of it, or a feedstock's own name
 * @param amount in its own unit, such as pieces
 * @param undelivered the share that is neither made in-house nor delivered by its maker
 * @param origin the code of where it comes from, or ""
 */
public record Input(
        ExchangeRow row,
        String item,
        List<String> also,
        double amount,
        OptionalDouble kilograms,
        double undelivered,
        Kind kind,
        String origin) {
    private static final Set<Dimension> GOODS =
            Set.of(Dimension.MASS, Dimension.VOLUME, Dimension.COUNT, Dimension.AREA, Dimension.LENGTH);
    /** What may follow the word that a name is about. Any other noun makes it an article, such as a tap water filter. */
    private static final String QUALIFIED =
            "( (production|supply|use|mix|treatment|site|of|with|from|at|to|for|in)\\b.*|\\s*[^\\p{L} ].*| (?-i:[A-Z]{2,3}))?";

    private static final Pattern PIPED = Pattern.compile(
            "(?is)(?!.*(bottle|packag|\\bpump|heater|treatment plant))(.*\\b(tap|drinking|mains|potable|process|irrigation|deioni[sz]ed|decarboni[sz]ed|softened|well|waste)[ _-]?water"
                    + QUALIFIED
                    + "|water([,|(].*| [|(].*)?|leitungswasser|trinkwasser|kraanwater|leidingwater|eau du robinet)");

    private static final Pattern TREATMENT = Pattern.compile(
            "(?is)(?!.*\\b(ash|slag|gas)\\b).*\\b(landfill(ing)?|incineration|disposal|waste treatment)" + QUALIFIED);

    public enum Kind {
        GOODS,
        PACKAGING,
        /** Goods that are thrown away where they are used. */
        DISCARDED,
        /** A waste whose dataset should hold its collection. */
        COLLECTED,
        /** What the company makes itself. */
        OWN,
        /** Energy, services and water that comes by pipe, none of which a truck brings. */
        NO_GOODS;

        public static Kind of(ExchangeAttributes row, boolean noGoods) {
            if (!Input.GOODS.contains(row.unit().dimension()) || noGoods) {
                return NO_GOODS;
            }
            if (row.fate() == InputRow.Fate.WASTE) {
                return DISCARDED;
            }
            return row.fate() == InputRow.Fate.PACKAGING ? PACKAGING : GOODS;
        }
    }

    /** Whether a name is that of water from the mains or to the sewer, or of the disposal of a waste. */
    public static boolean isNoGoods(String name) {
        return PIPED.matcher(name).matches() || TREATMENT.matcher(name).matches();
    }

    public boolean isCalled(String id) {
        return item.equals(id) || also.contains(id);
    }

    /** Whether it is goods that come to the factory from outside. */
    public boolean isBoughtIn() {
        return kind != Kind.NO_GOODS
                && kind != Kind.OWN
                && amount > 0
                && row.stage().isUpToGate();
    }

    /** The same purchase, so many times, under the row of whoever takes the component that holds it. */
    public Input under(Input taking, double times) {
        return new Input(
                taking.row,
                item,
                also,
                amount * times,
                kilograms.isEmpty() ? kilograms : OptionalDouble.of(kilograms.getAsDouble() * times),
                undelivered,
                kind == Kind.GOODS && taking.row.attributes().fate() == InputRow.Fate.PACKAGING ? Kind.PACKAGING : kind,
                origin.isEmpty() ? taking.origin : origin);
    }

    /** The same purchase, which a transport row may also know by the names of the item that only passes it on. That may know its mass. */
    public Input passedOnBy(Input component) {
        return new Input(
                row,
                item,
                Stream.of(also, component.also, List.of(component.item))
                        .flatMap(List::stream)
                        .toList(),
                amount,
                kilograms.isPresent() ? kilograms : component.kilograms,
                undelivered,
                kind,
                origin);
    }

    public boolean isPackaging() {
        return kind == Kind.PACKAGING || kind == Kind.OWN && row.attributes().fate() == InputRow.Fate.PACKAGING;
    }

    /** Purchases are looked up millions of times, and these tell nearly all apart. */
    @Override
    public int hashCode() {
        return 31 * row.row() + Double.hashCode(amount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || other instanceof Input that
                        && row.equals(that.row)
                        && item.equals(that.item)
                        && also.equals(that.also)
                        && Double.compare(amount, that.amount) == 0
                        && kilograms.equals(that.kilograms)
                        && Double.compare(undelivered, that.undelivered) == 0
                        && kind == that.kind
                        && origin.equals(that.origin);
    }
}
