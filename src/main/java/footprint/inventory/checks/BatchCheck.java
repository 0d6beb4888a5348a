package footprint.inventory.checks;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.inventory.index.LinkContext;
import footprint.inventory.system.Node;
import java.util.List;
import java.util.regex.Pattern;

/** Finds an export's recipe that is for a whole batch but does not say so: 1 kg of cake does not take 100 kg of flour and sugar. */
public final class BatchCheck {
    private static final double MOST_PER_KILOGRAM = 20;
    private static final Pattern WATER = Pattern.compile("(?i)water|wasser|\\beau\\b|agua|acqua");

    private BatchCheck() {}

    public static void check(LinkContext context, List<ExchangeRow> rows, Node item) {
        Unit unit = item.measure().unit();
        if (unit.dimension() != Dimension.MASS) {
            return;
        }
        double kilograms = 0;
        ExchangeRow first = null;
        for (ExchangeRow row : rows) {
            ExchangeAttributes how = row.attributes();
            if (how.terms().listing().export()
                    && how.terms().baseQuantity() == 0
                    && how.per() == null
                    && how.unit().dimension() == Dimension.MASS
                    && !row.isEmission()
                    && !WATER.matcher(row.subject()).find()) {
                kilograms += row.amount() * how.unit().size();
                first = first == null ? row : first;
            }
        }
        if (first != null
                && kilograms >= MOST_PER_KILOGRAM * unit.size()
                && item.flags().error() == null) {
            context.withhold(
                    item,
                    new Refusal(
                            "ambiguous-quantity",
                            first.figureCell(),
                            Words.figure(first.amount()),
                            "The rows of '%s' weigh %s kg for one %s of it, so they may be for a batch. Add a column 'Base quantity' with what they make, or with 1 if they are right."
                                    .formatted(first.id(), Words.figure(kilograms), unit)));
        }
    }
}
