package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reusable packaging, whose mass, inbound transport and end of life are shared between its uses (PEF method, 4.4.9). */
public record Reuse(
        RowContext context,
        String item,
        @Nullable Double uses,
        String pool,
        @Nullable Double returnUtilisation) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "reuse",
            "activity* item* uses rate fillings bottles lifetime_years loss rotations pool return_utilisation",
            Reuse::parse);
    private static final List<String> POOLS =
            List.of("beer-bottle", "water-bottle", "wine-bottle", "crate", "plastic-pallet", "wooden-pallet");

    private static Reuse parse(Fields row) {
        List<String> ways = Stream.of("uses", "rate", "fillings", "lifetime_years", "pool")
                .filter(column -> !row.raw(column).isEmpty())
                .toList();
        if (ways.isEmpty()) {
            row.refuse(
                    "missing-value",
                    "uses",
                    "Give one of: uses; rate; fillings and bottles; lifetime_years, loss and rotations; or a third party's pool.");
        }
        ways.stream().skip(1).forEach(column -> row.forbid(column, "where %s is given".formatted(ways.get(0))));
        Double uses =
                switch (ways.isEmpty() ? "" : ways.get(0)) {
                    case "uses" -> row.number("uses");
                    case "rate" ->
                        1
                                / (1
                                        - Fields.given(row.number(
                                                "rate",
                                                rate -> rate >= 0 && rate < 1,
                                                "a share from 0 to under 100%")));
                    case "fillings" -> {
                        row.require("bottles", "with fillings");
                        yield Fields.given(row.positive("fillings")) / Fields.given(row.positive("bottles"));
                    }
                    case "lifetime_years" -> {
                        Stream.of("loss", "rotations").forEach(column -> row.require(column, "with lifetime_years"));
                        double life = Fields.given(row.positive("lifetime_years"));
                        yield life
                                / (life * Fields.given(row.share("loss"))
                                        + 1 / Fields.given(row.positive("rotations")));
                    }
                    default -> null;
                };
        if (uses != null && uses < 1 && !row.isRefused()) {
            row.refuse(
                    "out-of-range",
                    ways.get(0),
                    "This comes to %s uses. Accepted: 1 or more, the first use included."
                            .formatted(Words.figure(uses)));
        }
        return new Reuse(
                RowContext.of(row),
                row.text("item"),
                uses,
                row.oneOf("pool", POOLS),
                row.number("return_utilisation", n -> n > 0 && n <= 1, "a share above 0, up to 1"));
    }

    @Override
    public String section() {
        return "PEF 4.4.9";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public boolean actsOnPurchases() {
        return true;
    }

    @Override
    public boolean comesFirst() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        for (Input input : reused(out.activity())) {
            out.exchanges()
                    .share(
                            input,
                            uses != null ? uses : out.parameters().value("pool." + pool),
                            "the part that its other uses carry");
        }
    }

    /** Where some of the item is packaging, the rest is the product's own body or scrap, and is not reused. */
    private List<Input> reused(ActivityView activity) throws Refusal {
        List<Input> all = activity.inputsOf(item);
        return all.stream().anyMatch(Input::isPackaging)
                ? all.stream().filter(Input::isPackaging).toList()
                : all;
    }

    /** The mass of packaging, per unit of the product, that goes back to the factory after each use. */
    double returnedKilograms(ActivityView activity) throws Refusal {
        double kilograms =
                reused(activity).stream().mapToDouble(activity::perUnit).sum();
        if (Double.isNaN(kilograms)) {
            throw refusal(
                    "missing-value",
                    "item",
                    item,
                    "The return trip needs this item's mass in one unit of the product. Give the item a mass_kg, or count it in kg.");
        }
        if (kilograms > 0 && returnUtilisation == null) {
            throw refusal(
                    "missing-value",
                    "return_utilisation",
                    "",
                    "The default utilisation does not hold for returning empties (PEF method, A.4.2.3.1). Give the truck's load over its payload on the way back.");
        }
        return kilograms;
    }
}
