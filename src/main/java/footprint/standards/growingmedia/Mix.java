package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.DeclaredUnit;
import footprint.standards.api.Exchanges;
import footprint.standards.api.InputKind;
import footprint.standards.api.Modelling;
import footprint.standards.api.Purchase;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A growing medium: its recipe, its loss in distribution, and what it gives off in use. */
public record Mix(
        RowContext context,
        String application,
        Density density,
        boolean massBill,
        UseAndEndOfLife useAndEndOfLife,
        @Nullable Double loss,
        String lostTo,
        String comparedWith)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "mixes",
            "product* application* density_kg_m3* moisture* measured_on added_water_kg mass_bill indoor_years p_to_water p_justification distribution_loss lost_to compared_with",
            Mix::parse);
    private static final double SHARE_TOLERANCE = 1e-4;
    private static final double MOST_UNKNOWN = 0.1;

    /** The guideline sets no limit. A loss above this is more likely a slip in a density, and gets a warning. */
    private static final double MOST_MIXING_LOSS = 0.5;

    private static final double MASS_TOLERANCE = 0.02;

    enum Measured {
        MIX,
        FINISHED_GOODS
    }

    record Density(double kilograms, double moisture, Measured on, double addedWater) {}

    private static Mix parse(Fields row) {
        return new Mix(
                RowContext.of(row),
                row.text("application"),
                new Density(
                        Fields.given(row.positive("density_kg_m3")),
                        Fields.given(moisture(row, "moisture")),
                        row.choice("measured_on", Measured.MIX),
                        row.orZero("added_water_kg")),
                row.isYes("mass_bill"),
                new UseAndEndOfLife(row.positive("indoor_years"), row.share("p_to_water"), row.text("p_justification")),
                row.number("distribution_loss", n -> n >= 0 && n < 1, "a share from 0 to under 100%"),
                row.text("lost_to"),
                row.text("compared_with"));
    }

    static @Nullable Double moisture(Fields row, String column) {
        return row.number(column, n -> n >= 0 && n < 1, "the water's share of the fresh mass, such as 55%");
    }

    @Override
    public String section() {
        return "GMEFG 5.1.1";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public List<String> otherProducts() {
        return Stream.of(comparedWith.split(";"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    @Override
    public boolean comesFirst() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        double cubicMetres = DeclaredUnit.litres(activity.product()) / 1000;
        if (Double.isNaN(cubicMetres)) {
            throw new Refusal(
                    "unit-mismatch",
                    activity.product().cell("unit"),
                    activity.product().measure().unit().symbol(),
                    "A mix is counted by volume. Write m3 or l, or give the bag's content_l.");
        }
        List<Additive> additives = activity.rows(Additive.class);
        double delivered = delivered(additives);
        Recipe recipe = recipe(activity.rows(Constituent.class), additives);
        out.exchanges().weigh(cubicMetres * delivered);
        if (activity.isFaulty()) {
            return;
        }
        check(out, recipe, cubicMetres);
        checkMass(out, cubicMetres * delivered);
        for (Constituent part :
                recipe.constituents().stream().filter(Constituent::hasData).toList()) {

            part.checkMakers(out.about(part));
            out.about(part)
                    .as(GrowingMedia.CONSTITUENTS)
                    .exchanges()
                    .buy(
                            part.purchase(cubicMetres * recipe.modelled(part), activity),
                            "constituent, with the mixing loss");
        }
        for (Additive additive : additives) {
            out.about(additive)
                    .as(GrowingMedia.CONSTITUENTS)
                    .exchanges()
                    .buy(
                            Purchase.of("item", additive.item(), cubicMetres * additive.kilograms(), Measure.KILOGRAM),
                            "additive");
        }
        distribute(out.citing("GMEFG 4.1.3"));
        Contents contents = Contents.of(recipe, additives, activity);
        useAndEndOfLife.apply(out.citing("GMEFG 5.4.1"), contents, cubicMetres, this);
        report(out, recipe, additives, contents.carbon());
    }

    Recipe recipe(List<Constituent> constituents, List<Additive> additives) {
        return new Recipe(constituents, delivered(additives) - added(additives));
    }

    /** The kg in one m3 as it is sold. */
    double delivered(List<Additive> additives) {
        return density.kilograms + (density.on == Measured.FINISHED_GOODS ? 0 : added(additives));
    }

    private double added(List<Additive> additives) {
        return additives.stream().mapToDouble(Additive::kilograms).sum() + density.addedWater;
    }

    private static void checkMass(Modelling out, double kilograms) throws Refusal {
        InputRow.Product product = out.activity().product();
        Double stated = product.measure().massKg();
        if (stated != null && Math.abs(stated / kilograms - 1) > MASS_TOLERANCE) {
            out.disclosures()
                    .warn(
                            "two-masses",
                            product.cell("mass_kg"),
                            "By its mix, one unit weighs %s kg. Transport takes that, but overheads and conversions take this cell. Clear it, or correct the density."
                                    .formatted(Words.figure(kilograms)));
        }
    }

    private void check(Modelling out, Recipe recipe, double cubicMetres) throws Refusal {
        if (!(recipe.measured() > 0)) {
            throw refusal(
                    "out-of-range",
                    "density_kg_m3",
                    Words.figure(density.kilograms),
                    "The additives and the added water weigh as much as the finished goods, or more.");
        }
        if (massBill) {
            double bill = out.activity().inputs().stream()
                            .filter(input -> input.row().stage().isUpToGate()
                                    && input.row().attributes().fate() != InputRow.Fate.PACKAGING
                                    && !InputKind.isEnergy(input.row())
                                    && !InputKind.isWater(input.row().subject()))
                            .mapToDouble(out.activity()::perUnit)
                            .filter(Double::isFinite)
                            .sum()
                    / cubicMetres;
            out.disclosures()
                    .finding(
                            GrowingMediaRequirement.MASS_BALANCE,
                            bill >= recipe.measured() * (1 - density.moisture) ? Verdict.PASS : Verdict.FAIL,
                            "The bill of materials has %s kg per m3, for %s kg of dry product."
                                    .formatted(
                                            Words.figure(bill),
                                            Words.figure(recipe.measured() * (1 - density.moisture))));
            if (recipe.constituents().isEmpty()) {
                return;
            }
        }
        double sum =
                recipe.constituents().stream().mapToDouble(Constituent::share).sum();
        if (Math.abs(sum - 1) > SHARE_TOLERANCE * (1 + 1e-6)) {
            throw new Refusal(
                    "shares",
                    recipe.constituents().isEmpty()
                            ? idCell()
                            : recipe.constituents().get(0).cell("share"),
                    Words.figure(sum),
                    "The constituents of '%s' sum to %s%% by volume. Accepted: 100%%; nothing is rescaled."
                            .formatted(out.activity().product().id(), Words.figure(100 * sum)));
        }
        if (recipe.unknown() >= MOST_UNKNOWN - 1e-12) {
            throw new Refusal(
                    "too-much-cut-off",
                    recipe.constituents().stream()
                            .filter(part -> !part.hasData())
                            .findFirst()
                            .orElseThrow()
                            .cell("no_data"),
                    "yes",
                    "%s of the volume has no data. Accepted: under 10%% (5.2.8)."
                            .formatted(Words.percent(recipe.unknown())));
        }
        checkMixingLoss(out, recipe);
    }

    private static void checkMixingLoss(Modelling out, Recipe recipe) {
        double loss = recipe.mixingLoss();
        if (loss < -1e-9) {
            out.disclosures()
                    .warn(
                            "negative-mixing-loss",
                            "density_kg_m3",
                            "The mix is lighter than its constituents, %s kg per m3, so it takes less than one m3 of them. Check the densities."
                                    .formatted(Words.figure(recipe.theoretical())));
        }
        if (loss > MOST_MIXING_LOSS) {
            out.disclosures()
                    .warn(
                            "large-mixing-loss",
                            "density_kg_m3",
                            "The constituents come to %s kg per m3, so one m3 of the mix takes %s m3 of them. Check the densities."
                                    .formatted(Words.figure(recipe.theoretical()), Words.figure(1 + loss)));
        }
        boolean plausible = loss >= -1e-9 && loss <= MOST_MIXING_LOSS;
        out.disclosures()
                .finding(
                        GrowingMediaRequirement.MIX,
                        plausible ? Verdict.PASS : Verdict.NOT_CHECKED,
                        plausible
                                ? "The shares total 100%, and the mass balance closes with the mixing loss."
                                : "The mass balance closes only with a mixing loss of %s. Check the densities."
                                        .formatted(Words.percent(loss)));
    }

    private void distribute(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        double lost = loss != null ? loss : out.parameters().value("media.distribution-loss");
        out.exchanges().lose(new Exchanges.Loss(lost, 0, false));
        if (!lostTo.isEmpty()) {
            out.in(Stage.DISTRIBUTION)
                    .exchanges()
                    .item(
                            "lost_to",
                            lostTo,
                            lost * activity.netKilograms(),
                            Measure.KILOGRAM.unit(),
                            "lost in distribution");
        }
    }

    private void report(Modelling out, Recipe recipe, List<Additive> additives, double carbon) {
        out.disclosures()
                .report(
                        "mixing loss",
                        recipe.mixingLoss(),
                        "share",
                        "The constituents come to %s kg per m3, and the mix to %s."
                                .formatted(Words.figure(recipe.theoretical()), Words.figure(recipe.measured())));
        out.disclosures().report("application", Double.NaN, "", application);
        if (recipe.unknown() > 0) {
            out.citing("GMEFG 5.2.8")
                    .disclosures()
                    .report(
                            "volume without data",
                            recipe.unknown(),
                            "share",
                            "A limitation: the other constituents were scaled up to stand in for it.");
        }
        Modelling sheet = out.citing("GMEFG 3.7.1");
        sheet.disclosures().handOver("bulk density", delivered(additives), "kg per m3");
        sheet.disclosures().handOver("moisture", density.moisture, "share");
        sheet.disclosures().handOver("peat carbon", carbon, "kg C per m3");
        sheet.disclosures()
                .handOver(
                        "N of the constituents",
                        recipe.sum(part -> part.nutrients().nitrogen()),
                        "kg per m3");
        sheet.disclosures()
                .handOver(
                        "P of the constituents",
                        recipe.sum(part -> part.nutrients().phosphorus()),
                        "kg per m3");
        sheet.disclosures()
                .handOver(
                        "K of the constituents",
                        recipe.sum(part -> part.nutrients().potassium()),
                        "kg per m3");
        for (Additive additive : additives) {
            var contents = new LinkedHashMap<String, Double>();
            contents.put("N", additive.syntheticN() + additive.organicN());
            contents.put("P", additive.phosphorus());
            contents.put("K", additive.potassium());
            contents.putAll(additive.carbonates());
            contents.forEach((name, share) -> {
                if (share > 0) {
                    sheet.disclosures()
                            .handOver(
                                    "%s in %s".formatted(name, additive.item()),
                                    share * additive.kilograms(),
                                    "kg per m3");
                }
            });
        }
    }
}
