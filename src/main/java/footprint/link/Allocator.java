package footprint.link;

import footprint.allocation.AllocationRule;
import footprint.allocation.Coproduct;
import footprint.allocation.Share;
import footprint.ledger.Entry;
import footprint.network.Basis;
import footprint.network.Booking;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Problems;
import footprint.problem.Refusal;
import footprint.problem.Words;
import footprint.table.Fields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gives each product of an activity its share of the totals, and notes what the other keys would give it. */
final class Allocator {
    private static final double CLOSURE = 0.01;

    final List<Share> shares = new ArrayList<>();
    final Map<AllocationRule, Map<Line, Line>> alternatives = new EnumMap<>(AllocationRule.class);
    private final Map<String, double[]> carbonAndAmount = new HashMap<>();
    private final double pigMeatRatio;
    private final Problems problems;

    Allocator(double pigMeatRatio, Problems problems) {
        this.pigMeatRatio = pigMeatRatio;
        this.problems = problems;
    }

    void allocate(Plant plant, Entry.Activity activity) throws Refusal {
        List<Plant.Made> made = plant.products();
        if (!made.stream().allMatch(product -> product.amount > 0)) {
            throw new Refusal(
                    "zero-output",
                    made.get(0).rows.get(0).cell("amount"),
                    "0",
                    "Nothing was made, so there is no burden per unit. Accepted: an amount above 0.");
        }
        if (made.isEmpty() || made.size() == 1 && AllocationRule.leavesAllToOne(activity)) {
            made.forEach(product -> plant.shared()
                    .filter(totals -> totals == plant.totals || !totals.lines().isEmpty())
                    .forEach(totals -> product.node.add(line(totals, product, 1))));
            return;
        }
        AllocationRule rule = AllocationRule.of(activity, made.size());
        List<Coproduct> products = made.stream().map(plant::coproduct).toList();
        double[] chosen = rule.shares(products, activity, pigMeatRatio);
        Optional<double[]> byMass = plant.biogenicCarbon.lines().isEmpty()
                ? attempt(AllocationRule.MASS, products, activity)
                : Optional.of(carbonShares(products, activity));
        var lines = new ArrayList<Line>();
        double allCarbon = products.stream()
                .flatMap(product -> product.rows().stream())
                .mapToDouble(row -> row.amount() * Fields.given(row.traits().biogenicCarbonKg()))
                .sum();
        for (int i = 0; i < chosen.length; i++) {
            Plant.Made product = made.get(i);
            double carbon = byMass.isPresent() ? byMass.get()[i] : Double.NaN;
            lines.add(line(plant.totals, product, chosen[i]));
            product.node.addShare(lines.get(i));
            carbonAndAmount.merge(
                    Words.key(product.rows.get(0).item()),
                    new double[] {carbon * allCarbon, product.amount},
                    (one, other) -> new double[] {one[0] + other[0], one[1] + other[1]});
            if (!plant.biogenicCarbon.lines().isEmpty()) {
                product.node.add(line(plant.biogenicCarbon, product, carbon));
            }
            shares.add(new Share(
                    plant.totals.id(),
                    product.rows.get(0).item(),
                    Words.label(rule),
                    chosen[i],
                    carbon,
                    activity.justification()));
        }
        for (AllocationRule other : AllocationRule.KEYS) {
            if (other == rule) {
                continue;
            }
            attempt(other, products, activity)
                    .ifPresent(tried -> IntStream.range(0, tried.length)
                            .forEach(i -> alternatives
                                    .computeIfAbsent(other, key -> new IdentityHashMap<>())
                                    .put(lines.get(i), line(plant.totals, made.get(i), tried[i]))));
        }
        plant.totals.flag(Caveat.of(rule.remark(activity)));
        disclose(activity, rule, Arrays.stream(chosen).sum());
    }

    private void disclose(Entry.Activity activity, AllocationRule rule, double sum) {
        if (Math.abs(sum - 1) > CLOSURE) {
            problems.warn(
                    "shares-do-not-close",
                    activity.cell("allocation"),
                    activity.allocation(),
                    "The method's fixed ratios share out %s%% of this activity's burdens. Check that all its products are listed."
                            .formatted(Words.figure(100 * sum)));
        }
        if (rule == AllocationRule.SLAUGHTER_PIGS) {
            problems.warn(
                    "pig-meat-ratio",
                    activity.cell("allocation"),
                    activity.allocation(),
                    "The ratio %s was used for meat. Table 18 of the PEF method prints 1.54, but its own figures give 1.47. The setting pig-meat-ratio chooses."
                            .formatted(Words.figure(pigMeatRatio)));
        }
    }

    private double[] carbonShares(List<Coproduct> products, Entry.Activity activity) throws Refusal {
        try {
            return AllocationRule.MASS.shares(products, activity, pigMeatRatio);
        } catch (Refusal lacking) {
            throw lacking.because(
                    "Its biogenic CO2 follows mass, whatever the key (PEF method, 4.4.10.2). An output with no mass, such as energy, has the mass_kg 0.");
        }
    }

    /** Empty where the key's data are missing. */
    private Optional<double[]> attempt(AllocationRule rule, List<Coproduct> products, Entry.Activity activity) {
        try {
            return Optional.of(rule.shares(products, activity, pigMeatRatio));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static Line line(Node totals, Plant.Made product, double share) {
        return new Line(
                totals,
                share / product.amount,
                Booking.OWN_MAKER,
                product.rows.get(0),
                share == 1 ? Basis.OUTPUT : Basis.ALLOCATION);
    }

    /** The biogenic carbon in one unit of each co-product when its activity's carbon is shared by mass; NaN where a content is unknown. */
    Map<String, Double> carbon() {
        return carbonAndAmount.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, item -> item.getValue()[0] / item.getValue()[1]));
    }
}
