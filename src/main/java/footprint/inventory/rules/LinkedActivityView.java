package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.StandardId;
import footprint.inventory.activity.Bought;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.system.Node;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Input;
import footprint.standards.api.Maker;
import footprint.standards.api.RuleRow;
import footprint.standards.api.RuleSettings;
import footprint.standards.api.Standard;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a rule read access to the activity that its row is applied to. */
record LinkedActivityView(RuleScope scope, RuleRunner rules, LinkedActivity activity, RuleRow row)
        implements ActivityView {
    LinkedActivityView(RuleScope scope, RuleRow row) {
        this(scope, scope.rules(), scope.activity(), row);
    }

    @Override
    public RuleSettings settings() {
        return rules.settings;
    }

    @Override
    public String location() {
        return activity.location;
    }

    @Override
    public int years() {
        return activity.activityRows.allYears().size();
    }

    @Override
    public int latestYear() {
        return activity.activityRows.allYears().stream().max(Integer::compare).orElse(0);
    }

    @Override
    public boolean hasNeighbourWith(Class<? extends RuleRow> kind) {
        return rules.suppliers
                .neighbours(activity.activityRows)
                .flatMap(activityRows -> activityRows.ruleRows().stream())
                .anyMatch(kind::isInstance);
    }

    @Override
    public boolean isProduct() {
        return rules.context.input().products().containsKey(activity.activityRows.key());
    }

    @Override
    public InputRow.Product product() throws Refusal {
        InputRow.Product product = rules.context.input().products().get(activity.activityRows.key());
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
        if (activity.kilograms != null) {
            return activity.kilograms;
        }
        InputRow.Product product = product();
        return rules.catalogue
                .item(activity.activityRows.key())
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
        InputRow.Product product = product();
        Double stated = product.details().packagingKg();
        if (stated != null) {
            return stated;
        }
        double sum = rules.suppliers
                        .neighbours(activity.activityRows)
                        .flatMap(activityRows -> activityRows.exchangeRows().stream())
                        .anyMatch(theirs -> theirs.attributes().fate() == InputRow.Fate.PACKAGING)
                ? Double.NaN
                : 0;
        for (Input input : activity.inputs.keySet()) {
            InputRow.Fate fate = input.row().attributes().fate();
            if (fate == InputRow.Fate.PACKAGING || activity.uses.containsKey(input)) {
                sum += perUnit(input);
            } else if (fate == InputRow.Fate.RESOLD) {
                // Resold goods come in packaging of their own, whose mass these rows do not give.
                sum = Double.NaN;
            }
        }
        sum += activity.uses.keySet().stream()
                .filter(part -> !activity.inputs.containsKey(part)
                        && part.row().attributes().fate() != InputRow.Fate.PACKAGING)
                .mapToDouble(this::perUnit)
                .sum();
        if (Double.isNaN(sum)) {
            throw new Refusal(
                    "missing-value",
                    product.cell("packaging_kg"),
                    product.id(),
                    "The row at %s needs the mass of this product's packaging, which its inputs do not give. Write it in the column packaging_kg."
                            .formatted(row.idCell()));
        }
        if (sum == 0) {
            new RuleParameters(scope, row, row.section()).assume("packaging, as no input has that fate", 0, "kg");
        }
        return sum;
    }

    @Override
    public double perUnit(Input input) {
        LinkedActivity.Placed placed = activity.placedOf(input).orElse(null);
        if (placed == null || input.amount() == 0) {
            return placed == null ? Double.NaN : 0;
        }
        if (placed.node() != activity.perUnit) {
            return Double.NaN;
        }
        if (input.kilograms().isPresent()) {
            return input.kilograms().getAsDouble() * activity.scaleOf(input);
        }
        Bought bought = activity.stated.stream()
                .filter(each -> each.input().equals(input))
                .findFirst()
                .orElse(activity.purchases.get(input));
        return bought == null ? Double.NaN : rules.purchases.bills().kilogramsOf(bought) * activity.scaleOf(input);
    }

    @Override
    public <T> List<T> rows(Class<T> kind) {
        return activity.ruleRows.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Override
    public List<Input> inputs() {
        return List.copyOf(activity.inputs.keySet());
    }

    @Override
    public List<Input> purchases() {
        return List.copyOf(activity.purchases.keySet());
    }

    @Override
    public List<Input> inputsOf(String item) throws Refusal {
        List<Input> direct = called(item, inputs());
        // What a row of the same table names outright is that row's, with all that is in it.
        Predicate<Input> isNamed = input -> direct.contains(input)
                || activity.ruleRows.stream()
                        .anyMatch(other ->
                                other.header().table().equals(row.header().table())
                                        && input.isCalled(idOf(other.item())));
        List<Bought> within = called(item, purchases()).stream()
                .map(part -> requireNonNull(activity.purchases.get(part)))
                .filter(part -> part.whole() != null && !isNamed.test(part.whole()))
                .toList();
        for (Bought component : activity.stated) {
            if (component.input().isPackaging()
                    && !isNamed.test(component.input())
                    && within.stream().noneMatch(part -> component.input().equals(part.whole()))
                    && rules.purchases.bills().holds(component, idOf(item))) {
                throw new Refusal(
                        "not-an-input",
                        row.cell("item"),
                        item,
                        "Some of this is inside '%s', which has its own transport for it. Name that component as the item, in a row of its own."
                                .formatted(component.input().item()));
            }
        }
        List<Input> found = Stream.concat(direct.stream(), within.stream().map(Bought::input))
                .toList();
        if (found.isEmpty()
                && !purchasesOf(item).isEmpty()
                && Words.key(row.id()).equals(activity.activityRows.key())) {
            throw new Refusal(
                    "defined-twice",
                    row.cell("item"),
                    item,
                    "All of this is inside an item that has a row of its own in this table. Keep one of the two rows.");
        }
        return found;
    }

    @Override
    public List<Input> purchasesOf(String item) throws Refusal {
        List<Input> found = called(item, purchases());
        if (found.isEmpty()
                && Words.key(row.id()).equals(activity.activityRows.key())
                && activity.flags.error() == null) {
            throw new Refusal(
                    "not-an-input",
                    row.cell("item"),
                    item,
                    "'%s' buys none of this, with the same year, for and period. If the activity that makes it does, or a component that has transport for it, give that one's id as the activity."
                            .formatted(row.id()));
        }
        return found;
    }

    private List<Input> called(String item, List<Input> all) throws Refusal {
        String id = idOf(item).isEmpty()
                ? rules.catalogue.find(item, row.cell("item")).id()
                : idOf(item);
        return all.stream()
                .filter(input -> input.isCalled(id) && row.concerns(input))
                .toList();
    }

    @Override
    public String idOf(String name) {
        String key = Words.key(name);
        for (Bought bought : activity.purchases.values()) {
            // A feedstock's own name, and a source that is an activity, are in no catalogue.
            for (String own : bought.target() == null
                    ? List.of(bought.input().item())
                    : bought.input().also()) {
                if (Words.key(own).equals(key)) {
                    return own;
                }
            }
        }
        return rules.catalogue.idOf(name);
    }

    @Override
    public <T> List<T> rowsOf(String product, Class<T> kind) {
        return Stream.ofNullable(rules.suppliers.rowsByActivity().get(Words.key(idOf(product))))
                .flatMap(activityRows -> activityRows.ruleRows().stream())
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    @Override
    public double made(Measure measure) throws Refusal {
        UnitProcess process = activity.process;
        double sum = 0;
        for (UnitProcess.Produced output : process == null ? List.<UnitProcess.Produced>of() : process.products()) {
            sum += output.amount * inMeasure(measure, output.node);
        }
        return process == null ? inMeasure(measure, requireNonNull(activity.perUnit)) : sum;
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
    public Standard ownStandard() {
        return rules.standards.ofId(activity.activityRows.key());
    }

    @Override
    public <T extends RuleRow> List<T> rowsAlike(Class<T> kind) {
        return rows(kind).stream()
                .filter(other -> other.concerns(row.attributes()))
                .toList();
    }

    @Override
    public List<InputRow.Output> outputsOf(String item) {
        String key = Words.key(idOf(item));
        return rules.suppliers.makersOf(key).stream()
                .flatMap(process -> process.output(key).rows.stream())
                .toList();
    }

    @Override
    public List<String> outputNames() {
        String key = activity.activityRows.key();
        return Stream.concat(
                        Stream.of(key),
                        rules.suppliers.makersOf(key).stream().map(process -> process.activityRows.key()))
                .flatMap(activity -> rules.context.input().outputs().getOrDefault(activity, List.of()).stream())
                .map(InputRow.Output::item)
                .distinct()
                .toList();
    }

    @Override
    public boolean isFaulty() {
        return rules.context.faults().containsKey(Words.key(row.id()))
                || rules.context.faults().containsKey(activity.activityRows.key());
    }

    @Override
    public double usesOf(Input input) {
        return activity.usesOf(input);
    }

    @Override
    public List<Standard> standardOfProducts() {
        Set<StandardId> followed = Stream.concat(
                        Stream.of(activity.activityRows.key()),
                        activity.activityRows.outputs().stream().map(output -> Words.key(output.item())))
                .map(rules.context.input().products()::get)
                .filter(Objects::nonNull)
                .map(InputRow.Product::standard)
                .collect(Collectors.toSet());
        return rules.standards.all().stream()
                .filter(standard -> followed.contains(standard.id()))
                .toList();
    }

    @Override
    public List<Maker> makersOf(String item) {
        return new Makers(rules.suppliers, rules.catalogue).of(item);
    }

    @Override
    public Map<ExchangeRow, Flow> statedEmissions() {
        return flowsOf(activity.activityRows.exchangeRows());
    }

    @Override
    public Map<ExchangeRow, Flow> statedEmissionsOf(Maker maker) {
        return flowsOf(maker.exchangeRows());
    }

    private Map<ExchangeRow, Flow> flowsOf(List<ExchangeRow> rows) {
        var flows = new LinkedHashMap<ExchangeRow, Flow>();
        rows.stream()
                .filter(stated -> stated.isEmission() && !stated.isRefused())
                .forEach(stated -> flowOf(stated).ifPresent(flow -> flows.put(stated, flow)));
        return flows;
    }

    private Optional<Flow> flowOf(ExchangeRow stated) {
        try {
            return Optional.ofNullable(rules.names.of(stated, "").flow());
        } catch (Refusal reportedWithItsRow) {
            return Optional.empty();
        }
    }

    @Override
    public List<Integer> inventoryYears() {
        return activity.activityRows.inventoryYears();
    }

    @Override
    public int yearOfStudy() {
        return rules.yearOfStudy();
    }

    @Override
    public List<InputRow.WithAttributes> amountsBehind(String product) {
        String key = Words.key(idOf(product));
        return Stream.concat(
                        Stream.ofNullable(rules.suppliers.rowsByActivity().get(key)),
                        rules.suppliers.makersOf(key).stream().map(process -> process.activityRows))
                .<InputRow.WithAttributes>flatMap(activityRows -> activityRows.amounts().stream())
                .filter(amount -> amount.attributes().output().isEmpty()
                        || Words.key(amount.attributes().output()).equals(key))
                .toList();
    }

    @Override
    public List<String> namesBehind(String item) {
        return new Makers(rules.suppliers, rules.catalogue).namesBehind(item);
    }
}
