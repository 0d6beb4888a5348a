package footprint.inventory.index;

import static java.util.Objects.requireNonNull;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.value.Overlay;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.Output;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.input.rows.PopulationSite;
import footprint.input.rows.ScenarioRow;
import footprint.inventory.background.DatasetNodes;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up what a row names, by id or name: an item, a material or a dataset. */
public final class Catalogue {
    /** Each suggestion searches all names, so only this many unknown names get one. */
    static final int MOST_HINTS = 500;

    private final LinkContext context;
    private final DatasetNodes datasets;
    private final Mappings mappings;
    private final Map<String, Node> ownItems = new HashMap<>();
    private final Map<String, Node> items;
    private final Map<String, Node> materials;
    private final Map<String, List<Node>> productNames;
    /** That of the shared system, if this one is for leaf products. */
    private final @Nullable Catalogue shared;

    private final Set<String> askedFor = new HashSet<>();
    private final Map<String, List<Node>> matches = new HashMap<>();
    /** For leaf products: the texts that find one shared node by its own id or name, and the places of those that have been found. */
    private final Map<String, Node> sharedByName = new HashMap<>();

    private final BitSet placesFound = new BitSet();
    private final Map<String, String> hints = new HashMap<>();
    private final Map<String, Node> acceptedGaps = new HashMap<>();

    private Catalogue(LinkContext context, DatasetNodes datasets) {
        this.context = context;
        this.datasets = datasets;
        mappings = new Mappings(context.input());
        items = ownItems;
        materials = new HashMap<>();
        productNames = new HashMap<>();
        shared = null;
    }

    private Catalogue(Catalogue shared, LinkContext context) {
        this.context = context;
        this.shared = shared;
        datasets = shared.datasets;
        mappings = shared.mappings;
        items = new Overlay<>(ownItems, shared.items);
        materials = shared.materials;
        productNames = shared.productNames;
        acceptedGaps.putAll(shared.acceptedGaps);
    }

    /** To be called once the system is built, and before any leaf product is linked. */
    public void prepareForLeaves() {
        matches.forEach((text, found) -> {
            if (found.size() == 1
                    && found.get(0).isShared()
                    && !context.faults().containsKey(Words.key(text))) {
                sharedByName.put(text, found.get(0));
            }
        });
    }

    /** The places of the shared nodes that were found without being {@link #askedFor} by name. */
    public BitSet placesFound() {
        return (BitSet) placesFound.clone();
    }

    /** One that finds all that this one does, and changes nothing in it. */
    public Catalogue forLeaves(LinkContext theirs) {
        return new Catalogue(this, theirs);
    }

    /** Adds a product under its id alone, which is enough for one that no row names. */
    public Node addProduct(String key, InputRow.Product product, Measure measure) {
        Node node = addItem(key, product.id(), product.idCell(), () -> measure);
        if (product.isIntermediate()) {
            context.system().endAtCustomer(node);
        }
        return node;
    }

    /**
     * Makes a node for each product, each output and each sampled item.
     *
     * @param sampled the row that gives each sampled item its unit
     */
    public static Catalogue open(
            LinkContext context,
            DatasetNodes datasets,
            Collection<ActivityRows> rowsByActivity,
            Map<String, PopulationSite> sampled) {
        var catalogue = new Catalogue(context, datasets);
        Map<String, List<Output>> current =
                byItem(rowsByActivity.stream().flatMap(activityRows -> activityRows.outputs().stream()));
        context.input()
                .products()
                .forEach((key, product) -> catalogue.addProduct(key, product, current.getOrDefault(key, List.of())));
        byItem(context.input().outputs().values().stream().flatMap(List::stream))
                .forEach((key, all) -> catalogue.addOutput(key, current.getOrDefault(key, all), sampled.get(key)));
        sampled.forEach(
                (key, row) -> catalogue.addItem(key, row.id(), row.idCell(), () -> new Measure(row.unit(), null)));
        return catalogue;
    }

    private void addProduct(String key, InputRow.Product product, List<Output> outputs) {
        Node node = addProduct(
                key,
                product,
                product.measure().massKg() != null || outputs.isEmpty()
                        ? product.measure()
                        : weighed(product.measure().unit(), outputs));
        if (!product.name().isEmpty()) {
            productNames
                    .computeIfAbsent(Words.key(product.name()), name -> new ArrayList<>(1))
                    .add(node);
        }
    }

    /**
     * Adds an output's item. A unit with a stated mass is preferred, since rows both in that unit and in kg can be
     * converted to it.
     */
    private void addOutput(String key, List<Output> rows, @Nullable PopulationSite sampled) {
        rows.stream()
                .filter(row ->
                        sampled == null || row.measure().per(sampled.unit()).isPresent())
                .min(Comparator.comparing((Output row) -> row.measure().massKg() == null
                                || row.measure().unit().dimension() == Dimension.MASS)
                        .thenComparing(row -> row.measure().unit().symbol())
                        .thenComparing(InputRow.BY_PLACE))
                .ifPresent(lead -> addItem(
                        key,
                        lead.item(),
                        lead.cell("item"),
                        () -> weighed(lead.measure().unit(), rows)));
    }

    /** Returns the item with this key, which is made only if there is none yet. */
    public Node addItem(String key, String id, Cell source, Supplier<Measure> measure) {
        return ownItems.computeIfAbsent(
                key, absent -> context.system().node(Node.Kind.ITEM, id, source, measure.get()));
    }

    /** Returns the material of this row, which is counted in kg and made only if there is none yet. */
    public Node addMaterial(InputRow row) {
        return materials.computeIfAbsent(
                Words.key(row.id()),
                absent -> context.system().node(Node.Kind.MATERIAL, row.id(), row.idCell(), Measure.KILOGRAM));
    }

    /** The items by their keys. */
    public Map<String, Node> items() {
        return Collections.unmodifiableMap(items);
    }

    /** The item with this key, which must exist. */
    public Node item(String key) {
        return requireNonNull(items.get(key), key);
    }

    public List<Node> itemsAndMaterials() {
        return Stream.concat(items.values().stream(), materials.values().stream())
                .toList();
    }

    public Optional<Node> material(String key) {
        return Optional.ofNullable(materials.get(key));
    }

    public DatasetNodes datasets() {
        return datasets;
    }

    Mappings mappings() {
        return mappings;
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

    /** The item or dataset that a text stands for. A mapping with a factor serves only inputs, whose rows have a unit. */
    public Node find(String text, Cell cell) throws Refusal {
        return find(text, cell, Unit.UNKNOWN);
    }

    /** The same, where the unit that it is needed in is known. Only suggestions depend on that. */
    public Node find(String text, Cell cell, Unit needed) throws Refusal {
        Optional<Mapping> mapping =
                mappings.of(Mapping.Kind.ITEM, text, "", Unit.UNKNOWN, cell).filter(row -> row.factor() == null);
        if (mapping.isPresent()) {
            return named(mapping.get().to(), mapping.get(), "to");
        }
        try {
            return onlyOrGap(text, cell, needed);
        } catch (Refusal refusal) {
            context.unmatched().add(new UnmatchedName(Mapping.Kind.ITEM, text, "", needed.symbol(), text, cell));
            throw refusal;
        }
    }

    /** So many units of a node stand for one unit of what a row names. */
    public record Taken(Node node, double units) {}

    /** What a row takes where it names this node. That is the node itself, unless a scenario scales or replaces it. */
    public List<Taken> takenFor(Node named, InputRow row) throws Refusal {
        return takenFor(named, row, false);
    }

    /** The same, for a row whose own cells a scenario may have scaled already. */
    public List<Taken> takenFor(Node named, InputRow row, boolean isScaled) throws Refusal {
        Substitutions.Effect effect = context.substitutions().on(named, row.id(), isScaled);
        var taken = new ArrayList<>(List.of(new Taken(named, effect.kept())));
        for (var part : effect.replacements().entrySet()) {
            ScenarioRow by = part.getKey().row();
            Node replacement = find(by.value(), by.cell("value"));
            taken.add(new Taken(replacement, part.getValue() * Substitutions.conversion(by, named, replacement)));
        }
        return taken;
    }

    /** What a name in a row of inputs stands for without a mapping. */
    Node named(String name, ExchangeRow row) throws Refusal {
        Node known = shared == null ? null : shared.sharedByName.get(name);
        if (known != null) {
            placesFound.set(known.place());
            return known;
        }
        List<Node> found = matches.get(name);
        return found != null && found.size() == 1
                ? found.get(0)
                : onlyOrGap(
                        name, NameResolver.cellOf(name, row), row.attributes().unit());
    }

    /** Whether a name fits anything, has a mapping, or is accepted as a gap. */
    boolean knows(String name) {
        return !matches.computeIfAbsent(name, this::match).isEmpty()
                || !mappings.plainly(name).equals(name)
                || mappings.accepting(List.of(name), List.of()).isPresent();
    }

    /** The one item, material or dataset with this id, or else with this name. */
    Node named(String text, InputRow row, String column) throws Refusal {
        List<Node> found = matches.get(text);
        return found != null && found.size() == 1 ? found.get(0) : only(text, row.cell(column));
    }

    /** The user may have accepted a name that finds nothing as a gap. */
    private Node onlyOrGap(String text, Cell cell, Unit needed) throws Refusal {
        Mapping acceptance = matches.computeIfAbsent(text, this::match).isEmpty()
                ? mappings.accepting(List.of(text), List.of())
                        .filter(row -> row.kind() != Mapping.Kind.FLOW)
                        .orElse(null)
                : null;
        if (acceptance == null || needed.equals(Unit.UNKNOWN) && !acceptedGaps.containsKey(Words.key(text))) {
            return only(text, cell);
        }
        return acceptedGaps.computeIfAbsent(Words.key(text), key -> gap(acceptance, needed));
    }

    /** It has no burden of its own, but a unit, so that its transport still counts. */
    private Node gap(Mapping acceptance, Unit unit) {
        Node node =
                context.system().node(Node.Kind.ITEM, acceptance.id(), acceptance.idCell(), new Measure(unit, null));
        context.system()
                .flag(
                        node,
                        DataFlags.of(new Finding(
                                PefRequirement.SECONDARY_DATA,
                                Topic.of("item " + node.id()),
                                Finding.Verdict.NOT_CHECKED,
                                "Accepted gap: %s was left out. Reason: %s"
                                        .formatted(node.id(), acceptance.reason()))));
        return node;
    }

    private Node only(String text, Cell cell) throws Refusal {
        List<Node> found = matches.computeIfAbsent(text, this::match);
        if (found.size() == 1) {
            return found.get(0);
        }
        if (found.isEmpty()) {
            String hint = hints.size() < MOST_HINTS
                    ? hints.computeIfAbsent(text, this::hintUnlessForLeaves)
                    : hints.getOrDefault(text, "");
            throw new Refusal(
                    "unknown-item",
                    cell,
                    text,
                    "No item, material or dataset has this id or name.%s A run suggests some in mappings-to-confirm.csv, and 'footprint find' searches the datasets."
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

    /** The one thing that a name stands for, if there is one. Nothing is reported. */
    public Optional<Node> lookUp(String text) {
        List<Node> found = matches.computeIfAbsent(mappings.plainly(text), this::match);
        return Optional.ofNullable(found.size() == 1 ? found.get(0) : acceptedGaps.get(Words.key(text)));
    }

    public String idOf(String text) {
        return lookUp(text).map(Node::id).orElse("");
    }

    private List<Node> match(String text) {
        String key = Words.key(text);
        askedFor.add(key);
        List<Node> known = shared == null ? null : shared.matches.get(text);
        if (known != null) {
            return known;
        }
        List<Node> byId = Stream.of(
                        Stream.ofNullable(items.get(key)),
                        Stream.ofNullable(materials.get(key)),
                        datasets.withId(key).stream())
                .flatMap(Function.identity())
                .toList();
        Cell lost = context.faults().get(key);
        if (byId.isEmpty() && lost != null) {
            // The row that defined it was refused, which has been reported.
            Node placeholder = context.system().node(Node.Kind.ITEM, text, lost, new Measure(Unit.UNKNOWN, null));
            context.system().flag(placeholder, DataFlags.errorAt(lost));
            return List.of(placeholder);
        }
        return !byId.isEmpty()
                ? byId
                : Stream.concat(productNames.getOrDefault(key, List.of()).stream(), datasets.withName(key))
                        .toList();
    }

    /** The problems of a leaf product are worded when it is linked with the shared system. */
    private String hintUnlessForLeaves(String text) {
        return shared != null ? "" : hint(text);
    }

    /** A sentence that suggests what a name that finds nothing may mean, or "". */
    public String hint(String text) {

        // Among thousands of datasets, one whose name merely holds the text is mostly another thing.
        List<String> ofDatasets = datasets.background().all().stream()
                .flatMap(dataset -> Stream.concat(Stream.of(dataset.id()), dataset.names().stream()))
                .toList();
        return Spelling.hint(
                text,
                Stream.concat(itemsAndMaterials().stream().map(Node::id), Spelling.probably(text, ofDatasets).stream())
                        .toList());
    }

    /** The item with this key, for a background process that names it as a flow. */
    Optional<Node> itemFor(String flow) {
        askedFor.add(flow);
        return Optional.ofNullable(items.get(flow));
    }

    public boolean wasAskedFor(String key) {
        return askedFor.contains(key);
    }

    /** The keys of all ids and names that were looked up, found or not. */
    public Set<String> askedFor() {
        return Collections.unmodifiableSet(askedFor);
    }
    /** Passes on each item, material and dataset with each key that may find it. */
    public void forEachName(BiConsumer<String, Node> action) {
        items.forEach(action);
        materials.forEach(action);
        productNames.forEach((name, nodes) -> nodes.forEach(node -> action.accept(name, node)));
        datasets.byNode()
                .forEach((node, dataset) -> Stream.concat(Stream.of(dataset.id()), dataset.names().stream())
                        .forEach(name -> action.accept(Words.key(name), node)));
    }
}
