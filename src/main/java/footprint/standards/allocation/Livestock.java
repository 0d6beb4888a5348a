package footprint.standards.allocation;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.input.rows.Herd;
import footprint.input.rows.InputRow;
import footprint.input.rows.InputRow.AnimalProduct;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Allocation on farms and in slaughterhouses (PEF method, 4.5.1). */
public final class Livestock {
    private static final double FEED_ENERGY_OF_LIVE_WEIGHT = 6.04;
    private static final double WOOL_MJ_PER_KG = 157;
    private static final double MILK_MJ_PER_KG = 4.6;
    private static final double DAYS = 365;
    private static final Set<AnimalProduct> OF_A_DAIRY =
            Set.of(AnimalProduct.MILK, AnimalProduct.LIVE_WEIGHT, AnimalProduct.MANURE);
    private static final Set<AnimalProduct> OF_A_FLOCK =
            Set.of(AnimalProduct.MILK, AnimalProduct.LIVE_WEIGHT, AnimalProduct.WOOL);
    private static final Map<String, Map<AnimalProduct, Double>> PRINTED = new HashMap<>();

    static {
        BuiltInData.read("livestock-allocation.csv")
                .forEach(row -> PRINTED.computeIfAbsent(row.get("table"), table -> new EnumMap<>(AnimalProduct.class))
                        .put(AnimalProduct.valueOf(row.get("role")), Double.parseDouble(row.get("factor"))));
    }

    private Livestock() {}

    /** Allocates between milk and live animals by Equations 8 and 9 (4.5.1.2). */
    static double[] dairy(List<Coproduct> products) throws Refusal {
        double correctedMilk = 0;
        for (Coproduct product : products) {
            if (product.role(OF_A_DAIRY) == AnimalProduct.MILK) {
                correctedMilk += corrected(product);
            }
        }
        double liveWeight = kilograms(products, AnimalProduct.LIVE_WEIGHT);
        double milk = milkShare(liveWeight, correctedMilk);
        if (!(milk > 0)) {
            InputRow.Output row = products.stream()
                    .filter(product -> is(product, AnimalProduct.MILK))
                    .findFirst()
                    .orElseThrow(() -> lacking(products, AnimalProduct.MILK))
                    .first();
            throw new Refusal(
                    "bad-allocation",
                    row.cell("amount"),
                    Words.figure(row.amount()),
                    "%s kg of live weight against %s kg of fat and protein corrected milk leaves the milk no share. Check the amounts and their units."
                            .formatted(Words.figure(liveWeight), Words.figure(correctedMilk)));
        }
        double allMilk = correctedMilk;
        return afterManure(products, Keys.each(products, product -> switch (product.role(OF_A_DAIRY)) {
            case MILK -> milk * corrected(product) / allMilk;
            case LIVE_WEIGHT -> (1 - milk) * product.kilograms() / liveWeight;
            default -> 0;
        }));
    }

    /** Milk's share of a dairy farm's burdens (Equation 8). */
    public static double milkShare(double liveWeight, double correctedMilk) {
        return 1 - FEED_ENERGY_OF_LIVE_WEIGHT * liveWeight / correctedMilk;
    }

    private static double corrected(Coproduct milk) throws Refusal {
        double kilograms = 0;
        for (InputRow.Output row : milk.rows()) {
            kilograms += new Coproduct(List.of(row)).kilograms()
                    * (0.1226 * Coproduct.need(row.allocationData().fat(), row, "fat")
                            + 0.0776 * Coproduct.need(row.allocationData().protein(), row, "protein")
                            + 0.2534);
        }
        return kilograms;
    }

    /** The default shares of a dairy farm (Table 10). */
    static double[] dairyDefault(List<Coproduct> products) throws Refusal {
        return afterManure(products, byRole(products, printed("dairy"), OF_A_DAIRY));
    }

    /** Manure that is sold takes its economic share first. Unsold manure takes none. */
    private static double[] afterManure(List<Coproduct> products, double[] shares) throws Refusal {
        if (products.stream()
                .noneMatch(product -> is(product, AnimalProduct.MANURE)
                        && product.rows().stream().anyMatch(row -> row.price() != null && row.price() > 0))) {
            return shares;
        }
        double[] value = Keys.economic(products);
        double manure = IntStream.range(0, value.length)
                .filter(i -> is(products.get(i), AnimalProduct.MANURE))
                .mapToDouble(i -> value[i])
                .sum();
        return IntStream.range(0, value.length)
                .mapToDouble(i -> is(products.get(i), AnimalProduct.MANURE) ? value[i] : (1 - manure) * shares[i])
                .toArray();
    }

    /**
     * Allocates a flock of sheep or goats by net energy a day (Equations 10 to 15), with milk per milking day as in
     * Table 12. The goats' factor of Equation 17 cancels out.
     */
    static double[] flock(List<Coproduct> products, InputRow.Activity farm) throws Refusal {
        Herd herd = farm.herd();
        var energy = new EnumMap<AnimalProduct, Double>(AnimalProduct.class);
        for (Coproduct product : products) {
            AnimalProduct role = product.role(OF_A_FLOCK);
            double perAnimal = kilograms(products, role) / Coproduct.need(herd.animals(), farm, "animals");
            energy.put(
                    role,
                    switch (role) {
                        case WOOL -> WOOL_MJ_PER_KG * perAnimal / DAYS;
                        case MILK ->
                            MILK_MJ_PER_KG * perAnimal / Coproduct.need(herd.milkingDays(), farm, "milking_days");
                        default -> growth(farm);
                    });
        }
        double sum = energy.values().stream().mapToDouble(Double::doubleValue).sum();
        energy.replaceAll((role, part) -> part / sum);
        return byRole(products, energy, OF_A_FLOCK);
    }

    /** The constants a and b are Table 13's, weighted by the young of each kind, or else Table 14's. */
    private static double growth(InputRow.Activity farm) throws Refusal {
        Herd herd = farm.herd();
        double weaned = Coproduct.need(herd.weaningKg(), farm, "weaning_kg");
        double grown = Coproduct.need(herd.finalKg(), farm, "final_kg");
        if (grown <= weaned) {
            throw new Refusal(
                    "out-of-range", farm.cell("final_kg"), Words.figure(grown), "Accepted: more than weaning_kg.");
        }
        double young = herd.males() + herd.castrates() + herd.females();
        double a = young == 0 ? 3 : (2.5 * herd.males() + 4.4 * herd.castrates() + 2.1 * herd.females()) / young;
        double b = young == 0 ? 0.37 : (0.35 * herd.males() + 0.32 * herd.castrates() + 0.45 * herd.females()) / young;
        return (grown - weaned) * (a + 0.5 * b * (weaned + grown)) / DAYS;
    }

    /** The fixed shares of Tables 15 and 16. */
    static double[] fixed(List<Coproduct> products, String table) throws Refusal {
        return byRole(products, printed(table), printed(table).keySet());
    }

    /** Outputs of one role split its share by mass. Every role needs an output, or its share would vanish. */
    private static double[] byRole(
            List<Coproduct> products, Map<AnimalProduct, Double> shares, Set<AnimalProduct> accepted) throws Refusal {
        double[] split = Keys.each(products, product -> {
            AnimalProduct role = product.role(accepted);
            boolean alone = products.stream().filter(other -> is(other, role)).count() == 1;
            if (!shares.containsKey(role)) {
                return 0;
            }
            return shares.get(role) * (alone ? 1 : product.kilograms() / kilograms(products, role));
        });
        for (AnimalProduct role : shares.keySet()) {
            if (products.stream().noneMatch(product -> is(product, role))) {
                throw lacking(products, role);
            }
        }
        return split;
    }

    /** Equation 18: a kilogram of output carries its fixed ratio of the burden per kilogram of live weight. The ratios are not rescaled. */
    static double[] slaughter(List<Coproduct> products, InputRow.Activity plant, Map<AnimalProduct, Double> ratios)
            throws Refusal {
        double liveWeight = Coproduct.need(plant.herd().liveWeightKg(), plant, "live_weight_kg");
        if (Arrays.stream(Keys.each(products, Coproduct::kilograms)).sum() > liveWeight * (1 + 1e-9)) {
            throw new Refusal(
                    "bad-allocation",
                    plant.cell("live_weight_kg"),
                    Words.figure(liveWeight),
                    "The products weigh more than the animals did. Give the live weight of all animals slaughtered in one year, in kg.");
        }
        return Keys.each(
                products,
                product ->
                        requireNonNull(ratios.get(product.role(ratios.keySet()))) * product.kilograms() / liveWeight);
    }

    static Map<AnimalProduct, Double> printed(String table) {
        return new EnumMap<>(requireNonNull(PRINTED.get(table)));
    }

    private static double kilograms(List<Coproduct> products, AnimalProduct role) throws Refusal {
        return Arrays.stream(Keys.each(products, product -> is(product, role) ? product.kilograms() : 0))
                .sum();
    }

    private static boolean is(Coproduct product, AnimalProduct role) {
        return product.first().allocationData().role() == role;
    }

    private static Refusal lacking(List<Coproduct> products, AnimalProduct role) {
        return new Refusal(
                "bad-allocation",
                products.get(0).first().cell("role"),
                "",
                "The rule gives a share to %s, but no output with that role has an amount above 0. Give one, or choose another allocation."
                        .formatted(Words.label(role)));
    }
}
