package footprint.input.format.jsonld;

import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Locations;
import footprint.input.format.SharedValues;
import footprint.input.format.StatedAmounts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** States openLCA's exchanges in their flows' reference units: amount x the unit's factor / the flow's factor for that property. */
final class ExchangeReading {
    /** The id of the flow property "Mass" in openLCA and ILCD. Dry mass and contents are in kg too. */
    private static final String MASS = "93a60a56-a3c8-11da-a746-0800200b9a66";

    private static final String FACTOR = "conversionFactor";
    private static final String PROPERTY = "flowProperty";

    private final ReferenceData known;
    private final SharedValues shared = new SharedValues();

    /** @param doubtful whether the flow's own file does not say how this exchange's property or unit converts */
    record Line(Entity stated, DatasetExchange exchange, boolean doubtful) {}

    private record Conversion(String unit, double factor, boolean doubtful) {}

    ExchangeReading(ReferenceData known) {
        this.known = known;
    }

    /** An avoided product becomes a negative input, and an avoided waste a negative output. */
    Line read(Entity stated) {
        Entity flow = known.flow(stated.get("flow"));
        FlowType type = typeOf(flow.text("flowType").isEmpty() ? stated.get("flow") : flow);
        Conversion conversion = conversionOf(stated, flow);
        boolean avoided = stated.is("isAvoidedProduct");
        boolean input = avoided && type != FlowType.ELEMENTARY ? type != FlowType.WASTE : stated.is("isInput");
        double factor = avoided ? -conversion.factor : conversion.factor;
        double amount = stated.number("amount") * factor;
        Distribution spread = StatedAmounts.sound(distribution(stated.get("uncertainty")), stated.number("amount"));
        String id = flow.id().isEmpty() ? flow.name() : flow.id();
        String provider = stated.get("defaultProvider").id();
        boolean linkable = type == FlowType.WASTE ? !input : input && type != FlowType.ELEMENTARY;
        return new Line(
                stated,
                new DatasetExchange(
                        shared.of(
                                type == FlowType.PRODUCT || type == FlowType.WASTE
                                        ? DatasetFlow.of(id, flow.name(), type, conversion.unit)
                                        : new DatasetFlow(
                                                id,
                                                flow.name(),
                                                type,
                                                conversion.unit,
                                                known.categoryOf(flow),
                                                locationOf(stated, flow),
                                                StatedAmounts.cas(flow.text("cas")))),
                        input,
                        Double.isFinite(amount) ? amount : Double.NaN,
                        1,
                        linkable && !provider.isEmpty() ? shared.of(provider + "_" + id) : "",
                        spread == null ? null : spread.times(factor)),
                conversion.doubtful);
    }

    private String locationOf(Entity exchange, Entity flow) {
        String own = known.locationOf(exchange);
        String location = own.isEmpty() ? known.locationOf(flow) : own;
        return location.isEmpty() ? "" : Locations.parse(location).orElse(location);
    }

    /** The mass of one unit of a product that is counted otherwise, if its flow says. */
    @Nullable
    Double massOf(Line product) {
        Entity flow = known.flow(product.stated.get("flow"));
        String unit = product.exchange.flow().unit();
        if (product.doubtful || !Double.isNaN(StatedAmounts.factor(unit, "kg"))) {
            return null;
        }
        return known.unitsOfProperty(referenceOf(flow).get(PROPERTY))
                .filter(units -> units.unit().equals(unit))
                .map(units -> units.size() * factorOf(flow, MASS).number(FACTOR))
                .filter(kg -> kg > 0)
                .orElse(null);
    }

    private Conversion conversionOf(Entity stated, Entity flow) {
        Entity unit = stated.get("unit");
        Entity reference = referenceOf(flow);
        Entity property = stated.get(PROPERTY).id().isEmpty() ? impliedProperty(unit, flow) : stated.get(PROPERTY);
        Entity factor = factorOf(flow, property.id());
        UnitGroup units = known.unitsOfProperty(property)
                .or(() -> known.unitsOfProperty(factor.get(PROPERTY)))
                .or(() -> known.groupOf(unit))
                .orElse(null);
        UnitGroup target = factor.equals(reference)
                ? units
                : known.unitsOfProperty(reference.get(PROPERTY)).orElse(null);
        boolean described = !flow.all("flowProperties").isEmpty();
        double size = units == null ? Double.NaN : units.sizeOf(unit);
        if (units == null || Double.isNaN(size)) {
            return new Conversion(unit.name(), 1, described && (units != null || !factor.equals(reference)));
        }
        if (target != null && !reference.equals(Entity.NONE) && factor.number(FACTOR) > 0) {
            return new Conversion(target.unit(), size / factor.number(FACTOR) / target.size(), false);
        }
        return new Conversion(units.unit(), size / units.size(), described);
    }

    /** The reference property, unless the unit belongs to just one other. */
    private Entity impliedProperty(Entity unit, Entity flow) {
        List<Entity> fitting = flow.all("flowProperties").stream()
                .map(factor -> factor.get(PROPERTY))
                .filter(property -> known.unitsOfProperty(property)
                        .filter(units -> !Double.isNaN(units.sizeOf(unit)))
                        .isPresent())
                .toList();
        return fitting.size() == 1 ? fitting.get(0) : referenceOf(flow).get(PROPERTY);
    }

    private static Entity referenceOf(Entity flow) {
        List<Entity> factors = flow.all("flowProperties");
        return factors.stream()
                .filter(factor -> factor.is("isRefFlowProperty") || factors.size() == 1)
                .findFirst()
                .orElse(Entity.NONE);
    }

    private static Entity factorOf(Entity flow, String property) {
        return flow.all("flowProperties").stream()
                .filter(factor -> factor.get(PROPERTY).id().equals(property))
                .findFirst()
                .orElse(Entity.NONE);
    }

    private static FlowType typeOf(Entity flow) {
        return switch (flow.text("flowType")) {
            case "ELEMENTARY_FLOW" -> FlowType.ELEMENTARY;
            case "PRODUCT_FLOW" -> FlowType.PRODUCT;
            case "WASTE_FLOW" -> FlowType.WASTE;
            default -> FlowType.UNKNOWN;
        };
    }

    private static @Nullable Distribution distribution(Entity stated) {
        return switch (stated.text("distributionType")) {
            case "LOG_NORMAL_DISTRIBUTION" -> Distribution.lognormal(stated.number("geomSd"));
            case "NORMAL_DISTRIBUTION" -> Distribution.normal(stated.number("sd"));
            case "TRIANGLE_DISTRIBUTION" -> Distribution.triangular(stated.number("minimum"), stated.number("maximum"));
            case "UNIFORM_DISTRIBUTION" -> Distribution.uniform(stated.number("minimum"), stated.number("maximum"));
            default -> null;
        };
    }
}
