package footprint.impact.solve;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Indicator;
import footprint.basics.method.Scores;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.input.table.Table;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Network;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A product's scores per reference amount. NaN is unknown, as all of a withheld product's are.
 *
 * @param accounts those of one unit of the product that make up the result
 */
public record Result(
        Network.Listed listed,
        Status status,
        double[] total,
        Map<Stage, double[]> stages,
        Caveat caveat,
        List<Account> accounts,
        Solution solution) {
    public enum Status {
        COMPLETE,
        INCOMPLETE,
        WITHHELD
    }

    static Result of(Network.Listed listed, List<Account> accounts, Solution solution) {
        Caveat caveat = accounts.stream()
                .map(account -> account.caveat)
                .reduce(listed.node().caveat(), Caveat::and);
        if (caveat.error() != null) {
            return new Result(listed, Status.WITHHELD, Scores.unknown(), Map.of(), caveat, List.of(), solution);
        }
        var stages = new EnumMap<Stage, double[]>(Stage.class);
        Stream.of(Stage.values())
                .filter(stage -> stage == Stage.CORPORATE
                        ? listed.product().header().table().equals(Table.ORGANISATION)
                        : listed.node().has(stage))
                .forEach(stage -> stages.put(stage, Scores.zero()));
        accounts.forEach(account -> Scores.add(
                requireNonNull(stages.get(account.slot().stage())),
                listed.product().referenceAmount(),
                account.scores));
        double[] total = Scores.zero();
        stages.values().forEach(stage -> Scores.add(total, 1, stage));
        return new Result(
                listed,
                caveat.gap() == null && Indicator.unknownIn(total).isEmpty() ? Status.COMPLETE : Status.INCOMPLETE,
                total,
                stages,
                caveat,
                accounts,
                solution);
    }

    public Entry.Product product() {
        return listed.product();
    }

    public boolean isWithheld() {
        return status == Status.WITHHELD;
    }

    /** Where to look for the reason behind the status. */
    public String note() {
        if (isWithheld()) {
            return "See the error at " + caveat.error() + ".";
        }
        String gap = status == Status.COMPLETE
                ? ""
                : caveat.gap() == null ? "A category is unknown." : "See the gap at " + caveat.gap() + ".";
        return caveat.illustrative() ? ("Illustrative: rests on made-up data. " + gap).strip() : gap;
    }
}
