package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import footprint.standards.api.RuleRow;
import java.util.List;

/** A country in which a product is sold, which decides the electricity of its storage and use (PEF method, 4.4.2.6). */
public record Market(RowContext context, String country, double share) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "markets",
            "product* country* share*",
            row -> new Market(RowContext.of(row), row.location("country"), Fields.given(row.share("share"))));

    @Override
    public String section() {
        return "PEF 4.4.2.6";
    }

    @Override
    public Joining joining() {
        return Joining.PARTS;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        out.activity().product();
        out.disclosures().sellIn(country);
        List<Market> all = out.activity().rows(Market.class);
        double sum = all.stream().mapToDouble(Market::share).sum();
        if (all.get(0) == this && Math.abs(sum - 1) > 1e-6 && !out.activity().isFaulty()) {
            throw refusal(
                    "shares",
                    "share",
                    Words.figure(share),
                    "The market shares of '%s' sum to %s%%. Accepted: 100%%.".formatted(id(), Words.figure(100 * sum)));
        }
    }

    /** Draws on a grid in each country by its share of sales, or on the regional one where the markets are not known. */
    static void draw(Modelling out, Role mix, double kilowattHours, String why) {
        List<Market> markets = out.activity().rows(Market.class);
        if (markets.isEmpty()) {
            out.citing("PEF 4.4.2.6")
                    .parameters()
                    .assume("share of the regional %s, as no market is given".formatted(mix.name()), 1, "share");
            out.exchanges().role(mix, "", kilowattHours, why);
        }
        markets.forEach(market -> out.exchanges().role(mix, market.country, market.share * kilowattHours, why));
    }
}
