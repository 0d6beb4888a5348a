package footprint.inventory.background;

import footprint.basics.method.Flow;
import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Turns a process dataset's elementary flows into impacts per unit: the sum of amount x characterisation factor. */
record Characteriser(Method method, Mappings mappings) {

    Characterisation of(ProcessDataset process) {
        DatasetExchange reference = process.reference();
        double perUnit = process.perUnit();
        if (prefersResults(process)) {
            return Characterisation.ofResults(results(process, perUnit), process.source(), process.id());
        }
        var sums = new Sums(process);
        if (reference != null && method.flow(reference.flow().id()).isPresent()) {
            sums.gaps.add(new Gap(Gap.Kind.ELEMENTARY_REFERENCE, reference));
        }
        process.exchanges().forEach(exchange -> sums.add(exchange, exchange.amount() * exchange.allocated() * perUnit));
        Inventory inventory = Inventory.of(sums.flows);
        List<Problem> defects = process.exchanges().isEmpty()
                ? List.of(Problem.error(
                        "empty-dataset", process.source(), process.id(), "It has neither an inventory nor results."))
                : List.of();
        return new Characterisation(
                inventory.characterise(), inventory, defects, List.copyOf(sums.gaps), List.copyOf(sums.open));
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
        boolean hasInventory = process.exchanges().stream()
                .anyMatch(exchange -> method.flow(exchange.flow().id()).isPresent());
        return !terminated
                || !hasInventory
                || method.edition().builtIn() && process.exchanges().stream().anyMatch(this::needsPackage);
    }

    private boolean needsPackage(DatasetExchange exchange) {
        return method.flow(exchange.flow().id())
                .map(flow -> flow.notBuiltIn().contains(exchange.flow().location()))
                .orElse(exchange.flow().type() == FlowType.UNKNOWN
                        || exchange.flow().type() == FlowType.ELEMENTARY);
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
        private final ProcessDataset process;
        private final Map<LocatedFlow, Double> flows = new LinkedHashMap<>();
        private final List<Gap> gaps = new ArrayList<>();
        private final List<Characterisation.Open> open = new ArrayList<>();

        Sums(ProcessDataset process) {
            this.process = process;
        }

        void add(DatasetExchange exchange, double amount) {
            if (amount == 0) {
                return;
            }
            Flow flow = method.flow(exchange.flow().id()).orElse(null);
            if (Double.isNaN(amount)) {
                gaps.add(new Gap(Gap.Kind.MISSING_AMOUNT, exchange));
            } else if (flow != null) {
                emit(flow, exchange, amount);
            } else if (mappings.isEmpty() || !addMapped(exchange, amount)) {
                open.add(new Characterisation.Open(exchange, amount));
            }
        }

        private void emit(Flow flow, DatasetExchange exchange, double amount) {
            if (flow.notBuiltIn().contains(exchange.flow().location())) {
                gaps.add(new Gap(Gap.Kind.REGIONAL_FACTOR, exchange));
            }
            flows.merge(
                    method.locate(flow, exchange.flow().location()), flow.sign(exchange.input()) * amount, Double::sum);
        }

        /** Returns whether the user has mapped its flow's id. */
        private boolean addMapped(DatasetExchange exchange, double amount) {
            Unit unit = Units.parse(exchange.flow().unit()).orElse(Unit.UNKNOWN);
            try {
                Mapping mapping = mappings.of(Mapping.Kind.FLOW, exchange.flow().id(), "", unit, process.source())
                        .orElse(null);
                if (mapping == null) {
                    return false;
                }
                List<Flow> found = method.match(mapping.to(), mapping.toCompartment());
                OptionalDouble factor =
                        found.size() == 1 ? factorOf(mapping, unit, found.get(0)) : OptionalDouble.empty();
                factor.ifPresentOrElse(
                        times -> emit(found.get(0), exchange, amount * times),
                        () -> gaps.add(new Gap(Gap.Kind.FAULTY_MAPPING, exchange)));
            } catch (Refusal refusal) {
                gaps.add(new Gap(Gap.Kind.FAULTY_MAPPING, exchange));
            }
            return true;
        }
    }

    /** A flow whose unit is not known needs a factor, be it 1. */
    private static OptionalDouble factorOf(Mapping mapping, Unit unit, Flow target) {
        Double stated = mapping.factor();
        if (stated == null) {
            return unit.equals(Unit.UNKNOWN)
                    ? OptionalDouble.empty()
                    : new Measure(Units.of(target.unit()), null).per(unit);
        }
        if (unit.equals(Unit.UNKNOWN) || mapping.unit().equals(Unit.UNKNOWN)) {
            return OptionalDouble.of(stated);
        }
        return new Measure(mapping.unit(), null)
                .per(unit).stream().map(size -> size * stated).findFirst();
    }
}
