package footprint.standards.pef;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Dimension;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Exchanges;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import footprint.standards.api.RuleRow;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Losses in distribution and at the consumer, and their treatment (PEF method, Annex F). Each rate is a share of what enters its stage. */
public record Losses(
        RowContext context,
        String category,
        @Nullable Double distribution,
        @Nullable Double consumer,
        Kind kind) implements RuleRow {
    public static final RuleTable TABLE =
            RuleTable.of("losses", "product* category distribution consumer kind", Losses::parse);
    private static final Map<String, Rates> ANNEX = new LinkedHashMap<>();

    static {
        BuiltInData.read("pef-losses.csv")
                .forEach(row -> ANNEX.put(
                        row.get("category"),
                        new Rates(
                                Kind.valueOf(
                                        row.get("kind").toUpperCase(Locale.ROOT).replace('-', '_')),
                                Double.parseDouble(row.get("distribution")),
                                Double.parseDouble(row.get("consumer")))));
    }

    enum Kind {
        FOOD,
        LIQUID_FOOD,
        OTHER
    }

    private record Rates(Kind kind, double distribution, double consumer) {}

    private static Losses parse(Fields row) {
        if (row.raw("category").isEmpty()) {
            Stream.of("distribution", "consumer", "kind")
                    .forEach(column -> row.require(column, "where no category is given"));
        }
        String category = row.oneOf("category", ANNEX.keySet());
        Rates rates = ANNEX.get(category);
        return new Losses(
                RowContext.of(row),
                category,
                rate(row, "distribution"),
                rate(row, "consumer"),
                row.choice("kind", rates == null ? Kind.OTHER : rates.kind));
    }

    private static @Nullable Double rate(Fields row, String column) {
        return row.number(column, n -> n >= 0 && n < 1, "a share from 0 to under 100%");
    }

    @Override
    public String section() {
        return "PEF Annex F";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        double inTrade = distribution != null ? distribution : assumed(out, "in distribution", Rates::distribution);
        double atHome = activity.product().isIntermediate() ? 0 : consumerLoss(out);
        if (!out.exchanges()
                .lose(new Exchanges.Loss(
                        inTrade, activity.ownStandard().makesUpForConsumerLosses() ? atHome : 0, kind != Kind.OTHER))) {
            if (Words.key(id()).equals(Words.key(activity.product().id()))) {
                throw refusal("defined-twice", "product", id(), "This product's own rules already give its losses.");
            }
            return;
        }
        if (inTrade > 0 && kind == Kind.OTHER) {
            out.in(Stage.DISTRIBUTION)
                    .exchanges()
                    .role(
                            Role.of("product-recycling"),
                            "",
                            inTrade * activity.packedKilograms(),
                            "lost in distribution");
        } else if (inTrade > 0) {
            discard(out.in(Stage.DISTRIBUTION), inTrade * activity.netKilograms(), "lost in distribution");
        }
        if (atHome > 0 && kind == Kind.FOOD) {
            discard(out.in(Stage.END_OF_LIFE), atHome * activity.netKilograms(), "lost at the consumer");
        } else if (atHome > 0 && kind == Kind.LIQUID_FOOD) {
            boolean byVolume = activity.product().measure().unit().dimension() == Dimension.VOLUME
                    || activity.product().details().contentLitres() != null;
            out.in(Stage.END_OF_LIFE)
                    .exchanges()
                    .role(
                            Role.of("wastewater"),
                            "",
                            atHome * (byVolume ? activity.netLitres() : activity.netKilograms()),
                            "poured away by the consumer");
        }
    }

    private double assumed(Modelling out, String where, ToDoubleFunction<Rates> rate) {
        double value = rate.applyAsDouble(requireNonNull(ANNEX.get(category)));
        out.parameters().assume("loss of %s %s".formatted(category, where), value, "share");
        return value;
    }

    private void discard(Modelling out, double kilograms, String why) throws Refusal {
        out.parameters()
                .split(List.of("food-waste", "composting", "methanisation"), "lost-food.")
                .forEach((route, share) -> out.exchanges().role(Role.of(route), "", kilograms * share, why));
    }

    @Override
    public boolean isPastGate() {
        return true;
    }

    private double consumerLoss(Modelling out) throws Refusal {
        return consumer != null ? consumer : assumed(out, "at the consumer", Rates::consumer);
    }

    @Override
    public boolean marksFood() {
        return kind != Kind.OTHER;
    }
}
