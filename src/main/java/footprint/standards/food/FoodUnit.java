package footprint.standards.food;

import footprint.basics.finding.Finding;
import footprint.input.rows.InputRow;
import footprint.standards.api.DeclaredUnit;
import java.util.List;

/** The declared unit: a kg of food, or a litre of beverage (4.2). */
enum FoodUnit {
    KILOGRAM("kg", "kg of food"),
    LITRE("l", "litre of beverage");

    /** The CPC classes outside division 24 that hold drinks beside foods: juices, milk, and products listed nowhere else. */
    private static final List<String> EITHER = List.of("2132", "2143", "221", "2223", "2229", "2391", "2399");

    private final String symbol;
    private final String words;

    FoodUnit(String symbol, String words) {
        this.symbol = symbol;
        this.words = words;
    }

    /** The CPC code decides. Where it is "" or leaves it open, what has a volume is a beverage. */
    static FoodUnit of(InputRow.Product product, String cpc) {
        String code = cpc.replaceAll("\\D", "");
        if (code.startsWith("24")) {
            return LITRE;
        }
        boolean isFood = code.matches("2[1-3].*")
                && EITHER.stream().noneMatch(open -> code.startsWith(open) || open.startsWith(code));
        return isFood ? KILOGRAM : byMeasure(product);
    }

    private static FoodUnit byMeasure(InputRow.Product product) {
        return Double.isNaN(DeclaredUnit.litres(product)) ? KILOGRAM : LITRE;
    }

    private double inOneUnit(InputRow.Product product) {
        return this == LITRE ? DeclaredUnit.litres(product) : DeclaredUnit.kilograms(product);
    }

    /** A product that does not convert to this unit gets the other, and fails the finding. */
    InputRow.Product declare(InputRow.Product product) {
        FoodUnit known = inOneUnit(product) > 0 ? this : byMeasure(product);
        return DeclaredUnit.per(product, known.inOneUnit(product), known.symbol);
    }

    Finding check(InputRow.Product product) {
        return DeclaredUnit.check(FoodRequirement.DECLARED_UNIT, product, inOneUnit(product), words);
    }
}
