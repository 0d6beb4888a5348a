package footprint.input.format.results;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Indicator;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.basics.unit.Locations;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.sheet.Unreadable;
import footprint.input.table.IndicatorTitle;
import footprint.input.table.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns one table of results into datasets. */
final class ResultTable {
    private static final String EXPORT =
            " Export the characterised results for EF 3.1, each in its category's own unit.";
    private static final Pattern POINTS = Pattern.compile("[mkunμ]?(pt|points?)");
    private static final Pattern PER_PERSON = Pattern.compile("|dimensionless|pe|.*person.*|years?|yr");

    private final Setup setup;
    private final Cell place;
    private final String title;
    private final List<Series> series;
    private final Numbers numbers;
    private final List<String> methods;

    /** The title is that of the file or sheet, for results that have no name. */
    ResultTable(ResultGrid grid, Setup setup, Cell place, String title, boolean commaSeparated) {
        this.setup = setup;
        this.place = place;
        this.title = title;
        series = grid.series(place);
        numbers = Numbers.of(
                series.stream().flatMap(one -> one.figures().stream()).map(Series.Figure::value),
                Numbers.Mark.AUTO,
                commaSeparated);
        methods = Stream.concat(Stream.of(setup.method()), grid.methods().stream())
                .filter(method -> !method.isEmpty())
                .toList();
    }

    List<ProcessDataset> datasets(Problems problems) throws Unreadable {
        if (series.isEmpty()) {
            throw new Unreadable("This table of results holds no figures." + EXPORT);
        }
        List<Series> wholes = withoutContributions();
        refuseIfNotCharacterised(wholes);
        String method = methods.stream()
                .max(Comparator.comparingInt(name -> Setup.differingIn(name).size()))
                .orElseGet(this::methodByUnits);
        if (method.isEmpty()) {
            problems.warn(
                    "method-not-stated",
                    place,
                    "",
                    "This table names no method, and was taken to be for EF 3.1. If it is, add the line 'Method: EF 3.1' above it.");
        }
        return wholes.stream()
                .map(one -> datasetOf(one, wholes.size() == 1, method))
                .toList();
    }

    /** Beside a total, the others are what contributes to it, unless each states its own amount. */
    private List<Series> withoutContributions() {
        List<Series> totals = series.stream().filter(Series::isTotal).toList();
        List<Series> others = series.stream().filter(one -> !one.isTotal()).toList();
        return totals.isEmpty()
                        || !others.isEmpty()
                                && others.stream().noneMatch(one -> one.amount().isEmpty())
                ? others
                : totals;
    }

    private void refuseIfNotCharacterised(List<Series> wholes) throws Unreadable {
        String step = Words.squash(setup.first("indicator"));
        List<Series.Figure> figures = wholes.get(0).figures().stream()
                .filter(figure -> figure.title().isPresent() || !figure.unit().isEmpty())
                .toList();
        if (setup.first("unit").equals("%")
                || mostly(
                        figures,
                        figure -> figure.unit().contains("%") || figure.value().isPercentage())
                || isRelative(wholes)) {
            throw new Unreadable("These results are percentages." + EXPORT);
        }
        if (step.matches("weight.*|singlescore")
                || figures.size() > 1
                        && mostly(
                                figures,
                                figure -> POINTS.matcher(Words.squash(figure.unit()))
                                        .matches())) {
            throw new Unreadable("These results are weighted, in points." + EXPORT);
        }
        if (step.startsWith("normali")
                || mostly(
                        figures,
                        figure ->
                                PER_PERSON.matcher(Words.squash(figure.unit())).matches())) {
            throw new Unreadable("These results are normalised, or state no units." + EXPORT);
        }
    }

    private static boolean mostly(List<Series.Figure> figures, Predicate<Series.Figure> test) {
        return 2 * figures.stream().filter(test).count() > figures.size();
    }

    /** A chart's data keep their units, but set the largest result in each category to 100. */
    private boolean isRelative(List<Series> wholes) {
        Map<Indicator, Double> largest = new EnumMap<>(Indicator.class);
        for (Series.Figure figure :
                wholes.stream().flatMap(one -> one.figures().stream()).toList()) {
            double size = Math.abs(numbers.parseIfAny(figure.value()));
            figure.title()
                    .filter(found -> size > 0)
                    .ifPresent(found -> largest.merge(found.indicator(), size, Math::max));
        }
        return largest.size() > 2 && largest.values().stream().allMatch(size -> Math.abs(size - 100) < 1e-6);
    }

    /** Only EF 3.0 reports the toxicity of metals apart. */
    private String methodByUnits() {
        List<Series.Figure> figures = series.get(0).figures();
        if (IndicatorTitle.showAnotherMethod(figures.stream().map(Series.Figure::unit))) {
            return "a method with other units, such as ReCiPe or CML";
        }
        return figures.stream().anyMatch(figure -> Words.squash(figure.name()).matches(".*toxicity.*metals"))
                ? "EF 3.0"
                : "";
    }

    private ProcessDataset datasetOf(Series one, boolean alone, String method) {
        Optional<Quantified> subject = subjectOf(one, alone);
        String name = Stream.of(
                        alone ? setup.first("productsystem|referenceprocess") : "",
                        subject.map(Quantified::name).orElse(""),
                        one.isTotal() ? "" : one.title(),
                        setup.first("product"),
                        title)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(place.file());
        var defects = new ArrayList<Problem>();
        Map<Indicator, Double> scores = scoresOf(one, defects);
        Set<Indicator> differing = method.isEmpty() ? Set.of() : Setup.differingIn(method);
        if (!differing.isEmpty()) {
            scores.keySet().removeAll(differing);
            defects.add(Problem.warning(
                    "other-method",
                    one.cell(),
                    name,
                    "It was calculated with %s, so %s. Calculate it with EF 3.1."
                            .formatted(
                                    method,
                                    differing.size() == Indicator.COUNT
                                            ? "all its categories are unknown"
                                            : "the categories that EF 3.1 has changed are unknown")));
        }
        if (!setup.omissions().isEmpty()) {
            defects.add(Problem.warning(
                    "declared-gap",
                    one.cell(),
                    name,
                    "It was calculated without %s. Calculate it again with nothing excluded."
                            .formatted(String.join(" and ", setup.omissions()))));
        }
        checkAmounts(one, subject, defects);
        List<String> aliases =
                alone && !setup.first("productsystem|referenceprocess").isEmpty()
                        ? setup.all("referenceprocess|product")
                        : List.of();
        return new ProcessDataset(
                one.cell(),
                name,
                new ProcessDataset.Description(
                        name,
                        aliases,
                        Locations.parse(setup.first("referenceprocesslocation")).orElse(""),
                        "",
                        null),
                ProcessDataset.Type.LCI_RESULT,
                subject.map(found -> new DatasetExchange(
                                DatasetFlow.of(name, name, FlowType.PRODUCT, found.unit()), false, found.amount()))
                        .orElse(null),
                List.of(),
                Indicator.ALL.stream()
                        .map(indicator ->
                                ProcessDataset.Result.of(indicator, scores.getOrDefault(indicator, Double.NaN)))
                        .toList(),
                DatasetQuality.UNKNOWN,
                ProcessDataset.Declarations.NONE,
                List.copyOf(defects));
    }

    /** What the results are for. An amount in a name comes last, since "Flour (25 kg)" may be the size of a sack. */
    private Optional<Quantified> subjectOf(Series one, boolean alone) {
        if (!one.amount().isEmpty()) {
            return Quantified.per(one.amount(), numbers).map(found -> found.named(""));
        }
        List<Quantified> products = setup.all("product\\d*").stream()
                .flatMap(text -> Quantified.leading(withMetricTon(text), numbers).stream())
                .toList();
        String stated = setup.first("(reference|target)?amount|(functional|declared|reference)unit|referenceflow");
        if (!stated.isEmpty()) {
            return Quantified.per(stated, numbers)
                    .or(() -> Quantified.per(stated + " " + setup.first("unit"), numbers))
                    .map(found -> alone && one.isTotal() ? found : found.named(""));
        }
        if (alone && products.size() == 1 && setup.all("product\\d*").size() == 1) {
            return Optional.of(products.get(0));
        }
        if (!products.isEmpty()) {
            return productTitled(one.title(), products);
        }
        return statedInUnits(one)
                .findFirst()
                .or(() -> Quantified.leading(one.title(), numbers))
                .or(() -> Quantified.trailing(one.title(), numbers));
    }

    /** In SimaPro, which writes these lines, a ton is 1,000 kg. */
    private String withMetricTon(String product) {
        return setup.first("calculation").isEmpty() && !product.contains("(of project")
                ? product
                : product.replaceFirst("^(\\S+\\s+)ton\\b", "$1t");
    }

    /** SimaPro may cut a product's name short in its title. */
    private static Optional<Quantified> productTitled(String title, List<Quantified> products) {
        String key = Words.key(title);
        List<Quantified> same = products.stream()
                .filter(product -> Words.key(product.name()).equals(key))
                .toList();
        List<Quantified> fitting = same.isEmpty()
                ? products.stream()
                        .filter(product -> Words.key(product.name()).startsWith(key.replaceFirst("(\\.{3}|…)$", "")))
                        .toList()
                : same;
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** As in kg CO2 eq/t. */
    private Stream<Quantified> statedInUnits(Series one) {
        return one.figures().stream()
                .flatMap(figure -> figure.title().stream())
                .map(IndicatorTitle::per)
                .distinct()
                .filter(per -> !Words.squash(per).matches("|unit"))
                .flatMap(per -> Quantified.per(per, numbers).stream())
                .map(found -> found.named(""));
    }

    private void checkAmounts(Series one, Optional<Quantified> subject, List<Problem> defects) {
        if (subject.isEmpty() && !one.amount().isEmpty()) {
            defects.add(
                    Problem.error(
                            "bad-number",
                            one.cell(),
                            one.amount(),
                            "What its results are for cannot be read. Give a number and a known unit in the table, such as 1000 and kg."));
        }
        subject.filter(found -> Double.isFinite(found.amount()))
                .ifPresent(found -> statedInUnits(one)
                        .filter(other -> !isSameAmount(found, other))
                        .findFirst()
                        .ifPresent(other -> defects.add(Problem.error(
                                "contradiction",
                                one.cell(),
                                one.title(),
                                "Its results are said to be for %s %s, but a category's unit is per %s %s. Keep one."
                                        .formatted(
                                                Words.figure(found.amount()),
                                                found.unit(),
                                                Words.figure(other.amount()),
                                                other.unit())))));
    }

    private static boolean isSameAmount(Quantified one, Quantified other) {
        Unit unit = Units.of(one.unit());
        Unit otherUnit = Units.of(other.unit());
        return unit.dimension() == otherUnit.dimension()
                && Math.abs(one.amount() * unit.size() / (other.amount() * otherUnit.size()) - 1) < 1e-9;
    }

    private Map<Indicator, Double> scoresOf(Series one, List<Problem> defects) {
        var parts = new EnumMap<Indicator, Map<Integer, Double>>(Indicator.class);
        var refused = new EnumMap<Indicator, Problem>(Indicator.class);
        for (Series.Figure figure : one.figures()) {
            IndicatorTitle category = figure.title().orElse(null);
            if (category != null && category.factor().isEmpty()) {
                refused.put(
                        category.indicator(),
                        Problem.warning("other-method", figure.cell(), category.unit(), category.refusal()));
            } else if (category != null) {
                double result = category.factor().getAsDouble()
                        * Series.figure(figure.value(), figure.cell(), numbers, defects);
                Double before = parts.computeIfAbsent(category.indicator(), key -> new TreeMap<>())
                        .put(figure.part(), result);
                if (before != null && !before.equals(result)) {
                    defects.add(Problem.error(
                            "contradiction",
                            figure.cell(),
                            figure.value().text(),
                            "It has two results for %s. Give each product and method a table of its own."
                                    .formatted(category.indicator().title())));
                }
            }
        }
        refused.keySet().removeAll(parts.keySet());
        defects.addAll(refused.values());
        var scores = new EnumMap<Indicator, Double>(Indicator.class);
        parts.forEach((indicator, own) -> scores.put(indicator, own.getOrDefault(0, sumOfParts(own))));
        return scores;
    }

    /** Unknown unless there are at least two, with none missing between them. */
    private static double sumOfParts(Map<Integer, Double> parts) {
        return IntStream.rangeClosed(1, Math.max(2, Collections.max(parts.keySet())))
                .mapToDouble(part -> parts.getOrDefault(part, Double.NaN))
                .sum();
    }
}
