package footprint.interpretation.uncertainty;

import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.StandardId;
import footprint.inventory.InventoryModel;
import footprint.inventory.shares.AlternativeAllocation;
import footprint.inventory.system.StudiedProduct;
import footprint.standards.allocation.AllocationRule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** A product's result if every activity that has the data for another key used it, beside its result as allocated. */
public record Sensitivity(AllocationRule rule, Result chosen, Result other) {

    /** Gives the sensitivities of any product. The system is solved once for each other key. Any thread may call the function. */
    public static Function<StudiedProduct, List<Sensitivity>> of(InventoryModel model, Solutions solutions) {
        record Tried(
                AllocationRule rule, Solutions solutions, StandardId standard, Predicate<StudiedProduct> reaches) {}
        var all = new ArrayList<Tried>();
        for (AlternativeAllocation alternative : model.alternatives()) {
            Solutions other = solutions.with(alternative.amounts());
            solutions
                    .standards()
                    .forEach(standard -> all.add(new Tried(
                            alternative.rule(),
                            other,
                            standard,
                            model.system().drawingOn(alternative.changedUnder(standard)))));
        }
        return product -> all.stream()
                .filter(tried -> tried.standard.equals(product.product().standard()) && tried.reaches.test(product))
                .map(tried ->
                        new Sensitivity(tried.rule, solutions.calculate(product), tried.solutions.calculate(product)))
                .filter(found -> !found.chosen.isWithheld())
                .toList();
    }
}
