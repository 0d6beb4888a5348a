package footprint.inventory.flows;

import footprint.basics.method.Flow;
import footprint.basics.problem.Words;
import footprint.basics.unit.BuiltInData;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Converts a flow's unit to that of its EF flow. Each method gives how many of EF's units one of the given is, if that is known. */
final class FlowConversion {
    private static final double WATER_KG_PER_M3 = 1000;
    private static final Map<String, List<FlowName.HeatingValue>> USUAL =
            BuiltInData.read("heating-values.csv").stream()
                    .collect(Collectors.groupingBy(
                            row -> row.get("ef_flow"),
                            Collectors.mapping(
                                    row -> new FlowName.HeatingValue(
                                            Double.parseDouble(row.get("mj")), Units.of(row.get("per"))),
                                    Collectors.toList())));

    private FlowConversion() {}

    /** Within one dimension. */
    static OptionalDouble between(String given, String wanted) {
        if (!given.isEmpty() && given.equals(wanted)) {
            return OptionalDouble.of(1);
        }
        Unit to = parse(wanted);
        return to == null ? OptionalDouble.empty() : to(given, to);
    }

    /** Also by the density of water, and by the heating value that the name states. */
    static OptionalDouble stated(String given, FlowName name, Flow target) {
        boolean water = Words.key(target.name()).matches("(fresh|\\w+ )?water\\b.*");
        if (given.isEmpty()) {
            // Every list gives substances emitted in kg. Water, fuels and radioactivity differ from list to list.
            return target.group().equals("Emissions") && target.unit().equals("kg") && !water
                    ? OptionalDouble.of(1)
                    : OptionalDouble.empty();
        }
        OptionalDouble direct = between(given, target.unit());
        FlowName.HeatingValue heating = name.heatingValue();
        if (direct.isPresent()) {
            return direct;
        }
        if (water && target.unit().equals("m3")) {
            return times(between(given, "kg"), 1 / WATER_KG_PER_M3);
        }
        return heating != null && target.unit().equals("MJ")
                ? times(to(given, heating.per()), heating.megajoules())
                : OptionalDouble.empty();
    }

    /** Also by a fuel's usual heating value, where the name states none. */
    static OptionalDouble usual(String given, FlowName name, Flow target) {
        OptionalDouble stated = stated(given, name, target);
        if (stated.isPresent() || name.heatingValue() != null || !target.unit().equals("MJ")) {
            return stated;
        }
        return USUAL.getOrDefault(Words.key(target.name()), List.of()).stream()
                .flatMapToDouble(value -> times(to(given, value.per()), value.megajoules()).stream())
                .findFirst();
    }

    static OptionalDouble times(OptionalDouble value, double factor) {
        return value.isPresent() ? OptionalDouble.of(value.getAsDouble() * factor) : value;
    }

    private static OptionalDouble to(String given, Unit wanted) {
        Unit from = parse(given);
        return from != null && from.dimension() == wanted.dimension()
                ? OptionalDouble.of(from.size() / wanted.size())
                : OptionalDouble.empty();
    }

    /** ecoinvent writes standard cubic metres of gas as Sm3. */
    private static @Nullable Unit parse(String unit) {
        return unit.isEmpty()
                ? null
                : Units.parse(unit.replaceFirst("^Sm3$", "m3")).orElse(null);
    }
}
