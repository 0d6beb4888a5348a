package footprint.output.search;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.inventory.InventoryModel;
import footprint.inventory.background.UnmatchedName;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Suggests EF flows for an unmatched flow, with the compartment and factor that its mapping needs. */
final class FlowSuggestions {
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[]*)]$");
    private static final Pattern WATER = Pattern.compile("(?i)water( .*)?|[a-z]* ?water");
    private static final Unit KILOGRAM = Measure.KILOGRAM.unit();

    private final Method method;
    private final FlowSearch search;

    /** An exchange of each unmatched flow of a dataset, by the flow's id. It tells the compartment and the direction. */
    private final Map<String, DatasetExchange> exchanges = new HashMap<>();

    /** The factor is NaN where the units convert without one. */
    private record Fit(Flow flow, double factor) {}

    FlowSuggestions(InventoryModel model) {
        method = model.background().method();
        search = new FlowSearch(method);
        Set<String> names = model.unmatched().stream().map(UnmatchedName::name).collect(Collectors.toSet());
        Set<Cell> places = model.unmatched().stream().map(UnmatchedName::first).collect(Collectors.toSet());
        model.background().all().stream()
                .filter(dataset -> places.contains(dataset.source()))
                .flatMap(dataset -> Stream.ofNullable(dataset.process()))
                .flatMap(process -> process.exchanges().stream())
                .filter(exchange -> names.contains(exchange.flow().id()))
                .forEach(exchange -> exchanges.putIfAbsent(exchange.flow().id(), exchange));
    }

    Offer of(UnmatchedName name) {
        DatasetExchange exchange = exchanges.get(name.name());
        Unit unit = Units.parse(name.unit()).orElse(Unit.UNKNOWN);
        if (exchange != null
                && unit.equals(Unit.UNKNOWN)
                && !exchange.flow().unit().isEmpty()) {
            return Offer.of(
                    List.of(),
                    "Its unit, %s, is not known, so a mapping needs a factor."
                            .formatted(exchange.flow().unit()));
        }
        String compartment = compartmentOf(name, exchange);
        List<Flow> named = search.named(name.words()).stream()
                .filter(flow -> exchange == null
                        || !compartment.isEmpty()
                        || exchange.input() != CompartmentWords.isEmission(flow))
                .toList();
        var seen = new HashSet<List<String>>();
        List<Fit> fits = CompartmentWords.choose(named, compartment).stream()
                .flatMap(flow -> fit(flow, unit).stream())
                .filter(fit -> seen.add(List.of(Words.key(fit.flow.name()), fit.flow.compartment())))
                .toList();
        if (fits.isEmpty()) {
            return Offer.NONE;
        }
        // The row has one factor, so it must hold for every suggestion.
        Fit best = fits.get(0);
        List<Flow> flows = fits.stream()
                .filter(fit -> Double.compare(fit.factor, best.factor) == 0
                        && fit.flow.unit().equals(best.flow.unit()))
                .map(Fit::flow)
                .limit(Offer.MOST)
                .toList();
        String shared = flows.stream().map(Flow::compartment).distinct().count() == 1 ? best.flow.compartment() : "";
        return new Offer(
                flows.stream().map(flow -> suggestion(flow, shared)).toList(), shared, best.factor, noteOn(best, unit));
    }

    private static String compartmentOf(UnmatchedName name, @Nullable DatasetExchange exchange) {
        if (!name.compartment().isEmpty()) {
            return name.compartment();
        }
        if (exchange != null && !exchange.flow().compartment().isEmpty()) {
            return exchange.flow().compartment();
        }
        Matcher bracketed = BRACKETED.matcher(name.words());
        return bracketed.find() ? name.words().substring(bracketed.start() + 1, bracketed.end() - 1) : "";
    }

    private static Optional<Fit> fit(Flow flow, Unit given) {
        Unit wanted = Units.parse(flow.unit()).orElse(null);
        if (wanted == null) {
            return Optional.empty();
        }
        if (!given.equals(Unit.UNKNOWN) && given.dimension() == wanted.dimension()) {
            return Optional.of(new Fit(flow, Double.NaN));
        }
        if (WATER.matcher(flow.name()).matches()) {
            OptionalDouble factor = asWater(wanted).per(asWater(given.equals(Unit.UNKNOWN) ? KILOGRAM : given));
            return factor.isPresent() ? Optional.of(new Fit(flow, factor.getAsDouble())) : Optional.empty();
        }
        return given.equals(Unit.UNKNOWN) ? Optional.of(new Fit(flow, 1)) : Optional.empty();
    }

    /** A litre weighs a kilogram. */
    private static Measure asWater(Unit unit) {
        return new Measure(
                unit,
                unit.dimension() == Dimension.VOLUME
                        ? Double.valueOf(unit.size() / Units.of("l").size())
                        : null);
    }

    private static String noteOn(Fit fit, Unit given) {
        if (Double.isNaN(fit.factor)) {
            return "";
        }
        String basis = given.equals(Unit.UNKNOWN)
                ? "Its file gives no unit, and the factor takes it to be %s: check that."
                        .formatted(fit.factor == 1 ? fit.flow.unit() : KILOGRAM)
                : "The factor takes a litre of water as 1 kg.";
        return basis + " It holds only for the suggestions.";
    }

    /** The name where that finds this flow alone, and else the UUID. */
    private Offer.Suggestion suggestion(Flow flow, String compartment) {
        boolean byName = !compartment.isEmpty()
                && Character.isLetterOrDigit(flow.name().charAt(0))
                && method.match(flow.name(), compartment).size() == 1;
        return new Offer.Suggestion(
                byName ? flow.name() : flow.uuid(),
                "%s%s, in %s".formatted(byName ? "" : flow.name() + ", ", flow.compartment(), flow.unit()));
    }
}
