package footprint.standards.food;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Finding.Verdict;
import footprint.basics.finding.Statement;
import footprint.basics.finding.Topic;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Units;
import footprint.input.rows.InputRow;
import footprint.standards.allocation.AllocationRule;
import footprint.standards.allocation.Coproduct;
import footprint.standards.allocation.Keys;
import footprint.standards.api.AllocationFactors;
import footprint.standards.api.Default;
import footprint.standards.api.MultifunctionalActivity;
import footprint.standards.food.FoodProcess.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shares one activity's burdens by the key that its kind of process prescribes (4.6.1). */
final class PrescribedAllocation {

    private static final double POULTRY_WITHOUT_LOSS = 0.98;

    private final MultifunctionalActivity sharing;
    private final List<Coproduct> products;
    private final List<Finding> findings = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private String method = "";

    PrescribedAllocation(MultifunctionalActivity sharing) {
        this.sharing = sharing;
        products = sharing.products();
    }

    Optional<AllocationFactors> shares() throws Refusal {
        FoodProcess process =
                sharing.rows(FoodProcess.class).stream().findFirst().orElse(null);
        if (process == null || process.kind() != Kind.OTHER) {
            sharing.forbidSubstitution(
                    "The food rules allocate co-products by a key, and give no credit for them (4.6.1).");
        }
        boolean dairy = process == null
                ? sharing.names("dairy") || sharing.names("dairy-default")
                : process.kind() == Kind.DAIRY_FARM;
        if (products.size() == 1 && (process == null || !process.byDefault())
                || process != null && process.kind() == Kind.OTHER) {
            return Optional.empty();
        }
        if (process == null && !dairy) {
            throw new Refusal(
                    "no-process",
                    sharing.activity().idCell(),
                    sharing.activity().id(),
                    "Under the food rules, the kind of process fixes the allocation. Add this activity to the processes table, as other if none fits.");
        }
        Key key = process == null ? Key.BIOPHYSICAL : keyOf(process);
        method = Words.label(key);
        double[] shares = process == null || dairy
                ? AllocationRule.DAIRY.shares(products, sharing.activity(), Double.NaN)
                : shares(process, key);
        if (findings.stream().allMatch(finding -> finding.verdict() == Verdict.PASS)) {
            findings.add(new Finding(
                    FoodRequirement.ALLOCATION,
                    Topic.allocatedBy(method),
                    Verdict.PASS,
                    "Co-products are allocated as prescribed: %s.".formatted(method)));
        }
        return Optional.of(new AllocationFactors(
                method,
                shares,
                findings,
                warnings,
                sharing.objection(
                        "For this process the food rules prescribe the key %s (4.6.1). Write %s, or leave this blank."
                                .formatted(Words.label(key), key.general),
                        key.general)));
    }

    /** A farmer's estimate comes before nitrogen uptake, and uptake before prices. */
    private Key keyOf(FoodProcess process) {
        if (process.key() != null) {
            return process.key();
        }
        if (process.kind() == Kind.INTERCROPPED_COFFEE
                && products.stream().allMatch(product -> product.first().share() != null)) {
            return Key.ESTIMATE;
        }
        return process.kind() == Kind.TEA
                        && products.stream()
                                .anyMatch(product ->
                                        rowOf(product).map(CoproductRow::uptake).isEmpty())
                ? Key.THREE_YEAR_PRICES
                : process.kind().keys.get(0);
    }

    private double[] shares(FoodProcess process, Key key) throws Refusal {
        boolean priced =
                products.stream().flatMap(product -> product.rows().stream()).allMatch(row -> row.price() != null);
        if (process.byDefault()) {
            return process.kind() == Kind.WINE ? printed("food.wine.", 1) : poultry(process);
        }
        if (process.kind() == Kind.CROP_AND_STRAW
                && !priced
                && products.stream().anyMatch(product -> CoproductRow.CEREALS.contains(partOf(product)))) {
            return cereal(process);
        }
        if (process.kind() == Kind.FISH
                && products.stream().allMatch(product -> product.first().price() == null)) {
            return allTo(List.of("main"), "main product");
        }
        if (process.kind() == Kind.INTERCROPPED_COFFEE
                && key == Key.UPTAKE
                && (products.size() > 2
                        || products.stream().anyMatch(product -> uptake(product).isEmpty()))) {
            return allTo(CoproductRow.COFFEES, "coffee");
        }
        if (key == Key.ECONOMIC || key == Key.THREE_YEAR_PRICES) {
            checkPrices(key);
        }
        return switch (key) {
            case MASS, BIOPHYSICAL -> Keys.mass(products);
            case ECONOMIC -> Keys.economic(products);
            case ESTIMATE -> Keys.manual(products);
            case VOLUME -> Keys.proportional(products, "amount", PrescribedAllocation::volume);
            case DRY_MATTER ->
                Keys.proportional(
                        products,
                        "amount",
                        product -> product.kilograms() * need(product, "dry_matter", CoproductRow::dryMatter));
            case SUCROSE ->
                Keys.proportional(
                        products,
                        "amount",
                        product -> product.kilograms() * need(product, "sucrose", CoproductRow::sucrose));
            case UPTAKE ->
                Keys.proportional(
                        products,
                        "amount",
                        product -> product.kilograms()
                                * (uptake(product).isPresent()
                                        ? uptake(product).getAsDouble()
                                        : need(product, "uptake", CoproductRow::uptake)));
            case THREE_YEAR_PRICES -> Keys.proportional(products, "price", this::meanValue);
        };
    }

    private static double volume(Coproduct product) throws Refusal {
        double sum = 0;
        for (InputRow.Output row : product.rows()) {
            sum += row.amount()
                    * new Measure(Units.of("m3"), null)
                            .per(row.measure())
                            .orElseThrow(() -> new Refusal(
                                    "unit-mismatch",
                                    row.cell("unit"),
                                    row.measure().unit().symbol(),
                                    "This process is allocated by volume. Count its outputs in l or m3."));
        }
        return sum;
    }

    /** Animal by-products of the categories 1 to 3 are waste, even if they have a price (4.6.1.4). */
    private double meanValue(Coproduct product) throws Refusal {
        if (partOf(product).startsWith("category")) {
            return 0;
        }
        double sum = 0;
        for (int year = 0; year < CoproductRow.PRICES.size(); year++) {
            int index = year;
            sum += need(
                    product,
                    CoproductRow.PRICES.get(year),
                    row -> Double.isNaN(row.prices().get(index))
                            ? null
                            : row.prices().get(index));
        }
        return sum
                / CoproductRow.PRICES.size()
                * product.rows().stream()
                        .mapToDouble(row -> row.amount()
                                * row.measure().unit().size()
                                / product.first().measure().unit().size())
                        .sum();
    }

    private void checkPrices(Key key) {
        List<Optional<CoproductRow>> rows = products.stream()
                .filter(product -> !partOf(product).startsWith("category"))
                .map(this::rowOf)
                .toList();
        boolean sourced = rows.stream()
                .allMatch(row -> row.isPresent() && Statement.says(row.get().reference()));
        findings.add(new Finding(
                FoodRequirement.ALLOCATION,
                Topic.of("sources"),
                sourced ? Verdict.PASS : Verdict.FAIL,
                sourced
                        ? "Prices carry their source."
                        : "The prices of '%s' need their source, in the column reference of the co-products table."
                                .formatted(sharing.activity().id())));
        if (key == Key.THREE_YEAR_PRICES) {
            int year = products.get(0).first().year();
            int oldest = rows.stream()
                    .mapToInt(row -> row.map(CoproductRow::priceYear).orElse(0))
                    .min()
                    .orElse(0);
            findings.add(new Finding(
                    FoodRequirement.ALLOCATION,
                    Topic.of("update"),
                    verdictOnPrices(oldest, year),
                    "Three-year prices must be checked each year. The latest of '%s' are of %s."
                            .formatted(sharing.activity().id(), oldest == 0 ? "no stated price_year" : oldest)));
        }
    }

    /** Straw takes the rest (4.6.1.1). */
    private double[] cereal(FoodProcess process) throws Refusal {
        method = "default for grain and straw";
        Coproduct grain = products.stream()
                .filter(product -> CoproductRow.CEREALS.contains(partOf(product)))
                .findFirst()
                .orElseThrow();
        if (products.size() != 2
                || products.stream().noneMatch(product -> partOf(product).equals("straw"))) {
            throw lacking(
                    products.get(0),
                    "part",
                    "The default shares are for one grain and its straw. Mark the straw, or give prices.");
        }
        if (products.stream()
                .anyMatch(product -> product.first().price() != null
                        || rowOf(product)
                                .filter(row -> !Double.isNaN(row.prices().get(0)))
                                .isPresent())) {
            throw new Refusal(
                    "missing-value",
                    products.stream()
                            .filter(product -> product.first().price() == null)
                            .findFirst()
                            .orElse(grain)
                            .first()
                            .cell("price"),
                    "",
                    "The default shares are only for unknown prices (4.6.1.1). Give both prices in the outputs table.");
        }
        double share =
                sharing.value().applyAsDouble("food.grain." + partOf(grain) + (process.organic() ? ".organic" : ""));
        return products.stream()
                .mapToDouble(product -> product == grain ? share : 1 - share)
                .toArray();
    }

    private double[] poultry(FoodProcess process) throws Refusal {
        if (!process.rescaled()) {
            warnings.add(
                    Problem.warning(
                            "shares-do-not-close",
                            process.cell("defaults"),
                            "yes",
                            "The printed shares for poultry sum to 100.2% and give 2.2% to losses. Write yes in rescale to share all between the parts."));
        }
        return printed("food.poultry.", process.rescaled() ? POULTRY_WITHOUT_LOSS : 1);
    }

    /** Parts that are not listed keep their share. */
    private double[] printed(String prefix, double whole) throws Refusal {
        method = "default shares";
        Set<String> parts = Default.read("food-beverage-defaults.csv").stream()
                .map(Default::parameter)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> left = new HashSet<>(parts);
        double[] shares = new double[products.size()];
        for (int i = 0; i < shares.length; i++) {
            String part = partOf(products.get(i));
            if (!left.remove(part)) {
                throw lacking(
                        products.get(i),
                        "part",
                        "Each output needs its own part, from: %s.".formatted(String.join(", ", parts)));
            }
            shares[i] = sharing.value().applyAsDouble(prefix + part) / whole;
        }
        if (left.isEmpty()) {
            findings.add(new Finding(
                    FoodRequirement.ALLOCATION,
                    Topic.of("defaults"),
                    Verdict.FAIL,
                    "All parts of '%s' are weighed, so they must be allocated by mass and not by the defaults."
                            .formatted(sharing.activity().id())));
        }
        return shares;
    }

    private double[] allTo(List<String> parts, String what) throws Refusal {
        method = "all to the " + what;
        if (products.stream().filter(product -> parts.contains(partOf(product))).count() != 1) {
            throw lacking(
                    products.get(0), "part", "One output must be marked as %s.".formatted(String.join(" or ", parts)));
        }
        return products.stream()
                .mapToDouble(product -> parts.contains(partOf(product)) ? 1 : 0)
                .toArray();
    }

    private OptionalDouble uptake(Coproduct product) {
        Double own = rowOf(product).map(CoproductRow::uptake).orElse(null);
        boolean listed = partOf(product)
                .matches("arabica|robusta|avocado|banana|green-bean|citrus|durian|maize|mango|papaya|pepper|plantain");
        if (own != null) {
            return OptionalDouble.of(own);
        }
        return listed
                ? OptionalDouble.of(sharing.value().applyAsDouble("food.uptake." + partOf(product)))
                : OptionalDouble.empty();
    }

    private Optional<CoproductRow> rowOf(Coproduct product) {
        return sharing.rows(CoproductRow.class).stream()
                .filter(row ->
                        Words.key(row.output()).equals(Words.key(product.first().item())))
                .findFirst();
    }

    private String partOf(Coproduct product) {
        return rowOf(product).map(CoproductRow::part).orElse("");
    }

    private double need(Coproduct product, String column, Function<CoproductRow, @Nullable Double> value)
            throws Refusal {
        return rowOf(product)
                .map(value)
                .orElseThrow(() -> lacking(
                        product,
                        column,
                        column.startsWith("price")
                                ? "This process is allocated by the mean of three years' prices."
                                : "This process is allocated by it."));
    }

    private Refusal lacking(Coproduct product, String column, String why) {
        return new Refusal(
                "missing-value",
                rowOf(product)
                        .map(row -> row.cell(column))
                        .orElse(product.first().cell("item")),
                product.first().item(),
                "The co-products table needs the column %s for this output. %s".formatted(column, why));
    }

    /** Prices may be one year older than the outputs. A year of 0 is not stated. */
    private static Verdict verdictOnPrices(int priceYear, int outputYear) {
        if (priceYear == 0 || outputYear == 0) {
            return Verdict.NOT_CHECKED;
        }
        return priceYear >= outputYear - 1 ? Verdict.PASS : Verdict.FAIL;
    }
}
