package footprint.standards.food;

import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What kind of process an activity is, or all the makers of an item are, which fixes their allocation key (4.6.1). */
public record FoodProcess(
        RowContext context, Kind kind, @Nullable Key key, boolean organic, boolean byDefault, boolean rescaled)
        implements FoodRow {
    public static final RuleTable TABLE =
            RuleTable.of("processes", "activity* process* key organic defaults rescale", FoodProcess::parse);

    private static final Set<Kind> FARMS = Set.of(
            Kind.CROP_AND_STRAW,
            Kind.DAIRY_FARM,
            Kind.EGGS,
            Kind.OLIVE_GROVE,
            Kind.FEED_CROP,
            Kind.INTERCROPPED_COFFEE,
            Kind.TEA);

    /** The first key is the one that applies unless the row names another of them. */
    enum Kind {
        CROP_AND_STRAW(Key.ECONOMIC),
        FRUIT_AND_NUTS(Key.MASS),
        DAIRY_FARM(Key.BIOPHYSICAL),
        DAIRY_PLANT(Key.DRY_MATTER),
        SLAUGHTER(Key.THREE_YEAR_PRICES),
        EGGS(Key.THREE_YEAR_PRICES),
        POULTRY_PROCESSING(Key.MASS),
        FISH(Key.ECONOMIC),
        OLIVE_GROVE(Key.MASS, Key.VOLUME),
        OIL_GRADES(Key.MASS, Key.VOLUME),
        OLIVE_MILL(Key.ECONOMIC),
        MILLING(Key.MASS),
        SAUCE(Key.MASS),
        BAKERY(Key.MASS),
        PASTA(Key.MASS),
        PRESERVING(Key.MASS),
        SUGAR_REFINING(Key.SUCROSE),
        FEED_CROP(Key.ECONOMIC),
        FEED_INGREDIENT(Key.ECONOMIC),
        FEED_MILL(Key.MASS),
        INTERCROPPED_COFFEE(Key.UPTAKE, Key.ESTIMATE, Key.ECONOMIC),
        TEA(Key.UPTAKE, Key.THREE_YEAR_PRICES),
        INFUSION(Key.THREE_YEAR_PRICES),
        JUICE(Key.MASS),
        PLANT_MILK(Key.MASS),
        WINE(Key.MASS),
        SOFT_DRINK(Key.VOLUME),
        OTHER;

        final List<Key> keys;

        Kind(Key... keys) {
            this.keys = List.of(keys);
        }
    }

    private static FoodProcess parse(Fields row) {
        Kind kind = row.choice("process", Kind.OTHER);
        Key key = row.choice("key", Key.class);
        if (key != null
                && !kind.keys.contains(key)
                && !(key == Key.ECONOMIC && kind.keys.contains(Key.THREE_YEAR_PRICES))) {
            row.refuse(
                    "wrong-key",
                    "key",
                    kind == Kind.OTHER
                            ? "Give this process's key in the activities table."
                            : "For this process the food rules prescribe: %s (4.6.1)."
                                    .formatted(
                                            kind.keys.stream().map(Words::label).collect(Collectors.joining(" or "))));
        }
        if (kind != Kind.POULTRY_PROCESSING && kind != Kind.WINE) {
            Stream.of("defaults", "rescale").forEach(column -> row.forbid(column, "except for wine and poultry"));
        }
        return new FoodProcess(
                RowContext.of(row),
                kind,
                key == null || kind.keys.contains(key) ? key : Key.THREE_YEAR_PRICES,
                row.isYes("organic"),
                row.isYes("defaults"),
                row.isYes("rescale"));
    }

    @Override
    public String section() {
        return "Food PCR 4.6.1";
    }

    @Override
    public boolean isFarming() {
        return FARMS.contains(kind);
    }

    @Override
    public void apply(Modelling out) {
        out.exchanges().serveOthers();
    }
}
