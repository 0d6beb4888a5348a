package footprint.output.questionnaire;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.basics.unit.Units;
import footprint.input.rows.InputData;
import footprint.input.rows.Mapping;
import footprint.input.rows.Question;
import footprint.input.table.Table;
import footprint.inventory.InventoryModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units in a question's drop-down list. */
public record OfferedUnits(InputData input, Function<String, Optional<Measure>> measureOf) {

    /** A bill for gas is in cubic metres, and one for a liquid fuel in litres. */
    private static final Map<String, Pattern> FUELS = Map.of(
            "m3", Pattern.compile("(?iU).*\\b(natural.gas|biogas|gas|gaz|erdgas|aardgas|metano)\\b(?!.oil).*"),
            "l",
                    Pattern.compile(
                            "(?iU).*\\b(diesel|petrol|gasoline|(gas|fuel|heating).oil|heizöl|gazole|fioul|gasolio|gasóleo)\\b.*"));

    /** The function gives how an item or dataset is counted, by its key. */
    public static OfferedUnits of(InputData input, InventoryModel model) {
        var measures = new HashMap<String, Measure>();
        model.datasets()
                .values()
                .forEach(dataset -> Stream.concat(Stream.of(dataset.id()), dataset.names().stream())
                        .forEach(name -> measures.put(Words.key(name), dataset.measure())));
        model.items().forEach(item -> measures.put(Words.key(item.id()), item.measure()));
        return new OfferedUnits(input, key -> Optional.ofNullable(measures.get(key)));
    }

    /** The question's own unit, the usual ones of its kind, and those of another kind in which its subject is commonly counted or can be converted. */
    List<String> of(Question question) {
        String subject = Words.key(question.subject());
        boolean isInput = question.table() == Table.INPUTS;
        Stream<Unit> weighed = question.table() == Table.EMISSIONS
                ? Stream.empty()
                : measureOf.apply(subject).filter(measure -> measure.massKg() != null).stream()
                        .flatMap(measure -> Stream.of(measure.unit(), Measure.KILOGRAM.unit()));
        Stream<Unit> mapped = input.all(Mapping.class).stream()
                .filter(row -> isInput
                        && row.factor() != null
                        && Words.key(row.id()).equals(subject)
                        && !row.unit().equals(Unit.UNKNOWN))
                .map(Mapping::unit);
        Stream<String> ofFuel = FUELS.keySet().stream()
                .sorted()
                .filter(unit -> isInput
                        && requireNonNull(FUELS.get(unit)).matcher(subject).matches());
        return Stream.of(
                        Units.inBooks(question.unit()).stream(),
                        weighed.flatMap(unit -> Units.inBooks(unit).stream()),
                        mapped.map(Unit::symbol),
                        ofFuel)
                .flatMap(Function.identity())
                .distinct()
                .toList();
    }
}
