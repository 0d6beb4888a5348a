package footprint.standards.growingmedia;

import footprint.basics.method.Indicator;
import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Modelling;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A product's results as its verifier validated them, by which later runs are judged (Appendix IV).
 *
 * @param issued the date of the validation statement, such as 2026-06-25
 * @param communicated the categories whose results are passed on to others
 */
public record ValidatedResult(
        RowContext context, String issued, double singleScore, Map<Indicator, Double> communicated)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "validated-results",
            "product* issued* single_score* "
                    + Indicator.CATEGORIES.stream().map(Indicator::column).collect(Collectors.joining(" ")),
            ValidatedResult::parse);

    public ValidatedResult {
        communicated = Collections.unmodifiableMap(communicated);
    }

    private static ValidatedResult parse(Fields row) {
        var communicated = new EnumMap<Indicator, Double>(Indicator.class);
        Indicator.CATEGORIES.stream()
                .filter(category -> !row.raw(category.column()).isEmpty())
                .forEach(category -> communicated.put(category, row.number(category.column())));
        return new ValidatedResult(RowContext.of(row), row.date("issued"), row.number("single_score"), communicated);
    }

    @Override
    public String section() {
        return "GMEFG Appendix IV";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        out.activity().product();
        out.exchanges().serveOthers();
    }
}
