package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.inventory.background.UnmatchedName;
import footprint.inventory.background.UnmatchedNames;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Node;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what a row of inputs or emissions names, through the mappings, and notes what it cannot find. */
public record NameResolver(Catalogue catalogue, FlowIndex flows, UnmatchedNames unmatched) {
    /**
     * What a row names. The factor converts the row's amount to the node's unit. The basis is null unless that factor
     * comes from a mapping.
     */
    public record Target(
            Node node,
            @Nullable Flow flow,
            double factor,
            @Nullable Basis basis) {}

    /** Resolves a row. The location picks an emission's regional characterisation factors. */
    public Target of(ExchangeRow row, String location) throws Refusal {
        String name = nameIn(row);
        ExchangeAttributes attributes = row.attributes();
        Mapping.Kind kind = row.isEmission() ? Mapping.Kind.FLOW : Mapping.Kind.ITEM;
        Mappings mappings = catalogue.mappings();
        Mapping mapping = mappings.isEmpty()
                ? null
                : mappings.of(kind, name, attributes.compartment(), attributes.unit(), row.subjectCell())
                        .orElse(null);
        Flow flow;
        Node node;
        try {
            flow = row.isEmission() ? flowOf(row, mapping) : null;
            node = flow != null ? flows.node(flow, location, row.subjectCell()) : itemOf(row, name, mapping);
            if (flow != null && mapping == null) {
                // Checks the unit here, so that a flow with this name but another unit is listed as unmatched.
                UnitConversion.of(node.measure(), new Measure(attributes.unit(), null), row, row.subject());
            }
        } catch (Refusal refusal) {
            Optional<Target> foreign =
                    row.isEmission() && mapping == null ? flows.foreign(row, location) : Optional.empty();
            if (foreign.isPresent()) {
                return foreign.get();
            }
            unmatched.add(new UnmatchedName(
                    kind,
                    name,
                    attributes.compartment(),
                    name.equals(row.subject()) || attributes.terms().partKilograms() == 0
                            ? attributes.unit().symbol()
                            : "kg",
                    name,
                    cellOf(name, row)));
            throw refusal;
        }
        return mapping == null
                ? new Target(
                        node, flow, UnitConversion.of(node.measure(), attributes.measure(), row, row.subject()), null)
                : mapped(row, mapping, node, flow);
    }

    /** A part that nothing defines counts as its material, if the bill gives that and a mass. */
    private String nameIn(ExchangeRow row) {
        String material = row.attributes().terms().material();
        boolean asMaterial = !material.isEmpty()
                && row.attributes().measure().kilograms().isPresent()
                && !catalogue.knows(row.subject())
                && !Words.key(material).equals(Words.key(row.id()));
        return asMaterial ? material : row.subject();
    }

    static Cell cellOf(String name, ExchangeRow row) {
        return name.equals(row.subject()) ? row.subjectCell() : row.cell("material");
    }

    private Flow flowOf(ExchangeRow row, @Nullable Mapping mapping) throws Refusal {
        if (mapping == null) {
            return flows.find(row.subject(), row.attributes().compartment(), row.cell("flow"), row.cell("compartment"));
        }
        boolean keepsCompartment = mapping.toCompartment().isEmpty() && !flows.isUuid(mapping.to());
        return flows.find(
                mapping.to(),
                keepsCompartment ? row.attributes().compartment() : mapping.toCompartment(),
                mapping.cell("to"),
                mapping.cell("to_compartment"));
    }

    private Node itemOf(ExchangeRow row, String name, @Nullable Mapping mapping) throws Refusal {
        return mapping == null ? catalogue.named(name, row) : catalogue.named(mapping.to(), mapping, "to");
    }

    private static Target mapped(ExchangeRow row, Mapping mapping, Node node, @Nullable Flow flow) throws Refusal {
        Measure given = row.attributes().measure();
        Double factor = mapping.factor();
        if (factor == null) {
            return new Target(
                    node,
                    flow,
                    node.measure()
                            .per(given)
                            .orElseThrow(() -> new Refusal(
                                    "unit-mismatch",
                                    mapping.cell("factor"),
                                    "",
                                    "'%s' is given in %s, but '%s' is measured in %s. Give the unit, and the factor between them."
                                            .formatted(
                                                    row.subject(),
                                                    given.unit(),
                                                    mapping.to(),
                                                    node.measure().unit()))),
                    null);
        }
        if (mapping.unit().equals(Unit.UNKNOWN)) {
            throw new Refusal(
                    "missing-value", mapping.cell("unit"), "", "A factor needs the unit that it converts from.");
        }
        return new Target(
                node,
                flow,
                factor * UnitConversion.of(new Measure(mapping.unit(), null), given, row, row.subject()),
                Basis.rule("", "by the factor of its mapping"));
    }
}
