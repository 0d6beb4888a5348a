package footprint.inventory.background;

import footprint.basics.method.Flow;
import footprint.basics.method.Indicator;
import footprint.basics.method.Inventory;
import footprint.basics.method.LocatedFlow;
import footprint.basics.method.Method;
import footprint.basics.method.Scores;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import footprint.basics.process.ProcessDataset.DatasetExchange;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.input.table.Fields;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Characterises ILCD processes and links them to each other. */
public final class BackgroundLinker {
    private final Background background;
    private final Method method;
    private final Mappings mappings;
    private final Function<String, Optional<Node>> namedProvider;
    private final Map<Service, List<Node>> providers = new HashMap<>();
    private final Map<Node, Double> unitlessAmounts = new HashMap<>();

    /** Making a flow, or treating it. */
    private record Service(String flow, boolean treats) {}

    /** The function gives the provider that the user has named for a flow's UUID. */
    public BackgroundLinker(
            Background background, Method method, Mappings mappings, Function<String, Optional<Node>> namedProvider) {
        this.background = background;
        this.method = method;
        this.mappings = mappings;
        this.namedProvider = namedProvider;
    }

    public void link(List<ProcessDataset> all) {
        var seen = new HashSet<String>();
        List<ProcessDataset> processes =
                all.stream().filter(process -> seen.add(process.uuid())).toList();
        for (ProcessDataset process : processes) {
            DatasetExchange reference = process.reference();
            if (reference != null) {
                if (Units.parse(reference.unit()).isEmpty() && Math.abs(reference.amount()) > 0) {
                    unitlessAmounts.put(nodeOf(process), Math.abs(reference.amount()));
                }
                providers
                        .computeIfAbsent(
                                new Service(reference.flow(), reference.netOutput() < 0), service -> new ArrayList<>(1))
                        .add(nodeOf(process));
            }
        }
        processes.forEach(process -> new Reading(process).link());
    }

    private Node nodeOf(ProcessDataset process) {
        return background.withId(process.uuid()).orElseThrow().node();
    }

    private final class Reading {
        private final ProcessDataset process;
        private final Node node;
        private final double perUnit;
        private final double[] scores = new double[Indicator.COUNT];
        private final Map<LocatedFlow, Double> flows = new LinkedHashMap<>();
        private final Map<Gap, Set<String>> gaps = new EnumMap<>(Gap.class);

        Reading(ProcessDataset process) {
            this.process = process;
            node = nodeOf(process);
            DatasetExchange reference = process.reference();
            perUnit =
                    reference == null || Units.parse(reference.unit()).isEmpty() || !(Math.abs(reference.amount()) > 0)
                            ? 1
                            : 1 / Math.abs(reference.amount());
        }

        void link() {
            boolean terminated = !process.type().startsWith("Partly")
                    && process.exchanges().stream()
                            .noneMatch(e -> e.input() && e.type().equals("Product flow"));
            boolean hasInventory = process.exchanges().stream()
                    .anyMatch(e -> method.flow(e.flow()).isPresent());
            // Published results also beat the built-in factors, which know too few of an inventory's flows.
            boolean needsPackage = method.edition().builtIn()
                    && process.exchanges().stream()
                            .anyMatch(e -> method.flow(e.flow())
                                    .map(flow -> flow.notBuiltIn().contains(e.location()))
                                    .orElse(e.type().isEmpty() || e.type().equals("Elementary flow")));
            if (!process.results().isEmpty() && (!terminated || !hasInventory || needsPackage)) {
                takeResults();
                return;
            }
            if (process.exchanges().isEmpty()) {
                background
                        .defects()
                        .fault(node, process.name(), "empty-dataset", "It has neither an inventory nor results.");
            }
            if (process.reference() != null
                    && method.flow(process.reference().flow()).isPresent()) {
                note(Gap.ELEMENTARY_REFERENCE, process.reference());
            }
            process.exchanges().forEach(this::take);
            flows.forEach((flow, amount) -> Scores.add(scores, amount, flow.scores()));
            node.score(scores, Inventory.of(flows));
            gaps.forEach((gap, flows) -> background
                    .defects()
                    .gap(
                            node,
                            process.name(),
                            Words.label(gap),
                            "%s: %s.%s".formatted(gap.meaning, Words.some(flows), advice(gap))));
        }

        private String advice(Gap gap) {
            return switch (gap) {
                case UNKNOWN_FLOW, REGIONAL_FACTOR -> method.edition().builtIn() ? " " + Method.DOWNLOAD : "";
                case UNLINKED_INPUT, SEVERAL_PROVIDERS, UNTREATED_WASTE ->
                    " Name the provider in the supply table, with the flow's UUID as the item.";
                default -> "";
            };
        }

        private void takeResults() {
            Arrays.fill(scores, Double.NaN);
            for (ProcessDataset.Result result : process.results()) {
                // By UUID alone: a result of the same name may be for another method or release.
                Indicator indicator = method.edition().indicators().get(result.method());
                if (indicator != null) {
                    scores[indicator.ordinal()] = result.amount() * perUnit;
                }
            }
            background.score(node, process.name(), scores);
        }

        private void take(DatasetExchange exchange) {
            double amount = exchange.amount() * exchange.allocated() * perUnit;
            Flow flow = method.flow(exchange.flow()).orElse(null);
            if (amount == 0) {
                return;
            }
            if (Double.isNaN(amount)) {
                note(Gap.MISSING_AMOUNT, exchange);
            } else if (flow != null) {
                emit(flow, exchange, amount);
            } else if (mappings.isEmpty() || !takeMapped(exchange, amount)) {
                takeProduct(exchange, amount);
            }
        }

        private void emit(Flow flow, DatasetExchange exchange, double amount) {
            if (flow.notBuiltIn().contains(exchange.location())) {
                note(Gap.REGIONAL_FACTOR, exchange);
            }
            flows.merge(method.locate(flow, exchange.location()), flow.sign(exchange.input()) * amount, Double::sum);
        }

        /** Returns whether it has a mapping, by its UUID. One whose unit is not known needs a factor, be it 1. */
        private boolean takeMapped(DatasetExchange exchange, double amount) {
            Unit unit = Units.parse(exchange.unit()).orElse(Unit.UNKNOWN);
            try {
                Mapping mapping = mappings.of(Mapping.Kind.FLOW, exchange.flow(), "", unit, process.source())
                        .orElse(null);
                if (mapping == null) {
                    return false;
                }
                List<Flow> found = method.match(mapping.to(), mapping.toCompartment());
                OptionalDouble factor = found.size() != 1
                        ? OptionalDouble.empty()
                        : mapping.factor() == null
                                ? unit.equals(Unit.UNKNOWN)
                                        ? OptionalDouble.empty()
                                        : new Measure(Units.of(found.get(0).unit()), null).per(unit)
                                : (unit.equals(Unit.UNKNOWN) || mapping.unit().equals(Unit.UNKNOWN)
                                                ? OptionalDouble.of(1)
                                                : new Measure(mapping.unit(), null).per(unit))
                                        .stream()
                                                .map(size -> size * Fields.given(mapping.factor()))
                                                .findFirst();
                factor.ifPresentOrElse(
                        times -> emit(found.get(0), exchange, amount * times),
                        () -> note(Gap.FAULTY_MAPPING, exchange));
            } catch (Refusal refusal) {
                note(Gap.FAULTY_MAPPING, exchange);
            }
            return true;
        }

        private void takeProduct(DatasetExchange exchange, double amount) {
            boolean leaves = exchange.netOutput() > 0;
            List<Node> found = namedProvider
                    .apply(exchange.flow())
                    .filter(named -> exchange.input() || !exchange.type().equals("Product flow"))
                    .map(List::of)
                    .orElseGet(() -> providers.getOrDefault(new Service(exchange.flow(), leaves), List.of()));
            if (exchange.type().equals("Elementary flow") || exchange.type().isEmpty() && found.isEmpty()) {
                note(Gap.UNKNOWN_FLOW, exchange);
            } else if (!exchange.input() && exchange.type().equals("Product flow")) {
                return;
            } else if (found.size() == 1) {
                draw(found.get(0), exchange, namedCredit(exchange) ? amount : Math.abs(amount));
            } else if (!found.isEmpty()) {
                note(Gap.SEVERAL_PROVIDERS, exchange);
            } else if (exchange.input()) {
                takeUnlinkedInput(exchange, amount);
            } else if (!process.type().equals("LCI result")) {
                note(Gap.UNTREATED_WASTE, exchange);
            }
        }

        private boolean namedCredit(DatasetExchange exchange) {
            return exchange.input()
                    && exchange.type().equals("Product flow")
                    && !providers.containsKey(new Service(exchange.flow(), true));
        }

        /** A negative input that nobody treats is a credit for what its maker need not make. */
        private void takeUnlinkedInput(DatasetExchange exchange, double amount) {
            List<Node> makers = providers.getOrDefault(new Service(exchange.flow(), false), List.of());
            if (makers.size() == 1) {
                draw(makers.get(0), exchange, amount);
            } else {
                note(Gap.UNLINKED_INPUT, exchange);
            }
        }

        private void draw(Node provider, DatasetExchange exchange, double amount) {
            Optional<Unit> unit = Units.parse(exchange.unit());
            if (unit.isEmpty() && provider.measure().unit().equals(Unit.UNKNOWN)) {
                note(Gap.UNKNOWN_FLOW, exchange);
                return;
            }
            // A flow with no unit is counted as its provider counts it, whose whole inventory is one declared unit.
            OptionalDouble factor = unit.isPresent()
                    ? provider.measure().per(unit.get())
                    : OptionalDouble.of(1 / unitlessAmounts.getOrDefault(provider, 1.0));
            if (factor.isEmpty()) {
                note(Gap.PROVIDER_UNIT, exchange);
            } else {
                node.add(new Exchange(provider, amount * factor.getAsDouble(), StageRouting.SUPPLIED, null));
            }
        }

        private void note(Gap gap, DatasetExchange exchange) {
            if (gap == Gap.UNKNOWN_FLOW || gap == Gap.FAULTY_MAPPING) {
                mappings.note(new Mappings.Unmatched(
                        Mapping.Kind.FLOW,
                        exchange.flow(),
                        "",
                        Units.parse(exchange.unit()).map(Unit::symbol).orElse(""),
                        exchange.name(),
                        process.source(),
                        node::isUsed));
            }
            gaps.computeIfAbsent(gap, kind -> new TreeSet<>())
                    .add("%s (%s)".formatted(exchange.name(), exchange.flow()));
        }
    }

    private enum Gap {
        UNKNOWN_FLOW("These flows are not in the EF list and were left out"),
        FAULTY_MAPPING(
                "The mappings of these flows need one EF flow with its compartment, and a factor where the units are unknown or differ"),
        MISSING_AMOUNT("These exchanges have no amount"),
        UNLINKED_INPUT("No process makes these inputs"),
        SEVERAL_PROVIDERS("Several processes provide these flows"),
        UNTREATED_WASTE("No process treats these outputs"),
        PROVIDER_UNIT("The units of these flows do not convert to their provider's"),
        REGIONAL_FACTOR("The regional factors of these flows are not built in"),
        ELEMENTARY_REFERENCE("Its reference is an elementary flow, which was not characterised");

        private final String meaning;

        Gap(String meaning) {
            this.meaning = meaning;
        }
    }
}
