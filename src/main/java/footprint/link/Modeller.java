package footprint.link;

import static java.util.Objects.requireNonNull;

import footprint.ledger.Entry;
import footprint.ledger.Stage;
import footprint.method.Flow;
import footprint.network.Basis;
import footprint.network.Caveat;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Cell;
import footprint.problem.Refusal;
import footprint.problem.Remark;
import footprint.problem.Words;
import footprint.rule.Binding;
import footprint.rule.Default;
import footprint.rule.Disclosure;
import footprint.rule.Emission;
import footprint.rule.Input;
import footprint.rule.Modelling;
import footprint.rule.Role;
import footprint.rule.Statement;
import footprint.rule.Subject;
import footprint.unit.Dimension;
import footprint.unit.Measure;
import footprint.unit.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns what one statement asks for into lines.
 *
 * @param like the row whose basis, year and output the amounts have
 * @param stage null where the blank stage of an input or emission applies
 */
record Modeller(
        Rules rules,
        Holder holder,
        Statement row,
        Entry.Booked like,
        @Nullable Stage stage,
        String section) implements Modelling {

    Modeller(Rules rules, Holder holder, Statement row) {
        this(rules, holder, row, row, row.terms().stage(), row.section());
    }

    @Override
    public Modelling in(Stage other) {
        return new Modeller(rules, holder, row, like, other, section);
    }

    @Override
    public Modelling like(Input input) {
        return new Modeller(rules, holder, row, input.row(), input.row().stage(), section);
    }

    @Override
    public Modelling citing(String other) {
        return new Modeller(rules, holder, row, like, stage, other);
    }

    @Override
    public Subject subject() {
        return new Applied(rules, holder, row);
    }

    @Override
    public void role(Role role, String location, double amount, String why) {
        Cell fault = rules.roles.fault(role);
        if (amount == 0) {
            rules.effective.add(row);
        } else if (fault != null) {
            holder.flag(Caveat.errorAt(fault));
        } else {
            try {
                take(rules.roles.node(role, location, row), amount, null, why);
            } catch (Refusal refusal) {
                // The row goes on, so that one run names all the roles that it lacks.
                holder.flag(rules.linking.refuse(row, refusal));
            }
        }
    }

    @Override
    public void item(String column, String name, double amount, Unit unit, String why) throws Refusal {
        Node target = rules.linking.catalogue().find(name, row.cell(column));
        take(target, amount * Conversion.of(target, new Measure(unit, null), row.cell(column)), null, why);
    }

    @Override
    public void emit(Emission emission, double kilograms, String why) throws Refusal {
        if (kilograms == 0) {
            rules.effective.add(row);
            return;
        }
        Cell cell = emission.column().isEmpty() ? row.idCell() : row.cell(emission.column());
        Flow flow = rules.burdens.flows.find(emission.flow(), emission.compartment(), cell, cell);
        String location = like.terms().location().isEmpty() && (stage == null || stage.isUpToGate())
                ? holder.location
                : like.terms().location();
        Node target = rules.burdens.flows.node(flow, location, cell);
        take(target, kilograms * Conversion.of(target, Measure.KILOGRAM, cell), flow, why);
    }

    private void take(Node target, double amount, @Nullable Flow flow, String why) throws Refusal {
        if (amount == 0) {
            rules.effective.add(row);
        }
        Stage booked = stage != null
                ? stage
                : flow != null || target.measure().unit().dimension() == Dimension.ENERGY
                        ? Stage.MANUFACTURING
                        : Stage.RAW_MATERIALS;
        Placement.Place place = holder.placement.of(like, flow);
        rules.burdens.book(
                holder.book,
                like,
                place,
                new Line(
                        target,
                        amount * (like != row && like.terms().year() == 0 ? holder.book.weightOf(row) : 1),
                        place.booking(booked, stage != null, Entry.Fate.WASTE),
                        row,
                        basis(why)));
    }

    private Basis basis(String why) {
        return rules.bases.computeIfAbsent(Basis.rule(section, why), Function.identity());
    }

    @Override
    public void share(Input input, double uses, String why) {
        holder.uses.put(input, uses);
        Holder.Placed placed = requireNonNull(holder.inputs.get(input));
        Line line = placed.line();
        placed.node().add(new Line(line.target(), line.amount() * (1 / uses - 1), line.booking(), row, basis(why)));
        rules.effective.add(row);
    }

    @Override
    public void lose(Loss loss) {
        rules.losses.put(holder.book.key(), new Rules.Lost(row, loss));
        rules.effective.add(row);
    }

    @Override
    public double value(String parameter) {
        Cell fault = rules.parameters.fault(parameter);
        if (fault != null) {
            holder.flag(Caveat.errorAt(fault));
        }
        Entry.Product product = rules.linking.ledger().products.get(holder.book.key());
        return rules.parameters.value(
                parameter,
                product == null
                        ? List.of(holder.book.key(), "")
                        : List.of(holder.book.key(), Words.key(product.details().group()), ""),
                row);
    }

    @Override
    public void assume(String what, double value, String unit) {
        rules.linking
                .disclosure()
                .defaults()
                .add(new Disclosure.Assumption(row, new Default(what, value, unit, section)));
    }

    @Override
    public void remark(Remark.Verdict verdict, String message) {
        holder.flag(Caveat.of(new Remark(
                section,
                verdict,
                verdict == Remark.Verdict.PASS ? message : "%s See %s.".formatted(message, row.idCell()))));
    }

    @Override
    public void report(String information, double value, String unit, String note) {
        Entry.Product product = rules.linking.ledger().products.get(holder.book.key());
        rules.linking
                .disclosure()
                .additional()
                .add(new Disclosure.Information(
                        product == null ? row.id() : product.id(), information, value, unit, section, note));
        rules.effective.add(row);
    }

    @Override
    public void serveOthers() {
        rules.effective.add(row);
    }

    @Override
    public boolean isBound(Role role) {
        return rules.roles.isBound(role);
    }

    @Override
    public double utilisationOf(Role role) {
        Double stated = rules.roles.binding(role, "").map(Binding::utilisation).orElse(null);
        if (stated == null) {
            citing("PEF 4.4.3.1")
                    .assume(
                            "utilisation that the dataset of %s assumes".formatted(role.name()),
                            role.utilisation(),
                            "share");
        }
        return stated == null ? role.utilisation() : stated;
    }

    @Override
    public Map<String, Double> split(List<String> parts, String prefix) throws Refusal {
        var shares = new LinkedHashMap<String, Double>();
        parts.forEach(part -> shares.put(part, value(prefix + part)));
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 1e-6) {
            throw new Refusal(
                    "shares",
                    row.idCell(),
                    row.id(),
                    "With the parameters table, the shares %s sum to %s%%. Accepted: 100%%."
                            .formatted(
                                    Words.some(parts.stream()
                                            .map(part -> prefix + part)
                                            .toList()),
                                    Words.figure(100 * sum)));
        }
        return shares;
    }

    @Override
    public void warn(String code, String column, String message) {
        rules.linking.problems().warn(code, row.cell(column), "", message);
    }

    @Override
    public void sellIn(String country) {
        rules.linking
                .disclosure()
                .markets()
                .computeIfAbsent(holder.book.key(), key -> new ArrayList<>(2))
                .add(country);
        serveOthers();
    }
}
