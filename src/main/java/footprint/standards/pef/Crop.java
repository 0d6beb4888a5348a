package footprint.standards.pef;

import footprint.basics.finding.Finding;
import footprint.basics.finding.PefRequirement;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a field grows: how many years its data must cover (PEF method, 4.4.1.3), and its nitrogen balance (4.4.1.5). */
public record Crop(
        RowContext context,
        Kind kind,
        boolean newSystem,
        int cycles,
        @Nullable Double harvestedN,
        boolean fixesNitrogen,
        boolean manual)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "crops",
            "activity* kind* new_system cycles harvested_n_kg fixes_nitrogen manual stage for per year",
            row -> new Crop(
                    RowContext.of(row),
                    row.choice("kind", Kind.ANNUAL),
                    row.isYes("new_system"),
                    row.whole("cycles", 1, 1000),
                    row.notNegative("harvested_n_kg"),
                    row.isYes("fixes_nitrogen"),
                    row.isYes("manual")));
    private static final int LEAST_PERIODS = 3;

    enum Kind {
        ANNUAL,
        PERENNIAL,
        SHORT,
        RICE
    }

    @Override
    public String section() {
        return "PEF 4.4.1.3";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    boolean covers(InputRow.WithAttributes row) {
        return (attributes().year() == row.attributes().year() || attributes().year() == 0 && harvestedN == null)
                && Words.key(attributes().output())
                        .equals(Words.key(row.attributes().output()));
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        ActivityView activity = out.activity();
        out.exchanges().serveOthers();
        int periods = kind == Kind.SHORT ? cycles : activity.years();
        int least = newSystem && kind != Kind.PERENNIAL && kind != Kind.SHORT ? 1 : LEAST_PERIODS;
        String counted = kind == Kind.SHORT ? "cycles" : "years";
        if (periods >= least) {
            out.disclosures()
                    .finding(PefRequirement.CROP_DATA, Finding.Verdict.PASS, "Crop data cover enough years or cycles.");
        } else {
            out.disclosures()
                    .finding(
                            PefRequirement.CROP_DATA,
                            periods == 0 ? Finding.Verdict.NOT_CHECKED : Finding.Verdict.FAIL,
                            "The data of '%s' must cover %d %s, and %s. Give each year's rows, and years in the activities table, or the cycles of a short crop."
                                    .formatted(
                                            id(),
                                            least,
                                            counted,
                                            periods == 0 ? "do not say how many they do" : "cover " + periods));
        }
        if (kind == Kind.RICE && activity.rows(Rice.class).isEmpty()) {
            out.disclosures()
                    .finding(
                            PefRequirement.RICE,
                            Finding.Verdict.FAIL,
                            "Rice needs its methane. Add a row to the rice table.");
        }
        if (!manual
                && activity.inputs().stream()
                        .map(input -> input.row().attributes().unit().dimension())
                        .noneMatch(Set.of(Dimension.ENERGY, Dimension.TIME, Dimension.AREA)::contains)) {
            out.disclosures()
                    .finding(
                            PefRequirement.FIELD_OPERATIONS,
                            Finding.Verdict.NOT_CHECKED,
                            "No input is counted in energy, hours or area. Check that field operations are among the inputs, or write yes in manual.");
        }
        if (Fertiliser.balances(out) && harvestedN != null) {
            balance(out.citing(Fertiliser.SECTION), harvestedN);
        }
    }

    /**
     * Works out the nitrogen balance in kg of N, although the method's formula mixes in the compounds' masses. A
     * deficit is made up once, with the crop's own fertilisers.
     */
    private void balance(Modelling out, double harvested) throws Refusal {
        List<Fertiliser> applied = out.activity().rows(Fertiliser.class).stream()
                .filter(this::covers)
                .toList();
        for (Fertiliser row : applied) {
            if (row.attributes().per() != attributes().per()) {
                throw row.refusal(
                        "contradiction",
                        "per",
                        "",
                        "The nitrogen balance needs the same per here as in %s.".formatted(idCell()));
            }
        }
        double total = applied.stream().mapToDouble(Fertiliser::nitrogen).sum();
        double extra = fixesNitrogen ? 0 : -harvested;
        for (Fertiliser row : applied) {
            extra += row.nitrogen() * (1 - row.factors(out).nitrogenLost());
        }
        if (extra >= 0) {
            out.exchanges().emit(Emission.NITRATE, extra * Emission.NO3_PER_N, "nitrogen left over");
        } else if (total == 0) {
            throw refusal(
                    "missing-value",
                    "harvested_n_kg",
                    Words.figure(harvested),
                    "The harvest takes nitrogen that no fertiliser gives, so the balance cannot be made up. Add a row to the fertilisers table.");
        } else {
            for (Fertiliser row : applied) {
                row.makeUp(out, -extra / total);
            }
        }
    }

    @Override
    public boolean variesByRules() {
        return true;
    }
}
