package footprint.inventory.background;

import footprint.basics.method.Flow;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.inventory.flows.FlowMapper;
import footprint.inventory.flows.FlowMatch;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Turns a process dataset's elementary flows into impacts per unit: the sum of amount x characterisation factor. */
record Characteriser(Method method, FlowMapper mapper) {

    Characterisation of(ProcessDataset process) {
        DatasetExchange reference = process.reference();
        double perUnit = process.perUnit();
        if (prefersResults(process)) {
            return Characterisation.ofResults(results(process, perUnit), process.source(), process.id());
        }
        var sums = new Sums(process.type() == ProcessDataset.Type.UNIT_PROCESS
                || process.type() == ProcessDataset.Type.UNIT_PROCESS_WITH_FREE_OUTPUTS);
        if (reference != null && method.flow(reference.flow().id()).isPresent()) {
            sums.gaps.add(new Gap(Gap.Kind.ELEMENTARY_REFERENCE, reference.flow(), reference.amount() * perUnit));
        }
        process.exchanges().forEach(exchange -> sums.add(exchange, exchange.amount() * exchange.allocated() * perUnit));
        sums.checkWater();
        process.defects().stream()
                .filter(Gap::isAcceptable)
                .forEach(defect -> sums.gaps.add(new Gap(
                        Gap.Kind.UNCONVERTED_UNIT,
                        DatasetFlow.of(process.id(), process.name(), FlowType.PRODUCT, ""),
                        Double.NaN,
                        defect.message())));
        Inventory inventory = Inventory.of(sums.flows);
        return new Characterisation(
                inventory.characterise(),
                inventory,
                List.of(),
                List.copyOf(sums.gaps),
                List.copyOf(sums.open),
                sums.hasFlows);
    }

    /** Those of a process's elementary flows that have a distribution and count in some category. */
    List<UncertainExchange> uncertainFlowsOf(ProcessDataset process) {
        var found = new ArrayList<UncertainExchange>();
        for (DatasetExchange exchange : process.exchanges()) {
            FlowMatch match = UncertainExchange.hasSpread(exchange) ? mapper.of(exchange.flow()) : null;
            Flow flow = match == null || match.basis() == FlowMatch.Basis.NO_FACTOR ? null : match.flow();
            if (match != null && flow != null && flow.hasFactors()) {
                found.add(new UncertainExchange(
                        exchange,
                        flow.sign(exchange.input())
                                * exchange.amount()
                                * exchange.allocated()
                                * process.perUnit()
                                * match.factor(),
                        method.locate(flow, match.location()),
                        null));
            }
        }
        return found;
    }

    /** Published results are used where the inventory is absent or not terminated, or has flows that the built-in factors do not know. */
    private boolean prefersResults(ProcessDataset process) {
        if (process.results().isEmpty()) {
            return false;
        }
        boolean terminated = process.type() != ProcessDataset.Type.PARTLY_TERMINATED
                && process.exchanges().stream()
                        .noneMatch(
                                exchange -> exchange.input() && exchange.flow().type() == FlowType.PRODUCT);
        // A provider's own EF results are surer than our mapping of a foreign list.
        boolean hasEfResults = results(process, 1).stream().anyMatch(Double::isFinite);
        boolean hasInventory = process.exchanges().stream()
                .anyMatch(exchange -> method.flow(exchange.flow().id()).isPresent()
                        || !hasEfResults && mapper.of(exchange.flow()).flow() != null);
        return !terminated
                || !hasInventory
                || hasEfResults
                        && method.edition().builtIn()
                        && process.exchanges().stream().anyMatch(this::needsPackage);
    }

    private boolean needsPackage(DatasetExchange exchange) {
        return method.flow(exchange.flow().id())
                .map(flow -> flow.needsPackageAt(exchange.flow().location()))
                .orElse(FlowMapper.mayBeElementary(exchange.flow()));
    }

    private Impacts results(ProcessDataset process, double perUnit) {
        var scores = new EnumMap<Indicator, Double>(Indicator.class);
        for (ProcessDataset.Result result : process.results()) {
            // By UUID alone: a result of the same name may be for another method or release.
            Indicator indicator = Indicator.ALL.stream()
                    .filter(known -> known.column().equals(result.method()))
                    .findFirst()
                    .orElse(method.edition().indicators().get(result.method()));
            if (indicator != null) {
                scores.put(indicator, result.amount() * perUnit);
            }
        }
        return Impacts.of(indicator -> scores.getOrDefault(indicator, Double.NaN));
    }

    /** Sorts one process's exchanges into flows, gaps and what is left to link. */
    private final class Sums {
        private final boolean unitProcess;
        private final Map<LocatedFlow, Double> flows = new LinkedHashMap<>();
        private final List<Gap> gaps = new ArrayList<>();
        private final List<Characterisation.Open> open = new ArrayList<>();
        private final Set<String> placesOfIntake = new HashSet<>();
        private final Map<String, Gap> releases = new TreeMap<>();
        private boolean hasFlows;

        Sums(boolean unitProcess) {
            this.unitProcess = unitProcess;
        }

        void add(DatasetExchange exchange, double amount) {
            if (amount == 0) {
                return;
            }
            FlowMatch match = mapper.of(exchange.flow());
            Flow flow = match.flow();
            hasFlows |= match.isResolved()
                    || exchange.flow().type() == FlowType.ELEMENTARY
                            && !exchange.flow().compartment().isEmpty();
            if (match.basis() == FlowMatch.Basis.NO_FACTOR) {
                return;
            }
            if (Double.isNaN(amount)) {
                gaps.add(new Gap(Gap.Kind.MISSING_AMOUNT, exchange.flow(), amount));
            } else if (flow != null) {
                emit(flow, match, exchange, amount);
            } else if (match.basis() == FlowMatch.Basis.UNMAPPED) {
                open.add(new Characterisation.Open(exchange, amount));
            } else {
                gaps.add(new Gap(
                        match.basis() == FlowMatch.Basis.UNIT_UNKNOWN ? Gap.Kind.FLOW_UNIT : Gap.Kind.FAULTY_MAPPING,
                        exchange.flow(),
                        amount,
                        match.reason()));
            }
        }

        private void emit(Flow flow, FlowMatch match, DatasetExchange exchange, double amount) {
            int sign = flow.sign(exchange.input());
            LocatedFlow located = method.locate(flow, match.location());
            flows.merge(located, sign * amount * match.factor(), Double::sum);
            if (flow.needsPackageAt(match.location())) {
                gaps.add(new Gap(Gap.Kind.REGIONAL_FACTOR, exchange.flow(), amount));
            }
            if (match.caveat() != FlowMatch.Caveat.NONE) {
                gaps.add(new Gap(
                        match.caveat() == FlowMatch.Caveat.ASSUMED_FOSSIL
                                ? Gap.Kind.ASSUMED_FOSSIL
                                : Gap.Kind.COMPARTMENT_FACTOR,
                        exchange.flow(),
                        amount));
            }
            if (unitProcess && sign < 0 && amount * match.factor() > 0 && flow.hasFactors()) {
                gaps.add(new Gap(Gap.Kind.AGAINST_DIRECTION, exchange.flow(), amount));
            }
            if (unitProcess && Math.abs(located.scores().get(Indicator.WATER_USE)) > 0) {
                if (exchange.input()) {
                    placesOfIntake.add(located.location());
                } else {
                    releases.putIfAbsent(located.location(), new Gap(Gap.Kind.WATER_PLACES, exchange.flow(), amount));
                }
            }
        }

        /** Water use is a small difference of large amounts, which a different factor on each side ruins. */
        void checkWater() {
            if (!placesOfIntake.isEmpty()) {
                releases.keySet().removeAll(placesOfIntake);
                gaps.addAll(releases.values());
            }
        }
    }
}
