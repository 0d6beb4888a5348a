package footprint.standards.food;

import footprint.basics.unit.Dimension;
import footprint.input.rows.Stage;
import footprint.standards.api.ResultLayout;
import footprint.standards.pef.Delivery;
import footprint.standards.pef.Inbound;
import footprint.standards.pef.Leg;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The modules A1 to C4, and D outside the total (4.3.1). */
record Modules() implements ResultLayout {
    private static final Map<String, Optional<Stage>> STAGES = new LinkedHashMap<>();
    /** The roles that recover what they treat. */
    private static final Pattern RECOVERY =
            Pattern.compile("(?s)(.* )?(composting|methanisation|product-recycling|wastewater)");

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
        if (!moves && !contribution.last()) {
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

    private static String moduleOfUse(Contribution contribution) {
        if (contribution.isEmission()) {
            return "B1";
        }
        boolean isWater = contribution
                .takenByRule()
                .map(id -> id.endsWith("water"))
                .orElse(contribution.dimension() == Dimension.VOLUME);
        return isWater ? "B7" : "B6";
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
