package footprint.app.pipeline;

import footprint.impact.organisation.Groups;
import footprint.impact.organisation.LeafDemand;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.SummedDemand;
import footprint.impact.solve.Calculable;
import footprint.impact.solve.FinalDemand;
import footprint.impact.solve.LifeCycleInventory;
import footprint.impact.solve.Result;
import footprint.impact.solve.Solutions;
import footprint.input.rows.Diagnostics;
import footprint.input.rows.InputRow;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.standards.api.Disclosure;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is worked out for the portfolio as a whole.
 *
 * @param portfolio its model lacks only such leaf products as change nothing else in it
 * @param disclosure that of all products
 * @param organisation null in any job but the organisation's
 * @param diagnostics those of all phases
 */
public record Totals(
        Portfolio portfolio,
        LeafDemand leaves,
        Disclosure disclosure,
        List<Groups.Group> groups,
        @Nullable Organisation organisation,
        Diagnostics diagnostics) {
    /** How much of each dataset one unit of every product needs in all. */
    Map<Node, Double> levels() {
        Solutions solutions = portfolio.assessor().solutions();
        var ofLeaves = new FinalDemand(
                portfolio.products().get(0).product().with(InputRow.Kind.FINAL, 1),
                leaves.termsOf(
                        SummedDemand.EVERY_PRODUCT,
                        1,
                        portfolio.model().system().byKey()),
                DataFlags.NONE,
                0);
        Stream<Result> linked = portfolio.products().stream()
                .filter(product -> !leaves.standsFor(product))
                .map(solutions::calculate);
        return LifeCycleInventory.levelsOf(Stream.concat(linked, Stream.of(ofLeaves.in(solutions)))
                .filter(result -> !result.isWithheld())
                .flatMap(result -> result.stageImpacts().stream()));
    }

    /** What gets a dataset besides the products. */
    List<Calculable> wholes() {
        return Stream.concat(
                        groups.stream().<Calculable>map(Groups.Group::demand),
                        Stream.ofNullable(organisation).map(Organisation::demand))
                .toList();
    }
}
