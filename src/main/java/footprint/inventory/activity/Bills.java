package footprint.inventory.activity;

import static java.util.Objects.requireNonNull;

import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.index.PassThrough;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What goes into one unit of each of our own items that others take, whether or not it has transport. */
public final class Bills {
    private final Map<Node, List<Bought>> bills = new HashMap<>();
    private final Map<Node, Double> masses = new HashMap<>();

    /** The items that are nothing but the same quantity of one other. */
    private final Set<Node> passingOn = new HashSet<>();

    /** To be called for an item before those that take it. */
    void add(Node item, LinkedActivity activity) {
        List<Bought> bill = activity.stated.stream()
                .filter(bought ->
                        requireNonNull(activity.places.get(bought.input().row()))
                                        .node()
                                == item)
                .map(bought -> {
                    double times = activity.scaleOf(bought.input());
                    return new Bought(
                            bought.input().under(bought.input(), times), bought.target(), bought.units() * times);
                })
                .toList();
        bills.put(item, bill);
        masses.put(
                item,
                bill.stream()
                        .filter(bought -> stays(bought.input()))
                        .mapToDouble(this::kilogramsOf)
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
        if (activity.activityRows.amounts().size() == 1
                && PassThrough.inputOf(item, activity.activityRows.exchangeRows())
                        .isPresent()) {
            passingOn.add(item);
        }
    }

    private static boolean stays(Input input) {
        return input.row().stage() == Stage.RAW_MATERIALS
                && input.amount() > 0
                && input.kind() != Input.Kind.DISCARDED
                && input.row().attributes().fate() != InputRow.Fate.WASTE
                && (input.kind() != Input.Kind.NO_GOODS || input.kilograms().isPresent());
    }

    /** An item that has no mass of its own weighs what stays in it. NaN if that is not known. */
    public double kilogramsOf(Bought bought) {
        return bought.input()
                .kilograms()
                .orElseGet(() -> bought.units() * masses.getOrDefault(bought.target(), Double.NaN));
    }

    boolean passesOn(Node item) {
        return passingOn.contains(item);
    }

    /** Whether an item goes into a purchase, however deep. */
    public boolean holds(Bought bought, String item) {
        var seen = new HashSet<Node>();
        for (var open = new ArrayDeque<>(List.of(bought)); !open.isEmpty(); ) {
            Node target = open.remove().target();
            List<Bought> bill = target != null && seen.add(target) ? bills.getOrDefault(target, List.of()) : List.of();
            if (bill.stream().anyMatch(part -> part.input().isCalled(item) && stays(part.input()))) {
                return true;
            }
            open.addAll(bill);
        }
        return false;
    }
}
