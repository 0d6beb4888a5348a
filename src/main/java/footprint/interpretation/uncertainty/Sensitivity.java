package footprint.interpretation.uncertainty;

import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.inventory.InventoryModel;
import footprint.inventory.shares.AlternativeAllocation;
import footprint.standards.allocation.AllocationRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A product's result if every activity that has the data for another key used it, beside its result as allocated. */
public record Sensitivity(AllocationRule rule, Result chosen, Result other) {

    public static List<Sensitivity> of(InventoryModel model, Solutions solutions) {
        var found = new ArrayList<Sensitivity>();
        for (AlternativeAllocation alternative : model.alternatives()) {
            Solutions other = solutions.with(alternative.amounts());
            solutions.standards().stream()
                    .flatMap(standard -> model.system().productsDrawingOn(alternative.changedUnder(standard)).stream()
                            .filter(studied -> studied.product().standard().equals(standard)))
                    .forEach(product -> found.add(new Sensitivity(
                            alternative.rule(), solutions.calculate(product), other.calculate(product))));
        }
        return found.stream()
                .filter(entry -> entry.chosen.status() != Result.Status.WITHHELD)
                .sorted(Comparator.comparing(
                        entry -> Words.key(entry.chosen.product().id())))
                .toList();
    }
}
