package footprint.input.format.ilcd;

import footprint.basics.method.BuiltInMethod;
import footprint.basics.method.Flow;
import footprint.basics.problem.Words;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.unit.Units;
import footprint.input.format.SharedValues;
import footprint.input.formula.FormulaFault;
import footprint.input.xml.Element;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Reads the exchanges of one process: each one's flow, direction and amount in a unit that we know. */
record LineReading(FlowLibrary library, SharedValues shared, Variables variables, Defects defects) {

    /** Empty for an exchange that is no part of the inventory, or has no direction. */
    Optional<Line> read(Element element, boolean isReference) {
        if (!isReference && Words.squash(element.text("functionType")).endsWith("reminderflow")) {
            return Optional.empty();
        }
        String id = Ilcd.target(element, "referenceToFlowDataSet");
        MeasuredFlow measured = library.flowOf(element);
        FlowFile file = measured.file();
        String name = file.name().isEmpty() ? element.text("referenceToFlowDataSet", "shortDescription") : file.name();
        String label = name.isEmpty() ? id : name;
        if (measured.disputed()) {
            defects.add(Defects.Kind.DISPUTED_FLOW, label);
        }
        Optional<Flow> ef = BuiltInMethod.EF_3_1.flow(id);
        MeasuredFlow.Quantity quantity = ef.filter(any -> measured.quantities().size() > 1)
                .flatMap(flow -> Units.parse(flow.unit()))
                .map(measured::quantityIn)
                .orElseGet(measured::reference);
        String location = element.text("location");
        DatasetFlow flow = shared.of(new DatasetFlow(
                id,
                name,
                file.type(),
                quantity.units().unit(),
                String.join("/", file.categories()),
                (location.isEmpty() && file.type() == FlowType.ELEMENTARY ? file.location() : location)
                        .toUpperCase(Locale.ROOT),
                file.cas()));
        double stated = amountOf(element, measured, label);
        String direction = element.text("exchangeDirection").toLowerCase(Locale.ROOT);
        boolean avoided = element.attribute("avoidedProduct").equalsIgnoreCase("true") && !isReference;
        if (avoided) {
            direction = file.type() == FlowType.WASTE ? "output" : "input";
        } else if (!direction.equals("input") && !direction.equals("output")) {
            direction =
                    isReference ? "output" : usualDirection(ef.map(Flow::group).orElse(flow.compartment()));
        }
        if (direction.isEmpty()) {
            if (stated != 0) {
                defects.add(Defects.Kind.MISSING_DIRECTION, label);
            }
            return Optional.empty();
        }
        double factor = avoided ? -quantity.size() : quantity.size();
        return Optional.of(new Line(
                element.attribute("dataSetInternalID"),
                new DatasetExchange(
                        flow,
                        direction.equals("input"),
                        stated * factor,
                        1,
                        element.attribute("defaultProvider").toLowerCase(Locale.ROOT),
                        spreadOf(element, stated)
                                .map(spread -> spread.times(factor))
                                .orElse(null)),
                measured,
                factorsOf(element)));
    }

    /** A land flow's name carries its direction, so either serves. */
    private static String usualDirection(String compartment) {
        String words = compartment.toLowerCase(Locale.ROOT);
        if (words.contains("emission")) {
            return "output";
        }
        return words.contains("resource") || words.startsWith("land") ? "input" : "";
    }

    /** In the flow's reference property. */
    private double amountOf(Element element, MeasuredFlow flow, String label) {
        String resulting = element.text("resultingAmount");
        String variable = element.text("referenceToVariable");
        double mean = Ilcd.number(element.text("meanAmount"));
        // openLCA also keeps the amount as it was typed. Some of its releases convert it wrongly from another property.
        String property = element.attribute("propertyId");
        double typedUnit = flow.quantity(property)
                .map(typed ->
                        typed.units().sizes().getOrDefault(element.attribute("unitId"), Double.NaN) / typed.value())
                .orElse(Double.NaN);
        double typed = Ilcd.number(element.attribute("amount")) * typedUnit;
        if (Double.isFinite(typed)
                && (resulting.isEmpty()
                        || !property.equalsIgnoreCase(flow.reference().property()))) {
            return typed;
        }
        if (!resulting.isEmpty()) {
            double amount = Ilcd.number(resulting);
            if (amount == 0 && variable.isEmpty() && Math.abs(mean) > 0) {
                defects.add(Defects.Kind.CONFLICTING_AMOUNTS, label);
                return mean;
            }
            return amount;
        }
        if (variable.isEmpty()) {
            return mean;
        }
        try {
            // openLCA's formulas are in the unit that was typed.
            double amount = mean
                    * variables.valueOf(variable)
                    * (element.attribute("unitId").isEmpty() ? 1 : typedUnit);
            return Double.isFinite(amount) ? amount : Double.NaN;
        } catch (FormulaFault fault) {
            defects.add(Defects.Kind.FAULTY_VARIABLE, "%s, since %s".formatted(label, fault.reason()));
            return Double.NaN;
        }
    }

    private Optional<Distribution> spreadOf(Element element, double amount) {
        double typed = Ilcd.number(element.attribute("amount"));
        if (Math.abs(typed) > 0) {
            return Uncertainty.of(element, "Amount", typed).map(spread -> spread.times(amount / typed));
        }
        double mean = Ilcd.number(element.text("meanAmount"));
        return Uncertainty.of(element, "Amount", amount)
                .or(() -> variables
                        .named(element.text("referenceToVariable"))
                        .flatMap(variable -> Uncertainty.of(variable, "Value", amount / mean))
                        .map(spread -> spread.times(mean)));
    }

    /** Several factors that are all 0 are what openLCA writes where none was entered. */
    private static Map<String, Double> factorsOf(Element element) {
        var factors = new TreeMap<String, Double>();
        for (Element factor : element.all("allocations", "allocation")) {
            if (!factor.attribute("allocatedFraction").isEmpty()) {
                factors.merge(
                        factor.attribute("internalReferenceToCoProduct"),
                        Ilcd.number(factor.attribute("allocatedFraction")) / 100,
                        (one, other) -> one.equals(other) ? one : Double.NaN);
            }
        }
        return factors.size() > 1 && factors.values().stream().allMatch(factor -> factor == 0) ? Map.of() : factors;
    }
}
