package footprint.standards.circular;

import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A row of the materials table. */
public record Material(
        RowContext context,
        Sources sources,
        Rates rates,
        @Nullable Boolean recyclable,
        @Nullable Double substitutesAmount,
        Energy energy,
        Listing listing,
        @Nullable Scrap scrap)
        implements InputRow.OfRuleTable {
    public static final RuleTable TABLE = RuleTable.of(
            "materials",
            "material* virgin* recycled r1 a q_in r2 recycling substitutes substitutes_amount q_out recyclable r3 incineration lhv_mj x_heat heat x_electricity electricity disposal annex_material application country scrap_option dataset_ter dataset_ger",
            Material::parse);

    /** The datasets or items behind the formula's terms. */
    public record Sources(
            String virgin,
            String recycled,
            String recycling,
            String substitutes,
            String incineration,
            String heat,
            String electricity,
            String disposal) {}

    public record Energy(@Nullable Double r3, @Nullable Double lhvMj, double toHeat, double toElectricity) {}

    /** Where to find it in Annex C. */
    public record Listing(String material, String application, String country) {}

    /** Whether pre-consumer scrap is claimed as recycled content (PEF method, 4.4.8.8). */
    public enum Scrap {
        CLAIMED,
        NOT_CLAIMED
    }

    private static Material parse(Fields row) {
        var rates = Rates.parse(row);
        var energy = new Energy(
                row.share("r3"),
                row.notNegative("lhv_mj"),
                Objects.requireNonNullElse(row.share("x_heat"), 0.0),
                Objects.requireNonNullElse(row.share("x_electricity"), 0.0));
        if (!row.isRefused() && energy.toHeat + energy.toElectricity > 1 + 1e-9) {
            row.refuse("out-of-range", "x_electricity", "x_heat and x_electricity together cannot be above 1.");
        }
        Stream.of("heat", "electricity")
                .filter(form -> !row.raw(form).isEmpty())
                .forEach(
                        form -> row.require("x_" + form, "with a dataset for " + form + ": the share recovered, or 0"));
        if (energy.toHeat + energy.toElectricity > 0) {
            row.require("lhv_mj", "where energy is recovered");
        }
        return new Material(
                RowContext.of(row),
                new Sources(
                        row.text("virgin"),
                        row.text("recycled"),
                        row.text("recycling"),
                        row.text("substitutes"),
                        row.text("incineration"),
                        row.text("heat"),
                        row.text("electricity"),
                        row.text("disposal")),
                rates,
                row.yesOrNo("recyclable"),
                row.positive("substitutes_amount"),
                energy,
                new Listing(row.text("annex_material"), row.text("application"), row.location("country")),
                row.choice("scrap_option", Scrap.class));
    }

    /** Whether recyclate replaces something other than the virgin material itself, which drops Qout (PEF method, 4.4.8.11). */
    public boolean substitutesAnother() {
        return !sources.substitutes.isEmpty() && !Words.key(sources.substitutes).equals(Words.key(sources.virgin));
    }

    public boolean saysTheSameAs(Material other) {
        return new Material(other.context, sources, rates, recyclable, substitutesAmount, energy, listing, scrap)
                .equals(other);
    }
}
