package footprint.standards.pef;

import footprint.basics.problem.Words;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;

/** A figure that the method keeps out of the results, such as an offset (PEF method, 4.4.10 and 4.4.11). */
public record Additional(RowContext context, Kind kind, double amount, String note) implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "additional",
            "activity* kind* amount* unit* note year",
            row -> new Additional(
                    RowContext.of(row), row.choice("kind", Kind.OTHER), row.number("amount"), row.text("note")));

    enum Kind {
        OFFSET,
        SOIL_CARBON,
        CARBON_STORAGE,
        INDIRECT_LAND_USE_CHANGE,
        OTHER
    }

    @Override
    public String section() {
        return switch (kind) {
            case OFFSET -> "PEF 4.4.11";
            case OTHER -> "PEF 3.2.4";
            default -> "PEF 4.4.10";
        };
    }

    @Override
    public Joining joining() {
        return Joining.PARTS;
    }

    @Override
    public String topic() {
        return kind + note;
    }

    @Override
    public void apply(Modelling out) {
        out.disclosures().report(Words.label(kind), amount, attributes().unit().symbol(), note);
    }
}
