package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Node;
import org.jspecify.annotations.Nullable;

/** Finds what a row of inputs or emissions names, through the mappings, and notes what it cannot find. */
public record NameResolver(Catalogue catalogue, FlowIndex flows) {
    /** The factor turns the row's amount into the target's unit. The basis is null unless a mapping gave it. */
    public record Target(
            Node node,
            @Nullable Flow flow,
            double factor,
            @Nullable Basis basis) {}

    /** The location is that of an emission. */
    public Target of(ExchangeRow row, String location) throws Refusal {
        ExchangeAttributes attributes = row.attributes();
        Mapping.Kind kind = row.isEmission() ? Mapping.Kind.FLOW : Mapping.Kind.ITEM;
        Mapping mapping = catalogue.mappings.isEmpty()
                ? null
                : catalogue
                        .mappings
                        .of(kind, row.subject(), attributes.compartment(), attributes.unit(), row.subjectCell())
                        .orElse(null);
        String name = mapping == null ? row.subject() : mapping.to();
        InputRow asking = mapping == null ? row : mapping;
        String column = mapping != null ? "to" : row.isEmission() ? "flow" : "item";
        Flow flow;
        Node node;
        try {
            boolean moved = mapping != null && !mapping.toCompartment().isEmpty();
            flow = !row.isEmission()
                    ? null
                    : flows.find(
                            name,
                            mapping != null && moved
                                    ? mapping.toCompartment()
                                    : mapping != null && flows.isUuid(name) ? "" : attributes.compartment(),
                            asking.cell(column),
                            asking.cell(mapping == null ? "compartment" : "to_compartment"));
            node = flow != null ? flows.node(flow, location, row.subjectCell()) : catalogue.named(name, asking, column);
            if (flow != null && mapping == null) { // A flow of the same name in another unit is another flow.
                UnitConversion.of(node.measure(), new Measure(attributes.unit(), null), row, name);
            }
        } catch (Refusal refusal) {
            catalogue.mappings.note(new Mappings.Unmatched(
                    kind,
                    row.subject(),
                    attributes.compartment(),
                    attributes.unit().symbol(),
                    row.subject(),
                    row.subjectCell(),
                    () -> true));
            throw refusal;
        }
        var given = new Measure(attributes.unit(), null);
        if (mapping == null) {
            return new Target(node, flow, UnitConversion.of(node.measure(), given, row, row.subject()), null);
        }
        if (mapping.factor() == null) {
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
                                                    attributes.unit(),
                                                    name,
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
                mapping.factor() * UnitConversion.of(new Measure(mapping.unit(), null), given, row, row.subject()),
                Basis.rule("", "by the factor of its mapping"));
    }
}
