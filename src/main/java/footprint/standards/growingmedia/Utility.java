package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.rows.Stage;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import java.util.Objects;

/** A year of the plant's energy or water, less what went into making constituents on site, over the m3 made (4.1.2). */
public record Utility(RowContext context, String item, double perCubicMetre, boolean wholeYear, boolean unexplained)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "utilities",
            "product* item* amount* unit* made_m3* for_constituents months offices explanation year ter ger tir p dataset_ter dataset_ger",
            Utility::parse);

    private static Utility parse(Fields row) {
        double rest = Fields.given(row.notNegative("amount")) - row.orZero("for_constituents");
        if (rest < 0) {
            row.refuse("out-of-range", "for_constituents", "This is more than the plant's whole amount.");
        }
        return new Utility(
                RowContext.of(row),
                row.text("item"),
                rest / Fields.given(row.positive("made_m3")),
                Objects.requireNonNullElse(row.positive("months"), 12.0) >= 12,
                (row.isYes("offices") || row.orZero("for_constituents") > 0)
                        && row.text("explanation").isEmpty());
    }

    @Override
    public String section() {
        return "GMEFG 4.1.2";
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        requireMix(out);
        out.in(Stage.MANUFACTURING)
                .as("processing")
                .exchanges()
                .item(
                        "item",
                        item,
                        perCubicMetre * out.activity().netLitres() / 1000,
                        attributes().unit(),
                        "the plant's year over the m3 made");
        if (!wholeYear || unexplained) {
            out.disclosures()
                    .finding(
                            GrowingMediaRequirement.PRIMARY_UTILITIES,
                            Verdict.FAIL,
                            !wholeYear
                                    ? "Utilities must span a whole year."
                                    : "A correction, or the use of offices, needs an explanation.");
        }
    }

    @Override
    public String takes() {
        return item;
    }
}
