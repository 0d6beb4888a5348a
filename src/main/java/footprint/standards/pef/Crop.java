package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a field grows: how many years its data must cover (PEF method, 4.4.1.3), and its nitrogen balance (4.4.1.5). */
public record Crop(
        RowContext context,
        Kind kind,
        boolean newSystem,
        int cycles,
        @Nullable Double harvestedN,
        boolean fixesNitrogen,
        boolean manual,
        boolean allOperations,
        int rotationYears)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "crops",
            "activity* kind* new_system cycles harvested_n_kg fixes_nitrogen manual stage for per year all_operations rotation_years",
            row -> new Crop(
                    RowContext.of(row),
                    row.choice("kind", Kind.ANNUAL),
                    row.isYes("new_system"),
                    row.whole("cycles", 1, 1000),
                    row.notNegative("harvested_n_kg"),
                    row.isYes("fixes_nitrogen"),
                    row.isYes("manual"),
                    row.isYes("all_operations"),
                    row.whole("rotation_years", 1, 20)));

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
    public boolean isFarming() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        out.exchanges().serveOthers();
        FieldFindings.ofCrop(out, this);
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
