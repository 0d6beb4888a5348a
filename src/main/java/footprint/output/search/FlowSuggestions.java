package footprint.output.search;

import footprint.basics.method.Flow;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.inventory.background.UnmatchedName;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Suggests EF flows for an unmatched flow, with the compartment and factor that its mapping needs. */
final class FlowSuggestions {
    private static final Pattern BRACKETED = Pattern.compile("\\[([^\\[]*)]$");
    private static final Pattern WATER = Pattern.compile("(?i)water( .*)?|[a-z]* ?water");
    private static final Unit KILOGRAM = Measure.KILOGRAM.unit();

    private final Method method;
    private final FlowSearch search;

    /** The factor is NaN where the units convert without one. */
    private record Fit(Flow flow, double factor) {}

    FlowSuggestions(Method method) {
        this.method = method;
        search = new FlowSearch(method);
    }

    /** The exchange is null for a flow in the user's own rows. */
    Offer of(UnmatchedName name, @Nullable DatasetExchange exchange) {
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
        if (exchange != null && compartment.isEmpty() && exchange.flow().type() != FlowType.ELEMENTARY) {
            // The dataset's own kilogram of benzene must not become an emission.
            return Offer.of(
                    List.of(),
                    "Its file gives no compartment, so it may be a product or a waste rather than an elementary flow.");
        }
        List<Flow> named = search.named(name.words()).stream()
                .filter(flow -> exchange == null
                        || !compartment.isEmpty()
                        || exchange.input() != CompartmentWords.isEmission(flow))
                .toList();
        var seen = new HashSet<List<String>>();
        List<Flow> there = CompartmentWords.choose(named, compartment);
        List<Fit> fits = there.stream()
                .flatMap(flow -> fit(flow, unit).stream())
                .filter(fit -> seen.add(List.of(Words.key(fit.flow.name()), fit.flow.compartment())))
                .toList();
        if (fits.isEmpty()) {
            return Offer.of(
                    List.of(),
                    there.stream()
                            .findFirst()
                            .map(flow -> "'%s' (%s) is in %s. It serves if you give in factor how many %3$s one %s is."
                                    .formatted(flow.name(), flow.uuid(), flow.unit(), unit))
                            .orElse(""));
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
