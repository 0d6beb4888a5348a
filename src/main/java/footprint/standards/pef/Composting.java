package footprint.standards.pef;

import footprint.basics.problem.Refusal;
import footprint.input.rows.RowContext;
import footprint.input.rows.RuleTable;
import footprint.input.table.Fields;
import footprint.standards.api.Default;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.RuleRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The emissions of composting or digestion: as measured, or else by the defaults of the standard at hand, per tonne of input. */
public record Composting(RowContext context, String system, String basis, double tonnes, Map<String, Double> measured)
        implements RuleRow {
    public static final RuleTable TABLE = RuleTable.of(
            "composting",
            "activity* system* input_t* basis* methane_kg nitrous_oxide_kg carbon_monoxide_kg ammonia_kg stage for per year period ter ger tir p",
            Composting::parse);
    private static final Map<String, Emission> GASES = new TreeMap<>(Map.of(
            "methane",
            Emission.BIOGENIC_METHANE,
            "nitrous-oxide",
            Emission.NITROUS_OXIDE,
            "carbon-monoxide",
            Emission.toAir("carbon monoxide (biogenic)"),
            "ammonia",
            Emission.AMMONIA));

    private static Composting parse(Fields row) {
        var measured = new HashMap<String, Double>();
        GASES.keySet()
                .forEach(gas -> Optional.ofNullable(row.notNegative(columnOf(gas)))
                        .ifPresent(kilograms -> measured.put(gas, kilograms)));
        return new Composting(
                RowContext.of(row),
                row.oneOf("system", List.of("open", "enclosed", "digestion")),
                row.oneOf("basis", List.of("wet", "dry")),
                Fields.given(row.notNegative("input_t")),
                measured);
    }

    private static String columnOf(String gas) {
        return gas.replace('-', '_') + "_kg";
    }

    @Override
    public String section() {
        return "";
    }

    @Override
    public String topic() {
        return system;
    }

    @Override
    public boolean variesByRules() {
        return true;
    }

    @Override
    public void apply(Modelling out) throws Refusal {
        // A product that takes compost, under rules with no defaults, takes those of the compost's own rules.
        Optional<String> defaults = Stream.concat(
                        Stream.of(out.standard()), out.activity().standardOfProducts().stream())
                .flatMap(standard -> standard.treatmentDefaults(system, basis).stream())
                .findFirst();
        for (var gas : GASES.entrySet()) {
            Double own = measured.get(gas.getKey());
            Optional<Default> given =
                    defaults.flatMap(prefix -> out.parameters().defaultNamed(prefix + gas.getKey()));
            if (own != null) {
                out.exchanges().emit(gas.getValue(), own, "measured in " + system + " treatment");
            } else if (given.isPresent()) {
                out.citing(given.get().section())
                        .exchanges()
                        .emit(
                                gas.getValue(),
                                tonnes * out.parameters().value(given.get().parameter()),
                                system + " treatment");
            } else if (defaults.isEmpty() && gas.getKey().matches("methane|nitrous-oxide")) {
                throw refusal(
                        "missing-value",
                        columnOf(gas.getKey()),
                        "",
                        "The rules %s have no default for %s treatment on a %s basis. Give the measured methane_kg and nitrous_oxide_kg."
                                .formatted(out.standard().id().label(), system, basis));
            }
        }
    }
}
