package footprint.inventory.index;

import footprint.basics.method.Ratings;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Herd;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mappings;
import footprint.input.rows.OrganisationDetails;
import footprint.inventory.background.Background;
import footprint.inventory.system.Node;
import footprint.standards.api.RuleRow;
import footprint.standards.circular.Material;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sub-assemblies that only a bill of materials names. A component is an id with rows, which another row takes as an
 * input, and which nothing else defines. Its rows are per one unit of it.
 */
public final class Components {
    /** Beyond this ratio between a unit and what goes into it, its rows are taken to be for another unit. */
    private static final double IMPLAUSIBLE = 100;

    /** A row that takes a component. The mass of one is 0 where the row does not give it. */
    private record Taker(InputRow.WithAttributes row, Unit unit, double kilograms) {}

    private final InputData input;

    /** The rows that take each component, by its key. */
    private final Map<String, List<Taker>> takers = new TreeMap<>();

    private Components(InputData input) {
        this.input = input;
    }

    public static Components find(InputData input, Background background) {
        var components = new Components(input);
        Set<String> defined = Stream.concat(
                        input.outputs().values().stream().flatMap(List::stream).map(InputRow.Output::item),
                        input.all(Material.class).stream().map(Material::id))
                .map(Words::key)
                .collect(Collectors.toSet());
        Set<String> open = input.exchangeRows().keySet().stream()
                .filter(key ->
                        Stream.of(input.products(), input.outputs(), input.sites(), input.supply(), input.population())
                                        .noneMatch(table -> table.containsKey(key))
                                && !defined.contains(key)
                                && !key.equals(OrganisationDetails.ID)
                                && background.withId(key).isEmpty()
                                && background.withName(key).isEmpty())
                .collect(Collectors.toSet());
        if (!open.isEmpty()) {
            // An id that is a product's name is a slip, since rows that take it get the product.
            input.products().values().forEach(product -> open.remove(Words.key(product.name())));
            components.findTakers(open);
        }
        return components;
    }

    private void findTakers(Set<String> open) {
        var mappings = new Mappings(input);
        var keys = new HashMap<String, String>();
        input.exchangeRows().forEach((parent, rows) -> {
            for (ExchangeRow row : rows) {
                String key = keys.computeIfAbsent(row.subject(), name -> Words.key(mappings.plainly(name)));
                if (open.contains(key) && !row.isEmission() && !key.equals(parent)) {
                    addTaker(key, row, row.attributes().unit());
                }
            }
        });
        for (RuleRow row : input.all(RuleRow.class)) {
            String key = Words.key(mappings.plainly(row.takes()));
            if (open.contains(key) && !key.equals(Words.key(row.id()))) {
                addTaker(key, row, row.unitTaken());
            }
        }
    }

    private void addTaker(String key, InputRow.WithAttributes row, Unit unit) {
        takers.computeIfAbsent(key, id -> new ArrayList<>())
                .add(new Taker(row, unit, row.attributes().terms().partKilograms()));
    }

    /** The input, in which a component is made by whoever takes it: it is our own if they all are, and lies where they all do. */
    public InputData describe() {
        var ownership = new Ownership(input);
        Set<String> groups = takers.isEmpty()
                ? Set.of()
                : Stream.concat(
                                Stream.of("*"),
                                input.products().values().stream()
                                        .map(product ->
                                                Words.key(product.details().group())))
                        .collect(Collectors.toSet());
        var described = new HashMap<String, InputRow.Activity>();
        takers.keySet().forEach(key -> {
            Set<String> makers = makersOf(key);
            List<String> locations =
                    makers.stream().map(ownership::locationOf).distinct().toList();
            ExchangeRow first = firstRowOf(key);
            described.put(
                    key,
                    new InputRow.Activity(
                            first.header(),
                            first.row(),
                            first.id(),
                            "",
                            makers.stream().allMatch(maker -> ownership.isOwn(maker) || groups.contains(maker)),
                            locations.size() == 1 ? locations.get(0) : "",
                            1,
                            "",
                            "",
                            Herd.UNKNOWN,
                            Ratings.UNKNOWN));
        });
        return input.withActivities(described);
    }

    /** The ids that take it, directly or through other components. */
    private Set<String> makersOf(String key) {
        var makers = new HashSet<String>();
        var seen = new HashSet<>(Set.of(key));
        for (var open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
            for (Taker taker : takers.getOrDefault(open.remove(), List.of())) {
                String parent = Words.key(taker.row.id());
                if (!takers.containsKey(parent) || input.activities().containsKey(parent)) {
                    makers.add(parent);
                } else if (seen.add(parent)) {
                    open.add(parent);
                }
            }
        }
        return makers;
    }

    private List<ExchangeRow> rowsOf(String key) {
        return input.exchangeRows().getOrDefault(key, List.of());
    }

    private ExchangeRow firstRowOf(String key) {
        return rowsOf(key).stream().min(InputRow.BY_PLACE).orElseThrow();
    }

    /** Makes a node for each, counted in the unit that its bill is for, or else in that in which it is taken. */
    public void declare(LinkContext context, Catalogue catalogue) {
        takers.forEach((key, taking) -> {
            ExchangeRow first = firstRowOf(key);
            List<Unit> stated = known(
                    rowsOf(key).stream().map(row -> row.attributes().terms().baseUnit()));
            List<Unit> taken = known(taking.stream()
                    .map(taker -> taker.unit.equals(Unit.UNKNOWN) && taker.row instanceof RuleRow
                            ? unitPassedOn(key)
                            : taker.unit));
            List<ExchangeRow> perUnit = rowsOf(key).stream()
                    .filter(row -> row.attributes().terms().baseUnit().equals(Unit.UNKNOWN))
                    .toList();
            Unit unit =
                    (perUnit.isEmpty() ? stated : taken).stream().findFirst().orElse(Unit.UNKNOWN);
            List<Double> masses =
                    taking.stream().map(Taker::kilograms).distinct().toList();
            Node node = catalogue.addItem(
                    key,
                    first.id(),
                    first.idCell(),
                    () -> new Measure(
                            unit,
                            masses.size() == 1 && masses.get(0) > 0 && taken.equals(List.of(unit))
                                    ? masses.get(0)
                                    : null));
            boolean noUnit = taken.isEmpty() && taking.stream().anyMatch(taker -> taker.row instanceof RuleRow);
            String doubt = noUnit ? "no row says whether that is a kg or a m3" : doubtAbout(taken, perUnit);
            if (!perUnit.isEmpty() && !doubt.isEmpty()) {
                context.withhold(
                        node,
                        new Refusal(
                                "ambiguous-unit",
                                first.idCell(),
                                first.id(),
                                "Its rows are per one unit of it, but %s. List it in the products table as an intermediate, with the unit that its rows are for."
                                        .formatted(doubt)));
            }
        });
    }

    /** A component that is nothing but one unit of another item is counted in that unit. */
    private Unit unitPassedOn(String key) {
        List<ExchangeRow> rows = rowsOf(key);
        return rows.size() == 1 && !rows.get(0).isEmission() && rows.get(0).amount() == 1
                ? rows.get(0).attributes().unit()
                : Unit.UNKNOWN;
    }

    private static List<Unit> known(Stream<Unit> units) {
        return units.filter(unit -> !unit.equals(Unit.UNKNOWN))
                .distinct()
                .sorted(Comparator.comparing(Unit::symbol))
                .toList();
    }

    /** Dough that is taken in g, and made of 0.6 kg of flour, was surely stated per kg. */
    private static String doubtAbout(List<Unit> taken, List<ExchangeRow> rows) {
        if (taken.size() > 1) {
            return "it is taken in " + taken.stream().map(Unit::symbol).collect(Collectors.joining(" and "));
        }
        Unit unit = taken.stream().findFirst().orElse(Unit.UNKNOWN);
        double size = kilogramsOrLitres(unit);
        double ratio = rows.stream()
                        .filter(row -> !row.isEmission() && !row.isRefused())
                        .mapToDouble(row -> row.amount()
                                * kilogramsOrLitres(row.attributes().unit()))
                        .sum()
                / size;
        boolean doubtful =
                size != 0 && ratio > 0 && (size < 1 && ratio >= IMPLAUSIBLE || size > 1 && ratio <= 1 / IMPLAUSIBLE);
        return doubtful ? "it is taken in %s, and they add up to %s %1$s".formatted(unit, Words.figure(ratio)) : "";
    }

    private static double kilogramsOrLitres(Unit unit) {
        return switch (unit.dimension()) {
            case MASS -> unit.size();
            case VOLUME -> 1000 * unit.size();
            default -> 0;
        };
    }
}
