package footprint.inventory.index;

import footprint.basics.method.Flow;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.Burden;
import footprint.input.rows.Entry;
import footprint.input.rows.Mapping;
import footprint.input.rows.Mappings;
import footprint.input.rows.Terms;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Node;
import org.jspecify.annotations.Nullable;

/** Finds what a row of inputs or emissions names, through the mappings, and notes what it cannot find. */
public record Names(Catalogue catalogue, Flows flows) {
    /** The factor turns the row's amount into the target's unit. The basis is null unless a mapping gave it. */
    public record Target(
            Node node,
            @Nullable Flow flow,
            double factor,
            @Nullable Basis basis) {}

    /** The location is that of an emission. */
    public Target of(Burden row, String location) throws Refusal {
        Terms terms = row.terms();
        Mapping.Kind kind = row.isEmission() ? Mapping.Kind.FLOW : Mapping.Kind.ITEM;
        Mapping mapping = catalogue.mappings.isEmpty()
                ? null
                : catalogue
                        .mappings
                        .of(kind, row.subject(), terms.compartment(), terms.unit(), row.subjectCell())
                        .orElse(null);
        String name = mapping == null ? row.subject() : mapping.to();
        Entry asking = mapping == null ? row : mapping;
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
                                    : mapping != null && flows.isUuid(name) ? "" : terms.compartment(),
                            asking.cell(column),
                            asking.cell(mapping == null ? "compartment" : "to_compartment"));
            node = flow != null ? flows.node(flow, location, row.subjectCell()) : catalogue.named(name, asking, column);
            if (flow != null && mapping == null) { // A flow of the same name in another unit is another flow.
                Conversion.of(node.measure(), new Measure(terms.unit(), null), row, name);
            }
        } catch (Refusal refusal) {
            catalogue.mappings.note(new Mappings.Unmatched(
                    kind,
                    row.subject(),
                    terms.compartment(),
                    terms.unit().symbol(),
                    row.subject(),
                    row.subjectCell(),
                    () -> true));
            throw refusal;
        }
        var given = new Measure(terms.unit(), null);
        if (mapping == null) {
            return new Target(node, flow, Conversion.of(node.measure(), given, row, row.subject()), null);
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
                                                    terms.unit(),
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
                mapping.factor() * Conversion.of(new Measure(mapping.unit(), null), given, row, row.subject()),
                Basis.rule("", "by the factor of its mapping"));
    }
}
