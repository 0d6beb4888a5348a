package footprint.inventory.shares;

import footprint.basics.method.Scores;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.rules.RuleRunner;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Coproduct;
import footprint.standards.allocation.Share;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.api.Standard;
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
public final class CoproductShares {
    private static final double CLOSURE = 0.01;

    public final List<Share> shares = new ArrayList<>();
    public final Map<AllocationRule, Map<Exchange, Exchange>> alternatives = new EnumMap<>(AllocationRule.class);
    private final Map<String, double[]> carbonAndAmount = new HashMap<>();
    private final double pigMeatRatio;
    private final RuleRunner rules;
    private final StandardsInUse standards;
    private final Problems problems;

    public CoproductShares(double pigMeatRatio, RuleRunner rules) {
        this.pigMeatRatio = pigMeatRatio;
        this.rules = rules;
        standards = rules.standards;
        problems = rules.context.problems();
    }

    public void allocate(UnitProcess process, InputRow.Activity activity) throws Refusal {
        List<UnitProcess.Produced> made = process.products();
        if (!made.stream().allMatch(product -> product.amount > 0)) {
            throw new Refusal(
                    "zero-output",
                    made.get(0).rows.get(0).cell("amount"),
                    "0",
                    "Nothing was made, so there is no burden per unit. Accepted: an amount above 0.");
        }
        var ownWay = new HashSet<Standard>();
        for (Standard standard : made.isEmpty() ? List.<Standard>of() : standards.inUse) {
            try {
                Optional<AllocationFactors> own = standard.allocate(sharing(process, activity));
                if (own.isPresent()) {
                    ownWay.add(standard);
                    book(process, activity, standard, own.get());
                }
            } catch (Refusal refusal) {
                ownWay.add(standard);
                refuse(process, standards.maskOf(standard), refusal);
            }
        }
        int others = standards.maskOf(standard -> !ownWay.contains(standard));
        try {
            if (others != 0) {
                allocateAsStated(process, activity, others);
            }
        } catch (Refusal refusal) {
            refuse(process, others, refusal);
        }
    }

    private void refuse(UnitProcess process, int under, Refusal refusal) {
        standards.refuse(process.totals, under, refusal);
        process.products()
                .forEach(product -> process.shared()
                        .forEach(totals -> product.node.addShare(
                                exchange(totals, product, 0).only(under))));
    }

    private MultifunctionalActivity sharing(UnitProcess process, InputRow.Activity activity) {
        List<Coproduct> products =
                process.products().stream().map(process::coproduct).toList();
        return new MultifunctionalActivity(
                activity,
                products,
                process.outputs.values().stream()
                        .map(output -> output.rows.get(0))
                        .filter(row -> !row.allocationData().substitutes().isEmpty())
                        .toList(),
                Stream.concat(Stream.of(process.data), rules.suppliers.neighbours(process.data))
                        .flatMap(data -> data.ruleRows().stream())
                        .distinct()
                        .toList(),
                process.outputs.keySet().stream()
                        .map(rules.context.input().products::get)
                        .filter(Objects::nonNull)
                        .toList(),
                name -> rules.parameters.value(
                        name,
                        List.of(process.data.key(), ""),
                        activity,
                        rules.context.disclosure().defaults()::add));
    }

    private void book(UnitProcess process, InputRow.Activity activity, Standard standard, AllocationFactors own)
            throws Refusal {
        int under = standards.maskOf(standard);
        book(process, activity, own.method(), own.shares(), under);
        Node carrier = standards.flag(
                process.totals,
                under,
                own.findings().stream().map(DataFlags::of).reduce(DataFlags.NONE, DataFlags::and));
        Refusal objection = own.objection();
        standards.later(() -> {
            if (process.totals.isUsedUnder(under)) {
                own.warnings().forEach(problems::add);
            }
            if (objection != null
                    && process.totals.isUsedUnder(under)
                    && !process.totals.isUsedUnder(standards.maskOf(other -> other != standard))) {
                carrier.flag(DataFlags.report(objection, problems));
            }
        });
    }

    private void allocateAsStated(UnitProcess process, InputRow.Activity activity, int under) throws Refusal {
        List<UnitProcess.Produced> made = process.products();
        if (made.isEmpty() || made.size() == 1 && AllocationRule.leavesAllToOne(activity)) {
            made.forEach(product -> process.shared()
                    .filter(totals ->
                            totals == process.totals || !totals.exchanges().isEmpty())
                    .forEach(totals ->
                            product.node.add(exchange(totals, product, 1).only(under))));
            return;
        }
        AllocationRule rule = AllocationRule.of(activity, made.size());
        List<Coproduct> products = made.stream().map(process::coproduct).toList();
        double[] chosen = rule.shares(products, activity, pigMeatRatio);
        List<Exchange> exchanges = book(process, activity, Words.label(rule), chosen, under);
        for (AllocationRule other :
                AllocationRule.KEYS.stream().filter(key -> key != rule).toList()) {
            attempt(other, products, activity)
                    .ifPresent(tried -> IntStream.range(0, tried.length)
                            .forEach(i -> alternatives
                                    .computeIfAbsent(other, key -> new IdentityHashMap<>())
                                    .put(
                                            exchanges.get(i),
                                            exchanges.get(i).withAmount(tried[i] / made.get(i).amount))));
        }
        standards.flag(process.totals, under, DataFlags.of(rule.finding(activity)));
        disclose(activity, rule, Arrays.stream(chosen).sum());
    }

    /** Returns the lines of the shares. */
    private List<Exchange> book(
            UnitProcess process, InputRow.Activity activity, String method, double[] chosen, int under) throws Refusal {
        List<UnitProcess.Produced> made = process.products();
        List<Coproduct> products = made.stream().map(process::coproduct).toList();
        Optional<double[]> byMass = made.size() == 1 && chosen[0] == 1
                ? Optional.of(chosen)
                : process.biogenicCarbon.exchanges().isEmpty()
                        ? attempt(AllocationRule.MASS, products, activity)
                        : Optional.of(carbonShares(products, activity));
        double allCarbon = products.stream()
                .flatMap(product -> product.rows().stream())
                .mapToDouble(
                        row -> row.amount() * Fields.given(row.allocationData().biogenicCarbonKg()))
                .sum();
        var exchanges = new ArrayList<Exchange>();
        for (int i = 0; i < chosen.length; i++) {
            UnitProcess.Produced product = made.get(i);
            double carbon = byMass.isPresent() ? byMass.get()[i] : Double.NaN;
            exchanges.add(exchange(process.totals, product, chosen[i]).only(under));
            product.node.addShare(exchanges.get(i));
            carbonAndAmount.merge(
                    Words.key(product.rows.get(0).item()),
                    new double[] {carbon * allCarbon, product.amount},
                    Scores::sum);
            if (!process.biogenicCarbon.exchanges().isEmpty()) {
                product.node.add(
                        exchange(process.biogenicCarbon, product, carbon).only(under));
            }
            var share = new Share(
                    process.totals.id(),
                    product.rows.get(0).item(),
                    method,
                    chosen[i],
                    carbon,
                    activity.justification(),
                    under == Exchange.EVERY
                            ? ""
                            : standards.inUse.stream()
                                    .map(Standard::id)
                                    .filter(exchanges.get(i)::holdsFor)
                                    .map(Words::label)
                                    .collect(Collectors.joining(" ")));
            standards.later(() -> {
                if (under == Exchange.EVERY || process.totals.isUsedUnder(under)) {
                    shares.add(share);
                }
            });
        }
        return exchanges;
    }

    private void disclose(InputRow.Activity activity, AllocationRule rule, double sum) {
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

    private double[] carbonShares(List<Coproduct> products, InputRow.Activity activity) throws Refusal {
        try {
            return AllocationRule.MASS.shares(products, activity, pigMeatRatio);
        } catch (Refusal lacking) {
            throw lacking.because(
                    "Its biogenic CO2 follows mass, whatever the key (PEF method, 4.4.10.2). An output with no mass, such as energy, has the mass_kg 0.");
        }
    }

    /** Empty where the key's data are missing. */
    private Optional<double[]> attempt(AllocationRule rule, List<Coproduct> products, InputRow.Activity activity) {
        try {
            return Optional.of(rule.shares(products, activity, pigMeatRatio));
        } catch (Refusal e) {
            return Optional.empty();
        }
    }

    private static Exchange exchange(Node totals, UnitProcess.Produced product, double share) {
        return new Exchange(
                totals,
                share / product.amount,
                StageRouting.OWN_MAKER,
                product.rows.get(0),
                share == 1 ? Basis.OUTPUT : Basis.ALLOCATION);
    }

    /** The biogenic carbon in one unit of each co-product when its activity's carbon is shared by mass; NaN where a content is unknown. */
    public Map<String, Double> carbon() {
        return carbonAndAmount.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, item -> item.getValue()[0] / item.getValue()[1]));
    }
}
