package footprint.inventory.index;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.Output;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.inventory.background.Background;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a row may name: the items, and the datasets behind them. */
public final class Catalogue {
    /** Looking for near names reads them all, so a flood of unknown ones gets no suggestions. */
    private static final int MOST_HINTS = 500;

    public final Map<String, Node> items = new HashMap<>();
    public final Map<String, Node> materials = new HashMap<>();
    public final Mappings mappings;
    private final Set<String> askedFor = new HashSet<>();
    private final InputData input;
    private final Background background;
    private final Map<String, List<Node>> matches = new HashMap<>();
    private final Map<String, String> hints = new HashMap<>();
    private final Map<String, List<Node>> productNames = new HashMap<>();

    public Catalogue(
            InputData input,
            Background background,
            Collection<ActivityRows> activityData,
            Map<String, InputRow.PopulationSite> sampled) {
        this.input = input;
        this.background = background;
        mappings = new Mappings(input);
        Map<String, List<Output>> current = byItem(activityData.stream().flatMap(data -> data.outputs().stream()));
        input.products.forEach((key, product) -> {
            var node = new Node(
                    Node.Kind.ITEM,
                    product.id(),
                    product.idCell(),
                    product.measure().massKg() != null
                            ? product.measure()
                            : weighed(product.measure().unit(), current.getOrDefault(key, List.of())));
            if (product.kind() == InputRow.Kind.INTERMEDIATE) {
                node.endAtCustomer();
            }
            items.put(key, node);
            if (!product.name().isEmpty()) {
                productNames
                        .computeIfAbsent(Words.key(product.name()), name -> new ArrayList<>(1))
                        .add(node);
            }
        });
        byItem(input.outputs.values().stream().flatMap(List::stream)).forEach((key, all) -> {
            List<Output> rows = current.getOrDefault(key, all);
            InputRow.PopulationSite listed = sampled.get(key);
            // A unit with a stated mass converts both ways, so it makes the best common one.
            rows.stream()
                    .filter(row ->
                            listed == null || row.measure().per(listed.unit()).isPresent())
                    .min(Comparator.comparing((Output row) -> row.measure().massKg() == null
                                    || row.measure().unit().dimension() == Dimension.MASS)
                            .thenComparing(row -> row.measure().unit().symbol())
                            .thenComparing(InputRow.BY_PLACE))
                    .ifPresent(lead -> items.computeIfAbsent(
                            key,
                            id -> new Node(
                                    Node.Kind.ITEM,
                                    lead.item(),
                                    lead.cell("item"),
                                    weighed(lead.measure().unit(), rows))));
        });
        sampled.forEach((key, row) -> items.computeIfAbsent(
                key, id -> new Node(Node.Kind.ITEM, row.id(), row.idCell(), new Measure(row.unit(), null))));
    }

    private static Map<String, List<Output>> byItem(Stream<Output> rows) {
        return rows.filter(row -> row.type() != InputRow.OutputType.WASTE)
                .collect(Collectors.groupingBy(row -> Words.key(row.item())));
    }

    /** The mean mass of a unit, over the outputs that state one. */
    private static Measure weighed(Unit unit, List<Output> rows) {
        double kilograms = 0;
        double units = 0;
        for (Output row : rows) {
            Double mass = row.measure().massKg();
            if (mass != null && row.measure().unit().dimension() == unit.dimension()) {
                kilograms += row.amount() * mass;
                units += row.amount() * row.measure().unit().size() / unit.size();
            }
        }
        return new Measure(unit, units > 0 ? kilograms / units : null);
    }

    public Optional<Node> dataset(String key) {
        return background.withId(key).map(Background.Dataset::node);
    }

    /** The item or dataset that a text stands for. A mapping with a factor serves only inputs, whose rows have a unit. */
    public Node find(String text, Cell cell) throws Refusal {
        Optional<Mapping> mapping =
                mappings.of(Mapping.Kind.ITEM, text, "", Unit.UNKNOWN, cell).filter(row -> row.factor() == null);
        if (mapping.isPresent()) {
            return named(mapping.get().to(), mapping.get(), "to");
        }
        try {
            return only(text, cell);
        } catch (Refusal refusal) {
            mappings.note(new Mappings.Unmatched(Mapping.Kind.ITEM, text, "", "", text, cell, () -> true));
            throw refusal;
        }
    }

    /** The one with this id, or else with this name. */
    Node named(String text, InputRow row, String column) throws Refusal {
        List<Node> found = matches.get(text);
        return found != null && found.size() == 1 ? found.get(0) : only(text, row.cell(column));
    }

    private Node only(String text, Cell cell) throws Refusal {
        List<Node> found = matches.computeIfAbsent(text, this::match);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            String hint =
                    hints.size() < MOST_HINTS ? hints.computeIfAbsent(text, this::hint) : hints.getOrDefault(text, "");
            throw new Refusal(
                    "unknown-item",
                    cell,
                    text,
                    "No item, material or dataset has this id or name.%s 'footprint find' searches the datasets."
                            .formatted(hint));
        }
        throw new Refusal(
                "ambiguous-item",
                cell,
                text,
                "This fits more than one: %s. Write an id that only one of them has."
                        .formatted(Words.some(found.stream()
                                .map(node -> node.id() + " in " + node.source())
                                .sorted()
                                .toList())));
    }

    public String idOf(String text) {
        List<Node> found = matches.computeIfAbsent(mappings.plainly(text), this::match);
        return found.size() == 1 ? found.get(0).id() : "";
    }

    private List<Node> match(String text) {
        String key = Words.key(text);
        askedFor.add(key);
        List<Node> byId = Stream.of(
                        Stream.ofNullable(items.get(key)), Stream.ofNullable(materials.get(key)), dataset(key).stream())
                .flatMap(Function.identity())
                .toList();
        Cell lost = input.spoilt.get(key);
        if (byId.isEmpty() && lost != null) {
            var standIn = new Node(Node.Kind.ITEM, text, lost, new Measure(Unit.UNKNOWN, null));
            standIn.flag(DataFlags.errorAt(lost));
            return List.of(standIn);
        }
        return !byId.isEmpty()
                ? byId
                : Stream.concat(
                                productNames.getOrDefault(key, List.of()).stream(),
                                background.withName(key).stream().map(Background.Dataset::node))
                        .toList();
    }

    private String hint(String text) {
        return Spelling.hint(text, names());
    }

    /** All that a row may name. */
    public List<String> names() {
        return Stream.concat(
                        Stream.concat(items.values().stream(), materials.values().stream())
                                .map(Node::id),
                        background.all().stream()
                                .flatMap(dataset ->
                                        Stream.concat(Stream.of(dataset.node().id()), dataset.names().stream())))
                .toList();
    }

    /** The item with this key, for an ILCD process that names it as a flow. */
    public Optional<Node> provider(String flow) {
        askedFor.add(flow);
        return Optional.ofNullable(items.get(flow));
    }

    public boolean wasAskedFor(String key) {
        return askedFor.contains(key);
    }
}
