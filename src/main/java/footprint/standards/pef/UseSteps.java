package footprint.standards.pef;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Refusal;
import footprint.basics.unit.BuiltInData;
import footprint.standards.api.ActivityView;
import footprint.standards.api.Default;
import footprint.standards.api.Emission;
import footprint.standards.api.Modelling;
import footprint.standards.api.Role;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;

/** The use scenarios of Annex D, read from pef-use.csv. */
final class UseSteps {
    static final Map<String, List<Step>> SCENARIOS = new LinkedHashMap<>();

    static {
        for (CSVRecord row : BuiltInData.read("pef-use.csv")) {
            SCENARIOS
                    .computeIfAbsent(row.get("scenario"), name -> new ArrayList<>())
                    .add(new Step(
                            row.get("step"),
                            "use.%s.%s".formatted(row.get("scenario"), row.get("step")),
                            Default.evaluate(row.get("value")),
                            row.get("per")));
        }
    }

    private UseSteps() {}

    record Step(String name, String parameter, double value, String per) {
        private String unit() {
            return countedIn() + " per " + per;
        }

        private String countedIn() {
            if (SCENARIOS.containsKey(name)) {
                return "runs";
            }
            if (name.endsWith("-days")) {
                return "days";
            }
            return Role.names().contains(name) ? Role.of(name).measure().unit().symbol() : "kg";
        }
    }

    static Stream<Default> defaults() {
        return SCENARIOS.values().stream()
                .flatMap(List::stream)
                .map(step -> new Default(step.parameter, step.value, step.unit(), "PEF Annex D"));
    }

    static void run(Modelling out, String scenario, double times) throws Refusal {
        run(out, scenario, times, scenario);
    }

    private static void run(Modelling out, String scenario, double times, String why) throws Refusal {
        ActivityView activity = out.activity();
        for (Step step : requireNonNull(SCENARIOS.get(scenario))) {
            if (step.name.endsWith("-days")) {
                double rest = 1
                        - activity.rows(Storage.class).stream()
                                .filter(Storage::isAtConsumer)
                                .mapToDouble(Storage::share)
                                .sum();
                if (rest > 1e-9) {
                    Storage.atHome(
                            out,
                            step.name.startsWith("frozen") ? Storage.Temperature.FROZEN : Storage.Temperature.CHILLED,
                            out.parameters().value(step.parameter),
                            times * rest,
                            "");
                }
                continue;
            }
            double amount = times
                    * out.parameters().value(step.parameter)
                    * switch (step.per) {
                        case "kg" -> activity.netKilograms();
                        case "l" -> activity.netLitres();
                        default -> 1;
                    };
            if (SCENARIOS.containsKey(step.name)) {
                run(out, step.name, amount, why);
            } else if (step.name.equals(Electricity.CONSUMPTION.name())) {
                Market.draw(out, Electricity.CONSUMPTION, amount, why + ": " + scenario);
            } else if (step.name.equals("hydrocarbons-to-water")) {
                out.exchanges().emit(Emission.toWater("hydrocarbons (unspecified)"), amount, why);
            } else {
                out.exchanges().role(Role.of(step.name), "", amount, why + ": " + scenario);
            }
        }
    }
}
