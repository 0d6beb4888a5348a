package footprint.inventory.shares;

import footprint.basics.method.Scores;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.Entry;
import footprint.input.table.Fields;
import footprint.inventory.activity.Plant;
import footprint.inventory.index.Variants;
import footprint.inventory.rules.Rules;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Coproduct;
import footprint.standards.allocation.Share;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Shares;
import footprint.standards.api.Sharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives each product of an activity its share of the totals under each standard, and notes what the other keys would give it. */
public final class Allocator {
    private static final double CLOSURE = 0.01;

    public final List<Share> shares = new ArrayList<>();
    public final Map<AllocationRule, Map<Line, Line>> alternatives = new EnumMap<>(AllocationRule.class);
    private final Map<String, double[]> carbonAndAmount = new HashMap<>();
    private final double pigMeatRatio;
    private final Rules rules;
    private final Variants variants;
    private final Problems problems;

    public Allocator(double pigMeatRatio, Rules rules) {
        this.pigMeatRatio = pigMeatRatio;
        this.rules = rules;
        variants = rules.variants;
        problems = rules.linking.problems();
    }

    public void allocate(Plant plant, Entry.Activity activity) throws Refusal {
        List<Plant.Made> made = plant.products();
        if (!made.stream().allMatch(product -> product.amount > 0)) {
            throw new Refusal(
                    "zero-output",
                    made.get(0).rows.get(0).cell("amount"),
                    "0",
                    "Nothing was made, so there is no burden per unit. Accepted: an amount above 0.");
        }
        var ownWay = new HashSet<RuleSet>();
        for (RuleSet standard : made.isEmpty() ? List.<RuleSet>of() : variants.inUse) {
            try {
                Optional<Shares> own = standard.allocate(sharing(plant, activity));
                if (own.isPresent()) {
                    ownWay.add(standard);
                    book(plant, activity, standard, own.get());
                }
            } catch (Refusal refusal) {
                ownWay.add(standard);
                refuse(plant, variants.maskOf(standard), refusal);
            }
        }
        int others = variants.maskOf(standard -> !ownWay.contains(standard));
        try {
            if (others != 0) {
                allocateAsStated(plant, activity, others);
            }
        } catch (Refusal refusal) {
            refuse(plant, others, refusal);
        }
    }

    private void refuse(Plant plant, int under, Refusal refusal) {
        variants.refuse(plant.totals, under, refusal);
        plant.products()
                .forEach(product -> plant.shared()
                        .forEach(totals ->
                                product.node.addShare(line(totals, product, 0).only(under))));
    }

    private Sharing sharing(Plant plant, Entry.Activity activity) {
        List<Coproduct> products =
                plant.products().stream().map(plant::coproduct).toList();
        return new Sharing(
                activity,
                products,
                plant.made.values().stream()
                        .map(output -> output.rows.get(0))
                        .filter(row -> !row.traits().substitutes().isEmpty())
                        .toList(),
                Stream.concat(Stream.of(plant.book), rules.chain.neighbours(plant.book))
                        .flatMap(book -> book.statements().stream())
                        .distinct()
                        .toList(),
                plant.made.keySet().stream()
                        .map(rules.linking.ledger().products::get)
                        .filter(Objects::nonNull)
                        .toList(),
                name -> rules.parameters.value(
                        name,
                        List.of(plant.book.key(), ""),
                        activity,
                        rules.linking.disclosure().defaults()::add));
    }

    private void book(Plant plant, Entry.Activity activity, RuleSet standard, Shares own) throws Refusal {
        int under = variants.maskOf(standard);
        book(plant, activity, own.method(), own.shares(), under);
        Node carrier = variants.flag(
                plant.totals, under, own.remarks().stream().map(Caveat::of).reduce(Caveat.NONE, Caveat::and));
        Refusal objection = own.objection();
        variants.later(() -> {
            if (plant.totals.isUsedUnder(under)) {
                own.warnings().forEach(problems::add);
            }
            if (objection != null
                    && plant.totals.isUsedUnder(under)
                    && !plant.totals.isUsedUnder(variants.maskOf(other -> other != standard))) {
                carrier.flag(Caveat.report(objection, problems));
            }
        });
    }

    private void allocateAsStated(Plant plant, Entry.Activity activity, int under) throws Refusal {
        List<Plant.Made> made = plant.products();
        if (made.isEmpty() || made.size() == 1 && AllocationRule.leavesAllToOne(activity)) {
            made.forEach(product -> plant.shared()
                    .filter(totals -> totals == plant.totals || !totals.lines().isEmpty())
                    .forEach(totals -> product.node.add(line(totals, product, 1).only(under))));
            return;
        }
        AllocationRule rule = AllocationRule.of(activity, made.size());
        List<Coproduct> products = made.stream().map(plant::coproduct).toList();
        double[] chosen = rule.shares(products, activity, pigMeatRatio);
        List<Line> lines = book(plant, activity, Words.label(rule), chosen, under);
        for (AllocationRule other :
                AllocationRule.KEYS.stream().filter(key -> key != rule).toList()) {
            attempt(other, products, activity)
                    .ifPresent(tried -> IntStream.range(0, tried.length)
                            .forEach(i -> alternatives
                                    .computeIfAbsent(other, key -> new IdentityHashMap<>())
                                    .put(lines.get(i), lines.get(i).withAmount(tried[i] / made.get(i).amount))));
        }
        variants.flag(plant.totals, under, Caveat.of(rule.remark(activity)));
        disclose(activity, rule, Arrays.stream(chosen).sum());
    }

    /** Returns the lines of the shares. */
    private List<Line> book(Plant plant, Entry.Activity activity, String method, double[] chosen, int under)
            throws Refusal {
        List<Plant.Made> made = plant.products();
        List<Coproduct> products = made.stream().map(plant::coproduct).toList();
        Optional<double[]> byMass = made.size() == 1 && chosen[0] == 1
                ? Optional.of(chosen)
                : plant.biogenicCarbon.lines().isEmpty()
                        ? attempt(AllocationRule.MASS, products, activity)
                        : Optional.of(carbonShares(products, activity));
        double allCarbon = products.stream()
                .flatMap(product -> product.rows().stream())
                .mapToDouble(row -> row.amount() * Fields.given(row.traits().biogenicCarbonKg()))
                .sum();
        var lines = new ArrayList<Line>();
        for (int i = 0; i < chosen.length; i++) {
            Plant.Made product = made.get(i);
            double carbon = byMass.isPresent() ? byMass.get()[i] : Double.NaN;
            lines.add(line(plant.totals, product, chosen[i]).only(under));
            product.node.addShare(lines.get(i));
            carbonAndAmount.merge(
                    Words.key(product.rows.get(0).item()),
                    new double[] {carbon * allCarbon, product.amount},
                    Scores::sum);
            if (!plant.biogenicCarbon.lines().isEmpty()) {
                product.node.add(line(plant.biogenicCarbon, product, carbon).only(under));
            }
            var share = new Share(
                    plant.totals.id(),
                    product.rows.get(0).item(),
                    method,
                    chosen[i],
                    carbon,
                    activity.justification(),
                    under == Line.EVERY
                            ? ""
                            : variants.inUse.stream()
                                    .map(RuleSet::rules)
                                    .filter(lines.get(i)::holdsFor)
                                    .map(Words::label)
                                    .collect(Collectors.joining(" ")));
            variants.later(() -> {
                if (under == Line.EVERY || plant.totals.isUsedUnder(under)) {
                    shares.add(share);
                }
            });
        }
        return lines;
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
    public Map<String, Double> carbon() {
        return carbonAndAmount.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, item -> item.getValue()[0] / item.getValue()[1]));
    }
}
