package footprint.standards.food;

import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.standards.api.InputKind;
import footprint.standards.api.ResultLayout;
import footprint.standards.api.RoleBinding;
import footprint.standards.api.RuleRow;
import footprint.standards.pef.Crop;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.Inbound;
import footprint.standards.pef.Leg;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The modules A1 to C4, and D outside the total (4.3.1).
 *
 * @param farms the keys of the activities that grow crops or keep animals
 * @param boundTo what the datasets of the roles for water and energy are, by their keys
 */
record Modules(Set<String> farms, Map<String, InputKind> boundTo) implements ResultLayout {
    private static final Map<String, Optional<Stage>> STAGES = new LinkedHashMap<>();
    /** The roles that recover what they treat. The draft lists composting under disposal (4.3.1.4). */
    private static final Pattern RECOVERY = Pattern.compile("(?s)(.* )?(methanisation|product-recycling)");

    private static final Set<InputRow.AnimalProduct> OF_LIVE_ANIMALS =
            EnumSet.range(InputRow.AnimalProduct.MILK, InputRow.AnimalProduct.SOW);

    static {
        Stream.of("A1", "A2").forEach(module -> STAGES.put(module, Optional.of(Stage.RAW_MATERIALS)));
        STAGES.put("A3", Optional.of(Stage.MANUFACTURING));
        Stream.of("A4", "A5").forEach(module -> STAGES.put(module, Optional.of(Stage.DISTRIBUTION)));
        Stream.of("B1", "B6", "B7").forEach(module -> STAGES.put(module, Optional.of(Stage.USE)));
        Stream.of("C2", "C3", "C4").forEach(module -> STAGES.put(module, Optional.of(Stage.END_OF_LIFE)));
        STAGES.put("D", Optional.of(Stage.BESIDE));
        Stream.of("B2", "B3", "B4", "B5", "C1").forEach(module -> STAGES.put(module, Optional.empty()));
    }

    @Override
    public ResultLayout fittedTo(InputData input) {
        var bound = new HashMap<String, InputKind>();
        for (RoleBinding row : input.all(RoleBinding.class)) {
            if (row.role().name().endsWith("water")) {
                bound.put(Words.key(row.dataset()), InputKind.WATER);
            } else if (row.role().measure().unit().dimension() == Dimension.ENERGY) {
                bound.putIfAbsent(Words.key(row.dataset()), InputKind.ENERGY);
            }
        }
        return new Modules(farmsIn(input), Map.copyOf(bound));
    }

    /** A product's own rows may hold both a field and a factory, so only a row of crops or processes makes it a farm. */
    private static Set<String> farmsIn(InputData input) {
        Stream<String> fields = input.all(RuleRow.class).stream()
                .filter(RuleRow::isFarming)
                .filter(row -> row instanceof Crop
                        || row instanceof FoodProcess
                        || !input.products().containsKey(Words.key(row.id())))
                .map(RuleRow::id);
        List<InputRow.Output> outputs =
                input.outputs().values().stream().flatMap(List::stream).toList();
        Stream<String> herds = outputs.stream()
                .filter(row -> row.allocationData().role() != null
                        && OF_LIVE_ANIMALS.contains(row.allocationData().role()))
                .map(InputRow.Output::id);
        Set<String> growing = input.all(FoodProcess.class).stream()
                .filter(FoodProcess::isFarming)
                .map(row -> Words.key(row.id()))
                .collect(Collectors.toSet());
        Stream<String> makers = outputs.stream()
                .filter(row -> growing.contains(Words.key(row.item())))
                .map(InputRow.Output::id);
        return Stream.of(fields, herds, makers)
                .flatMap(Function.identity())
                .map(Words::key)
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public List<String> parts() {
        return STAGES.entrySet().stream()
                .filter(module -> module.getValue().isPresent())
                .map(Map.Entry::getKey)
                .toList();
    }

    @Override
    public Map<String, Optional<Stage>> modules() {
        return Collections.unmodifiableMap(STAGES);
    }

    @Override
    public Map<String, List<String>> sums() {
        return new TreeMap<>(Map.of(
                "A1-A3",
                List.of("A1", "A2", "A3"),
                "A4-A5",
                List.of("A4", "A5"),
                "B",
                List.of("B1", "B6", "B7"),
                "C",
                List.of("C2", "C3", "C4")));
    }

    @Override
    public Optional<String> partOf(Contribution contribution) {
        boolean moves = contribution.dimension() == Dimension.FREIGHT
                || contribution.isFrom(Leg.TABLE, Inbound.TABLE, Delivery.TABLE);
        if (!moves && contribution.stage() == Stage.MANUFACTURING && isFarming(contribution)) {
            return Optional.of("A1");
        }
        if (!moves && !contribution.last() && !isUtilityInUse(contribution)) {
            return Optional.empty();
        }
        return Optional.of(
                switch (contribution.stage()) {
                    case RAW_MATERIALS -> moves ? "A2" : "A1";
                    case MANUFACTURING, CORPORATE -> moves ? "A2" : "A3";
                    case DISTRIBUTION -> moves ? "A4" : "A5";
                    case USE -> moduleOfUse(contribution);
                    case END_OF_LIFE -> moves ? "C2" : moduleOfTreatment(contribution);
                    case BESIDE -> "D";
                });
    }

    /** All that happens on a farm is A1, whoever owns it (4.3.1.1). */
    private boolean isFarming(Contribution contribution) {
        return contribution.row() instanceof RuleRow rule && rule.isFarming()
                || (contribution.row() != null || contribution.last())
                        && farms.contains(Words.key(contribution.activity()));
    }

    /** Water or energy that the consumer takes counts whole, with the pumps or leaks of its supplier. */
    private boolean isUtilityInUse(Contribution contribution) {
        InputRow.WithAttributes row = contribution.row();
        return row != null
                && row.attributes().stage() == Stage.USE
                && contribution.stage() == Stage.USE
                && kindOf(contribution) != InputKind.OTHER;
    }

    private InputKind kindOf(Contribution contribution) {
        return contribution.names().stream()
                .map(name -> boundTo.get(Words.key(name)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> InputKind.of(contribution.dimension(), contribution.names()));
    }

    /** Appliances go with their energy. Goods that are used up, such as frying oil, are consumption (4.3.1.3). */
    private String moduleOfUse(Contribution contribution) {
        if (contribution.isEmission()) {
            return "B1";
        }
        boolean isGoods = (contribution.dimension() == Dimension.MASS || contribution.dimension() == Dimension.VOLUME)
                && contribution
                        .takenByRule()
                        .filter(id -> id.matches("fridge|freezer"))
                        .isEmpty();
        return switch (kindOf(contribution)) {
            case WATER -> "B7";
            case ENERGY -> "B6";
            case OTHER -> isGoods ? "B1" : "B6";
        };
    }

    private static String moduleOfTreatment(Contribution contribution) {
        return contribution.recovers()
                        || contribution
                                .takenByRule()
                                .filter(RECOVERY.asMatchPredicate())
                                .isPresent()
                ? "C3"
                : "C4";
    }
}
