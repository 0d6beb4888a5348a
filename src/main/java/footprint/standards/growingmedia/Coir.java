package footprint.standards.growingmedia;

import footprint.basics.finding.Finding.Verdict;
import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Modelling;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Coir fibre or pith, from a mill that reports only per kg of husk milled. The mill's burdens are allocated between
 * the two by economic value (5.2.2).
 */
public record Coir(
        RowContext context,
        boolean isFibre,
        String item,
        double fibrePrice,
        double pithPrice,
        @Nullable Double fibreYield,
        String places,
        String buffering)
        implements MediaRow {
    public static final RuleTable TABLE = RuleTable.of(
            "coir",
            "activity* part* item* grown_in* processed_in* buffering* fibre_price pith_price fibre_yield",
            Coir::parse);

    private static Coir parse(Fields row) {
        Double yield = row.number(
                "fibre_yield", n -> n > 0 && n <= 1, "a share above 0; 100% for a mill that uses the whole husk");
        boolean fibre = row.oneOf("part", List.of("fibre", "pith")).equals("fibre");
        if (yield == null || yield < 1) {
            Stream.of("fibre_price", "pith_price").forEach(column -> row.require(column, "to share the mill by value"));
        } else if (!fibre) {
            row.refuse("contradiction", "part", "A mill that uses the whole husk yields only fibre.");
        }
        return new Coir(
                RowContext.of(row),
                fibre,
                row.text("item"),
                Objects.requireNonNullElse(row.positive("fibre_price"), 1.0),
                row.orZero("pith_price"),
                yield,
                "grown in %s, processed in %s".formatted(row.location("grown_in"), row.location("processed_in")),
                row.oneOf("buffering", List.of("supplier", "plant", "none")));
    }

    @Override
    public String section() {
        return "GMEFG 5.2.2";
    }

    @Override
    public Joining joining() {
        return Joining.ONE;
    }

    @Override
    public boolean isAmount() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        double fibre = fibreYield != null ? fibreYield : out.parameters().value("coir.fibre");
        double husks = (isFibre ? fibrePrice : pithPrice) / (fibre * fibrePrice + (1 - fibre) * pithPrice);
        out.exchanges()
                .item(
                        "item",
                        item,
                        out.activity().made(Measure.KILOGRAM) * husks,
                        Measure.KILOGRAM.unit(),
                        "share of the husks milled, by value");
        if (fibre < 1 && husks > 0) {
            out.disclosures().byMass(1 / husks);
        }
        warnOfRepeats(out);
        out.disclosures().report("coir", Double.NaN, "", "%s; buffering counted at: %s".formatted(places, buffering));
        out.disclosures()
                .finding(
                        GrowingMediaRequirement.COIR,
                        Verdict.PASS,
                        "Each coir that is modelled has its places and prices, and its buffering is declared.");
    }

    /** The mill comes with this row, so the activity's own rows are only for what happens after it. */
    private void warnOfRepeats(Modelling out) {
        ActivityView activity = out.activity();
        activity.inputs().stream()
                .filter(input -> input.item().equals(activity.idOf(item)))
                .forEach(
                        input -> out.disclosures()
                                .warn(
                                        "counted-twice",
                                        input.row().subjectCell(),
                                        "The table coir already brings this activity's share of the mill, and both count. Keep one."));
        Set<String> ofMill = activity.makersOf(item).stream()
                .flatMap(mill -> activity.statedEmissionsOf(mill).values().stream())
                .map(Flow::uuid)
                .collect(Collectors.toSet());
        activity.statedEmissions().forEach((stated, flow) -> {
            if (ofMill.contains(flow.uuid()) && stated.amount() > 0) {
                out.disclosures()
                        .warn(
                                "counted-twice",
                                stated.subjectCell(),
                                "The table coir already brings this flow from the mill, and both count. Remove this row, or book a later step under a component of its own.");
            }
        });
    }

    @Override
    public boolean allocates() {
        return true;
    }
}
