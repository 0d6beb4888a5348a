package footprint.solve;

import footprint.ledger.Entry;
import footprint.ledger.Stage;
import footprint.method.Indicator;
import footprint.network.Caveat;
import java.util.Arrays;
import java.util.Map;

/** A product's scores per reference amount. NaN is unknown, as all of a withheld product's are. */
public record Result(Entry.Product product, Status status, double[] total, Map<Stage, double[]> stages, Caveat caveat) {
    public enum Status {
        COMPLETE,
        INCOMPLETE,
        WITHHELD
    }

    static Result of(Entry.Product product, Map<Stage, double[]> stages, Caveat caveat) {
        double[] total = new double[Indicator.COUNT];
        if (caveat.error() != null) {
            Arrays.fill(total, Double.NaN);
            return new Result(product, Status.WITHHELD, total, Map.of(), caveat);
        }
        stages.values().forEach(stage -> Arrays.setAll(total, i -> total[i] + stage[i]));
        return new Result(
                product,
                caveat.gap() == null && Indicator.unknownIn(total).isEmpty() ? Status.COMPLETE : Status.INCOMPLETE,
                total,
                stages,
                caveat);
    }

    /** Where to look for the reason behind the status. */
    public String note() {
        if (status == Status.WITHHELD) {
            return "See the error at " + caveat.error() + ".";
        }
        String gap = status == Status.COMPLETE
                ? ""
                : caveat.gap() == null ? "A category is unknown." : "See the gap at " + caveat.gap() + ".";
        return caveat.illustrative() ? ("Illustrative: rests on made-up data. " + gap).strip() : gap;
    }
}
