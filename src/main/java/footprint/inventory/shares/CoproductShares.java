package footprint.inventory.shares;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.input.table.Fields;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.LinkContext;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.rules.ParameterValues;
import footprint.inventory.rules.RuleRunner;
import footprint.inventory.system.Amounts;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.IfUsed;
import footprint.inventory.system.Node;
import footprint.inventory.system.SecondaryData;
import footprint.inventory.system.StageRouting;
import footprint.inventory.system.UseMarks;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Allocates an activity's totals between its co-products under each standard, and notes what the other keys would
 * give. With a share of 80% and an output of 1,000 kg, each kg takes 0.0008 of the totals.
 */
public final class CoproductShares {
    private static final double CLOSURE = 0.01;

    private final LinkContext context;
    private final StandardsInUse standards;
    private final SupplierIndex suppliers;
    private final ParameterValues parameters;
    private final double pigMeatRatio;
    private final IfUsed<Share> shares = new IfUsed<>();
    private final List<Objection> objections = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Map<AllocationRule, List<OtherShare>> otherShares = new EnumMap<>(AllocationRule.class);
    private final Map<String, Carbon> carbon = new HashMap<>();

    /**
     * A standard's objection to the allocation key that an activity names. The carrier is the node that gets the
     * error, under that standard only.
     */
    private record Objection(Node totals, Standard standard, Node carrier, Refusal refusal) {}

    /** The rule that an activity names. */
    private record Choice(
            Node totals, int standardMask, AllocationRule rule, InputRow.Activity activity, List<Coproduct> products) {}

    /** The amount that another key would give an output's exchange with its activity's totals. */
    private record OtherShare(Node allocated, Node output, Exchange chosen, double amount) {}

    /** The kg of biogenic carbon that fall to an amount of an item. */
    private record Carbon(double kilograms, double amount) {
        Carbon plus(Carbon other) {
            return new Carbon(kilograms + other.kilograms, amount + other.amount);
        }
    }

    public CoproductShares(
            LinkContext context,
            StandardsInUse standards,
            SupplierIndex suppliers,
            ParameterValues parameters,
            double pigMeatRatio) {
        this.context = context;
        this.standards = standards;
        this.suppliers = suppliers;
        this.parameters = parameters;
        this.pigMeatRatio = pigMeatRatio;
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
        for (Standard standard : made.isEmpty() ? List.<Standard>of() : standards.all()) {
            try {
                Optional<AllocationFactors> own = standard.allocate(multifunctional(process, activity));
                if (own.isPresent()) {
                    ownWay.add(standard);
                    share(process, activity, standard, own.get());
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

    private void refuse(UnitProcess process, int standardMask, Refusal refusal) {
        standards.refuse(process.totals, standardMask, refusal);
        process.products()
                .forEach(product -> process.allocatedNodes()
                        .forEach(totals -> context.system()
                                .addShare(
                                        product.node,
                                        exchange(totals, product, 0).only(standardMask))));
    }

    private MultifunctionalActivity multifunctional(UnitProcess process, InputRow.Activity activity) {
        List<Coproduct> products =
                process.products().stream().map(process::coproduct).toList();
        return new MultifunctionalActivity(
                activity,
                products,
                process.outputs.values().stream()
                        .map(output -> output.rows.get(0))
                        .filter(row -> !row.allocationData().substitutes().isEmpty())
                        .toList(),
                Stream.concat(Stream.of(process.activityRows), suppliers.neighbours(process.activityRows))
                        .flatMap(activityRows -> activityRows.ruleRows().stream())
                        .distinct()
                        .toList(),
                process.outputs.keySet().stream()
                        .map(context.input().products()::get)
                        .filter(Objects::nonNull)
                        .toList(),
                name -> parameters.value(
                        name, List.of(process.activityRows.key(), ""), activity, context.disclosure()::assume));
    }

    private void share(UnitProcess process, InputRow.Activity activity, Standard standard, AllocationFactors own)
            throws Refusal {
        int standardMask = standards.maskOf(standard);
        List<Exchange> exchanges = share(process, activity, own.method(), own.shares(), standardMask);
        if (exchanges.size() > 1) {
            tryOtherKeys(process, activity, own.method(), exchanges);
        }
        Node carrier = standards.flag(
                process.totals,
                standardMask,
                own.findings().stream().map(DataFlags::of).reduce(DataFlags.NONE, DataFlags::and));
        own.warnings().forEach(warning -> context.problemsIfUsed().add(warning, List.of(process.totals), standardMask));
        Refusal objection = own.objection();
        if (objection != null) {
            objections.add(new Objection(process.totals, standard, carrier, objection));
        }
    }

    private void allocateAsStated(UnitProcess process, InputRow.Activity activity, int standardMask) throws Refusal {
        List<UnitProcess.Produced> made = process.products();
        if (made.isEmpty() || made.size() == 1 && AllocationRule.leavesAllToOne(activity)) {
            made.forEach(product -> process.allocatedNodes()
                    .filter(totals ->
                            totals == process.totals || !totals.exchanges().isEmpty())
                    .forEach(totals -> context.system()
                            .add(product.node, exchange(totals, product, 1).only(standardMask))));
            return;
        }
        AllocationRule rule = AllocationRule.of(activity, made.size());
        List<Coproduct> products = made.stream().map(process::coproduct).toList();
        double[] chosen = rule.shares(products, activity, pigMeatRatio);
        List<Exchange> exchanges = share(process, activity, Words.label(rule), chosen, standardMask);
        tryOtherKeys(process, activity, Words.label(rule), exchanges);
        choices.add(new Choice(process.totals, standardMask, rule, activity, products));
        disclose(activity, rule, Arrays.stream(chosen).sum());
    }

    /** Notes what each plain key but the chosen method would give, where the activity has the data for it. */
    private void tryOtherKeys(UnitProcess process, InputRow.Activity activity, String method, List<Exchange> chosen) {
        List<UnitProcess.Produced> made = process.products();
        List<Coproduct> products = made.stream().map(process::coproduct).toList();
        for (AllocationRule other : AllocationRule.KEYS.stream()
                .filter(key -> !Words.label(key).equals(method))
                .toList()) {
            attempt(other, products, activity)
                    .ifPresent(tried -> IntStream.range(0, tried.length)
                            .forEach(i -> otherShares
                                    .computeIfAbsent(other, key -> new ArrayList<>())
                                    .add(new OtherShare(
                                            process.totals,
                                            made.get(i).node,
                                            chosen.get(i),
                                            tried[i] / made.get(i).amount))));
        }
    }

    /** Links each co-product to the totals by its chosen share, and returns those exchanges. */
    private List<Exchange> share(
            UnitProcess process, InputRow.Activity activity, String method, double[] chosen, int standardMask)
            throws Refusal {
        List<UnitProcess.Produced> made = process.products();
        List<Coproduct> products = made.stream().map(process::coproduct).toList();
        Optional<double[]> byMass =
                made.size() == 1 && chosen[0] == 1 ? Optional.of(chosen) : sharesByMass(process, products, activity);
        double allCarbon = products.stream()
                .flatMap(product -> product.rows().stream())
                .mapToDouble(
                        row -> row.amount() * Fields.given(row.allocationData().biogenicCarbonKg()))
                .sum();
        var exchanges = new ArrayList<Exchange>();
        for (int i = 0; i < chosen.length; i++) {
            UnitProcess.Produced product = made.get(i);
            double ofCarbon = byMass.isPresent() ? byMass.get()[i] : Double.NaN;
            exchanges.add(exchange(process.totals, product, chosen[i]).only(standardMask));
            context.system().addShare(product.node, exchanges.get(i));
            carbon.merge(
                    Words.key(product.rows.get(0).item()),
                    new Carbon(ofCarbon * allCarbon, product.amount),
                    Carbon::plus);
            if (!process.biogenicCarbon.exchanges().isEmpty()) {
                context.system()
                        .add(
                                product.node,
                                exchange(process.biogenicCarbon, product, ofCarbon)
                                        .only(standardMask));
            }
            var share = new Share(
                    process.totals.id(),
                    product.rows.get(0).item(),
                    method,
                    chosen[i],
                    ofCarbon,
                    activity.justification(),
                    standardMask == Exchange.EVERY
                            ? ""
                            : standards.all().stream()
                                    .map(Standard::id)
                                    .filter(exchanges.get(i)::holdsFor)
                                    .map(StandardId::label)
                                    .collect(Collectors.joining(" ")));
            if (standardMask == Exchange.EVERY) {
                shares.always(share);
            } else {
                shares.add(share, List.of(process.totals), standardMask);
            }
        }
        return exchanges;
    }

    private void disclose(InputRow.Activity activity, AllocationRule rule, double sum) {
        if (Math.abs(sum - 1) > CLOSURE) {
            context.problems()
                    .warn(
                            "shares-do-not-close",
                            activity.cell("allocation"),
                            activity.allocation(),
                            "The method's fixed ratios share out %s%% of this activity's burdens. Check that all its products are listed."
                                    .formatted(Words.figure(100 * sum)));
        }
        if (rule == AllocationRule.SLAUGHTER_PIGS) {
            context.problems()
                    .warn(
                            "pig-meat-ratio",
                            activity.cell("allocation"),
                            activity.allocation(),
                            "The ratio %s was used for meat. Table 18 of the PEF method prints 1.54, but its own figures give 1.47. The setting pig-meat-ratio chooses."
                                    .formatted(Words.figure(pigMeatRatio)));
        }
    }

    /**
     * The shares by mass. Missing masses are an error only if the activity has biogenic CO2, which must be allocated
     * by mass.
     */
    private Optional<double[]> sharesByMass(UnitProcess process, List<Coproduct> products, InputRow.Activity activity)
            throws Refusal {
        if (process.biogenicCarbon.exchanges().isEmpty()) {
            return attempt(AllocationRule.MASS, products, activity);
        }
        try {
            return Optional.of(AllocationRule.MASS.shares(products, activity, pigMeatRatio));
        } catch (Refusal lacking) {
            throw lacking.because(
                    "Its biogenic CO2 follows mass, whatever the key (PEF method, 4.4.10.2). An output with no mass, such as energy, has the mass_kg 0.");
        }
    }

    /** The shares by a key, or empty if its data are missing. */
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
        return carbon.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, item -> item.getValue().kilograms / item.getValue().amount));
    }

    /**
     * The shares to report. One that holds under some standards only is left out unless a product of those uses the
     * activity.
     */
    public List<Share> shares(UseMarks use) {
        return shares.thatMatter(use);
    }

    /**
     * Turns each objection into an error, unless a product under another standard also uses the activity and so needs
     * its key.
     */
    public void raiseObjections(UseMarks use) {
        for (Objection objection : objections) {
            if (use.isUsedUnder(objection.totals, standards.maskOf(objection.standard))
                    && !use.isUsedUnder(objection.totals, standards.maskOf(other -> other != objection.standard))) {
                context.withhold(objection.carrier, objection.refusal);
            }
        }
    }

    /** Judges each activity's choice of rule. Call it once it is known which activities are only a dataset. */
    public void judgeChoices() {
        choices.forEach(choice -> standards.flag(
                choice.totals,
                choice.standardMask,
                DataFlags.of(choice.rule.finding(
                        choice.activity,
                        choice.products,
                        SecondaryData.wholly(choice.totals).isPresent()))));
    }

    /** What each other key would give. Call it once the product system is built, which numbers the exchanges. */
    public List<AlternativeAllocation> alternatives(List<RuleRunner.MassKey> ofRules) {
        var all = new EnumMap<AllocationRule, List<OtherShare>>(AllocationRule.class);
        otherShares.forEach((rule, others) -> all.put(rule, new ArrayList<>(others)));
        for (RuleRunner.MassKey key : ofRules) {
            key.nodes()
                    .forEach(node -> node.exchanges().stream()
                            .filter(exchange -> exchange.origin() == key.row())
                            .forEach(exchange -> all.computeIfAbsent(AllocationRule.MASS, rule -> new ArrayList<>())
                                    .add(new OtherShare(node, node, exchange, exchange.amount() * key.factor()))));
        }
        return all.entrySet().stream()
                .map(key -> alternative(key.getKey(), key.getValue()))
                .toList();
    }

    private static AlternativeAllocation alternative(AllocationRule rule, List<OtherShare> others) {
        var amounts = new HashMap<Integer, Double>();
        others.forEach(other ->
                amounts.put(other.output.exchangeNumber(other.output.exchanges().indexOf(other.chosen)), other.amount));
        amounts.remove(Node.UNNUMBERED);
        return new AlternativeAllocation(
                rule,
                Amounts.replacing(amounts),
                others.stream()
                        .collect(Collectors.toUnmodifiableMap(
                                OtherShare::allocated,
                                other -> other.chosen.standards(),
                                (one, other) -> one | other)));
    }
}
