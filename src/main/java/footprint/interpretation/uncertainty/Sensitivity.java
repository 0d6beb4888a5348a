package footprint.interpretation.uncertainty;

import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.standards.allocation.AllocationRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A product's result if every activity that has the data for another key used it, beside its result as allocated. */
public record Sensitivity(AllocationRule rule, Result chosen, Result other) {

    public static List<Sensitivity> of(InventoryModel model, Solutions solution) {
        var found = new ArrayList<Sensitivity>();
        model.alternatives().forEach((rule, swaps) -> {
            Solutions other = Solutions.of(model.system(), swaps, new Problems());
            Set<Node> allocated = swaps.keySet().stream().map(Exchange::target).collect(Collectors.toSet());
            model.system()
                    .productsDrawingOn(allocated)
                    .forEach(product ->
                            found.add(new Sensitivity(rule, solution.calculate(product), other.calculate(product))));
        });
        return found.stream()
                .filter(entry -> entry.chosen.status() != Result.Status.WITHHELD)
                .sorted(Comparator.comparing(
                        entry -> Words.key(entry.chosen.product().id())))
                .toList();
    }
}
