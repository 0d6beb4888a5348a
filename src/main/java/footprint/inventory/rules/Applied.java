package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.input.rows.Entry;
import footprint.inventory.activity.Holder;
import footprint.inventory.activity.Plant;
import footprint.inventory.system.Node;
import footprint.standards.api.Input;
import footprint.standards.api.Options;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Statement;
import footprint.standards.api.Subject;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Answers a statement's questions about its activity. */
record Applied(Modeller.Scope scope, Rules rules, Holder holder, Statement row) implements Subject {
    Applied(Modeller.Scope scope, Statement row) {
        this(scope, scope.rules(), scope.holder(), row);
    }

    @Override
    public Options options() {
        return rules.options;
    }

    @Override
    public String location() {
        return holder.location;
    }

    @Override
    public int years() {
        return holder.book.allYears().size();
    }

    @Override
    public int latestYear() {
        return holder.book.allYears().stream().max(Integer::compare).orElse(0);
    }

    @Override
    public boolean hasNeighbourWith(Class<? extends Statement> kind) {
        return rules.chain
                .neighbours(holder.book)
                .flatMap(book -> book.statements().stream())
                .anyMatch(kind::isInstance);
    }

    @Override
    public boolean isProduct() {
        return rules.linking.ledger().products.containsKey(holder.book.key());
    }

    @Override
    public Entry.Product product() throws Refusal {
        Entry.Product product = rules.linking.ledger().products.get(holder.book.key());
        if (product == null) {
            throw new Refusal(
                    "not-a-product",
                    row.idCell(),
                    row.id(),
                    row.header().table().columns().get(0).equals("product")
                            ? "This is no product or group. Add it to the products table."
                            : "This is no product, so the row must give the mass or volume itself, or name an item.");
        }
        return product;
    }

    @Override
    public double netKilograms() throws Refusal {
        if (holder.kilograms != null) {
            return holder.kilograms;
        }
        Entry.Product product = product();
        return requireNonNull(rules.linking.catalogue().items.get(holder.book.key()))
                .measure()
                .kilograms()
                .orElseThrow(() -> new Refusal(
                        "missing-value",
                        product.cell("mass_kg"),
                        product.id(),
                        "The row at %s needs the mass of one unit of this product. Give it in the column mass_kg."
                                .formatted(row.idCell())));
    }

    @Override
    public double packagingKilograms() throws Refusal {
        Entry.Product product = product();
        Double stated = product.details().packagingKg();
        if (stated != null) {
            return stated;
        }
        double sum = rules.chain
                        .neighbours(holder.book)
                        .flatMap(book -> book.burdens().stream())
                        .anyMatch(theirs -> theirs.terms().fate() == Entry.Fate.PACKAGING)
                ? Double.NaN
                : 0;
        for (Input input : holder.inputs.keySet()) {
            Entry.Fate fate = input.row().terms().fate();
            // Resold goods keep packaging of their own.
            sum += fate == Entry.Fate.PACKAGING || holder.uses.containsKey(input)
                    ? perUnit(input)
                    : fate == Entry.Fate.RESOLD ? Double.NaN : 0;
        }
        if (Double.isNaN(sum)) {
            throw new Refusal(
                    "missing-value",
                    product.cell("packaging_kg"),
                    product.id(),
                    "The row at %s needs the mass of this product's packaging, which its inputs do not give. Write it in the column packaging_kg."
                            .formatted(row.idCell()));
        }
        if (sum == 0) {
            new Modeller(scope, row).assume("packaging, as no input has that fate", 0, "kg");
        }
        return sum;
    }

    @Override
    public double perUnit(Input input) {
        Holder.Placed placed = requireNonNull(holder.inputs.get(input)).orElse(null);
        if (placed == null) {
            return Double.NaN;
        }
        if (input.row().amount() == 0) {
            return 0;
        }
        OptionalDouble perTarget = placed.line().target().measure().kilograms();
        return placed.node() == holder.perUnit && perTarget.isPresent()
                ? placed.line().amount() * perTarget.getAsDouble()
                : Double.NaN;
    }

    @Override
    public <T> List<T> rows(Class<T> kind) {
        return holder.statements.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(holder.inputs.keySet());
    }

    @Override
    public List<Input> inputsOf(String item) throws Refusal {
        String id = idOf(item).isEmpty()
                ? rules.linking.catalogue().find(item, row.cell("item")).id()
                : idOf(item);
        List<Input> found = inputs().stream()
                .filter(input -> input.item().equals(id) && row.concerns(input))
                .toList();
        if (found.isEmpty() && Words.key(row.id()).equals(holder.book.key()) && holder.caveat.error() == null) {
            throw new Refusal(
                    "not-an-input",
                    row.cell("item"),
                    item,
                    "'%s' has no row for this in the inputs table, with the same year, for and period."
                            .formatted(row.id()));
        }
        return found;
    }

    @Override
    public String idOf(String name) {
        return holder.inputs.entrySet().stream()
                .filter(input -> input.getValue().isEmpty())
                .map(input -> input.getKey().item())
                .filter(id -> Words.key(id).equals(Words.key(name)))
                .findFirst()
                .orElseGet(() -> rules.linking.catalogue().idOf(name));
    }

    @Override
    public <T> List<T> rowsOf(String product, Class<T> kind) {
        return Stream.ofNullable(rules.chain.books().get(Words.key(idOf(product))))
                .flatMap(book -> book.statements().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Override
    public double made(Measure measure) throws Refusal {
        Plant plant = holder.plant;
        double sum = 0;
        for (Plant.Made output : plant == null ? List.<Plant.Made>of() : plant.products()) {
            sum += output.amount * inMeasure(measure, output.node);
        }
        return plant == null ? inMeasure(measure, requireNonNull(holder.perUnit)) : sum;
    }

    private double inMeasure(Measure measure, Node node) throws Refusal {
        return measure.per(node.measure())
                .orElseThrow(() -> new Refusal(
                        "unit-mismatch",
                        row.idCell(),
                        row.id(),
                        "This row needs what is made in %s, but that is counted in %s. Give it a mass_kg."
                                .formatted(measure.unit(), node.measure().unit())));
    }

    @Override
    public RuleSet ownRules() {
        return rules.variants.ofId(holder.book.key());
    }

    @Override
    public boolean isMaterial(Input input) {
        return names(input, Node.Kind.MATERIAL);
    }

    @Override
    public boolean isDataset(Input input) {
        return names(input, Node.Kind.DATASET);
    }

    private boolean names(Input input, Node.Kind kind) {
        return requireNonNull(holder.inputs.get(input))
                .filter(placed -> placed.line().target().kind() == kind)
                .isPresent();
    }

    @Override
    public <T extends Statement> List<T> rowsAlike(Class<T> kind) {
        return rows(kind).stream().filter(other -> other.concerns(row.terms())).toList();
    }

    @Override
    public List<Entry.Output> outputsOf(String item) {
        String key = Words.key(idOf(item));
        return rules.chain.makersOf(key).stream()
                .flatMap(plant -> plant.output(key).rows.stream())
                .toList();
    }

    @Override
    public List<String> outputNames() {
        String key = holder.book.key();
        return Stream.concat(Stream.of(key), rules.chain.makersOf(key).stream().map(plant -> plant.book.key()))
                .flatMap(activity -> rules.linking.ledger().outputs.getOrDefault(activity, List.of()).stream())
                .map(Entry.Output::item)
                .distinct()
                .toList();
    }

    @Override
    public boolean isSpoilt() {
        return rules.linking.ledger().spoilt.containsKey(Words.key(row.id()))
                || rules.linking.ledger().spoilt.containsKey(holder.book.key());
    }

    @Override
    public double usesOf(Input input) {
        return holder.uses.getOrDefault(input, 1.0);
    }

    @Override
    public List<RuleSet> rulesOfProducts() {
        Set<Entry.Rules> followed = Stream.concat(
                        Stream.of(holder.book.key()),
                        holder.book.outputs().stream().map(output -> Words.key(output.item())))
                .map(rules.linking.ledger().products::get)
                .filter(Objects::nonNull)
                .map(Entry.Product::rules)
                .collect(Collectors.toSet());
        return rules.variants.inUse.stream()
                .filter(standard -> followed.contains(standard.rules()))
                .toList();
    }
}
