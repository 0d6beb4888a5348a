package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Remark;
import footprint.basics.problem.Words;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.BurdenBlock;
import footprint.input.rows.Entry;
import footprint.input.rows.Stage;
import footprint.inventory.activity.Holder;
import footprint.inventory.activity.Placement;
import footprint.inventory.index.Conversion;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Booking;
import footprint.inventory.system.Caveat;
import footprint.inventory.system.Line;
import footprint.inventory.system.Node;
import footprint.standards.api.Binding;
import footprint.standards.api.Default;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Emission;
import footprint.standards.api.Input;
import footprint.standards.api.Modelling;
import footprint.standards.api.Purchase;
import footprint.standards.api.Role;
import footprint.standards.api.RuleSet;
import footprint.standards.api.Statement;
import footprint.standards.api.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns what one statement asks for into lines.
 *
 * @param like the row whose basis, year and output the amounts have
 * @param stage null where the blank stage of an input or emission applies
 */
record Modeller(
        Scope scope,
        Statement row,
        Entry.Booked like,
        @Nullable Stage stage,
        String section,
        String part) implements Modelling {
    /** An activity under one standard, or under all where the mask says so. */
    record Scope(Rules rules, Holder holder, RuleSet standard, int mask) {
        void flag(Caveat caveat) {
            if (mask == Line.EVERY) {
                holder.flag(caveat);
            } else {
                holder.nodes().forEach(node -> rules.variants.flag(node, mask, caveat));
            }
        }

        void refuse(Statement row, Refusal refusal) {
            if (mask == Line.EVERY) {
                holder.flag(rules.linking.refuse(row, refusal));
                return;
            }
            rules.effective.add(row);
            holder.nodes().forEach(node -> rules.variants.refuse(node, mask, refusal));
        }

        /** What only one standard says is kept only if one of its products draws on the activity. */
        void tell(Runnable action) {
            if (mask == Line.EVERY) {
                action.run();
            } else {
                rules.variants.later(() -> {
                    if (holder.nodes().stream().anyMatch(node -> node.isUsedUnder(mask))) {
                        action.run();
                    }
                });
            }
        }
    }

    Modeller(Scope scope, Statement row) {
        this(scope, row, row, row.terms().stage(), row.section(), "");
    }

    private Rules rules() {
        return scope.rules;
    }

    private Holder holder() {
        return scope.holder;
    }

    @Override
    public Modelling in(Stage other) {
        return new Modeller(scope, row, like, other, section, part);
    }

    @Override
    public Modelling like(Input input) {
        return new Modeller(scope, row, input.row(), input.row().stage(), section, part);
    }

    @Override
    public Modelling citing(String other) {
        return new Modeller(scope, row, like, stage, other, part);
    }

    @Override
    public Modelling as(String other) {
        return new Modeller(scope, row, like, stage, section, other);
    }

    @Override
    public Modelling about(Statement other) {
        return new Modeller(scope, other, other, stage, other.section(), part);
    }

    @Override
    public Subject subject() {
        return new Applied(scope, row);
    }

    @Override
    public RuleSet standard() {
        return scope.standard;
    }

    @Override
    public void role(Role role, String location, double amount, String why) {
        Cell fault = rules().roles.fault(role);
        if (amount == 0) {
            serveOthers();
        } else if (fault != null) {
            scope.flag(Caveat.errorAt(fault));
        } else {
            try {
                take(rules().roles.node(role, location, row), amount, null, why);
            } catch (Refusal refusal) {
                // The row goes on, so that one run names all the roles that it lacks.
                scope.refuse(row, refusal);
            }
        }
    }

    @Override
    public void item(String column, String name, double amount, Unit unit, String why) throws Refusal {
        Node target = rules().linking.catalogue().find(name, row.cell(column));
        take(target, amount * Conversion.of(target, new Measure(unit, null), row.cell(column)), null, why);
    }

    @Override
    public void buy(Purchase purchase, String why) throws Refusal {
        Holder.Placed placed = null;
        double undelivered = 1;
        String id = purchase.name();
        if (!purchase.column().isEmpty()) {
            Node target = rules().linking.catalogue().find(purchase.name(), row.cell(purchase.column()));
            boolean weighed = target.measure().unit().dimension() == Dimension.MASS
                    || purchase.byMass() && target.measure().massKg() != null;
            double units =
                    Conversion.of(target, weighed ? Measure.KILOGRAM : purchase.measure(), row.cell(purchase.column()))
                            * (weighed ? purchase.kilograms() : purchase.amount());
            Placement.Place place = holder().placement.of(like, null);
            placed = new Holder.Placed(
                    place.node(),
                    book(
                            place,
                            target,
                            units * purchase.weight(),
                            place.booking(
                                    stage == null ? Stage.RAW_MATERIALS : stage, stage != null, Entry.Fate.PRODUCT),
                            why));
            if (purchase.weightAtGate() != purchase.weight() && purchase.weight() != 0) {
                rules().burdens
                        .materials
                        .atGate
                        .put(
                                placed.line(),
                                placed.line()
                                        .withAmount(
                                                placed.line().amount() * purchase.weightAtGate() / purchase.weight()));
            }
            undelivered = rules().chain.undelivered(target);
            id = target.id();
        }
        serveOthers();
        if (purchase.carried()) {
            var bought = new BurdenBlock.Builder(1)
                    .add(
                            row.header(),
                            row.row(),
                            row.id(),
                            purchase.name(),
                            purchase.kilograms(),
                            like.terms().in(Measure.KILOGRAM.unit()));
            holder().inputs
                    .put(
                            new Input(bought, id, OptionalDouble.of(purchase.kilograms()), undelivered),
                            Optional.ofNullable(placed));
        }
    }

    @Override
    public void emit(Emission emission, double amount, String why) throws Refusal {
        if (amount == 0) {
            serveOthers();
            return;
        }
        Cell cell = emission.column().isEmpty() ? row.idCell() : row.cell(emission.column());
        Flow flow = rules().burdens.flows.find(emission.flow(), emission.compartment(), cell, cell);
        String location = like.terms().location().isEmpty() && (stage == null || stage.isUpToGate())
                ? holder().location
                : like.terms().location();
        Node target = rules().burdens.flows.node(flow, location, cell);
        take(
                target,
                flow.group().equals("Land use") && emission.column().isEmpty()
                        ? amount
                        : amount * Conversion.of(target, Measure.KILOGRAM, cell),
                flow,
                why);
    }

    private void take(Node target, double amount, @Nullable Flow flow, String why) throws Refusal {
        if (amount == 0) {
            serveOthers();
        }
        Stage booked = stage != null
                ? stage
                : flow != null || target.measure().unit().dimension() == Dimension.ENERGY
                        ? Stage.MANUFACTURING
                        : Stage.RAW_MATERIALS;
        Placement.Place place = holder().placement.of(like, flow);
        book(place, target, amount, place.booking(booked, stage != null, Entry.Fate.WASTE), why);
    }

    private Line book(Placement.Place place, Node target, double amount, Booking booking, String why) {
        // A dated leg that carries an undated input counts in its own year only.
        double weight = like != row && like.terms().year() == 0 ? holder().book.weightOf(row) : 1;
        return rules().burdens
                .book(
                        holder().book,
                        like,
                        place,
                        new Line(target, amount * weight, booking, row, basis(why), scope.mask));
    }

    private Basis basis(String why) {
        return rules().bases.computeIfAbsent(new Basis(Basis.Kind.RULE, section, why, part), Function.identity());
    }

    @Override
    public void share(Input input, double uses, String why) {
        holder().uses.put(input, uses);
        requireNonNull(holder().inputs.get(input))
                .ifPresent(placed -> placed.node()
                        .add(new Line(
                                placed.line().target(),
                                placed.line().amount() * (1 / uses - 1),
                                placed.line().booking(),
                                row,
                                basis(why))));
        serveOthers();
    }

    @Override
    public boolean lose(Loss loss) {
        serveOthers();
        return rules().losses.putIfAbsent(holder().book.key(), new Rules.Lost(row, section, loss)) == null;
    }

    @Override
    public void weigh(double kilograms) {
        holder().kilograms = kilograms;
    }

    @Override
    public double value(String parameter) {
        Cell fault = rules().parameters.fault(parameter);
        if (fault != null) {
            scope.flag(Caveat.errorAt(fault));
        }
        String key = holder().book.key();
        Entry.Product product = rules().linking.ledger().products.get(key);
        return rules().parameters
                .value(
                        parameter,
                        product == null
                                ? List.of(key, "")
                                : List.of(key, Words.key(product.details().group()), ""),
                        row,
                        this::list);
    }

    private void list(Disclosure.Assumption used) {
        scope.tell(() -> rules().linking.disclosure().defaults().add(used));
    }

    @Override
    public Optional<Default> defaultNamed(String parameter) {
        return rules().parameters.named(parameter);
    }

    @Override
    public Map<String, Double> split(List<String> parts, String prefix) throws Refusal {
        var shares = new LinkedHashMap<String, Double>();
        parts.forEach(name -> shares.put(name, value(prefix + name)));
        double sum = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        if (Math.abs(sum - 1) > 1e-6) {
            throw new Refusal(
                    "shares",
                    row.idCell(),
                    row.id(),
                    "With the parameters table, the shares %s sum to %s%%. Accepted: 100%%."
                            .formatted(
                                    Words.some(parts.stream()
                                            .map(name -> prefix + name)
                                            .toList()),
                                    Words.figure(100 * sum)));
        }
        return shares;
    }

    @Override
    public void assume(String what, double value, String unit) {
        list(new Disclosure.Assumption(row, new Default(what, value, unit, section)));
    }

    @Override
    public void warn(String code, String column, String message) {
        scope.tell(() -> rules().linking.problems().warn(code, row.cell(column), "", message));
    }

    @Override
    public void remark(Remark.Verdict verdict, String message) {
        // A standard's remarks on its own tables mean nothing to products under other rules.
        int mask = row.standard()
                .map(own -> rules().variants.maskOf(set -> set.rules() == own))
                .orElse(scope.mask);
        new Scope(rules(), holder(), scope.standard, mask)
                .flag(Caveat.of(new Remark(
                        section,
                        verdict,
                        verdict == Remark.Verdict.PASS ? message : "%s See %s.".formatted(message, row.idCell()))));
        serveOthers();
    }

    @Override
    public void report(String information, double value, String unit, String note) {
        scope.tell(() -> rules().linking
                .disclosure()
                .additional()
                .add(new Disclosure.Information(name(), information, value, unit, section, note)));
        serveOthers();
    }

    @Override
    public void handOver(String information, double value, String unit) {
        rules().linking
                .disclosure()
                .handOver()
                .add(new Disclosure.Information(name(), information, value, unit, section, ""));
    }

    private String name() {
        Entry.Product product =
                rules().linking.ledger().products.get(holder().book.key());
        return product == null ? row.id() : product.id();
    }

    @Override
    public void alsoPer(String what, double inOneUnit) {
        rules().linking
                .disclosure()
                .otherUnits()
                .computeIfAbsent(holder().book.key(), key -> new ArrayList<>())
                .add(new Disclosure.OtherUnit(what, inOneUnit));
    }

    @Override
    public void sellIn(String country) {
        rules().linking
                .disclosure()
                .markets()
                .computeIfAbsent(holder().book.key(), key -> new ArrayList<>(2))
                .add(country);
        serveOthers();
    }

    @Override
    public void serveOthers() {
        rules().effective.add(row);
    }

    @Override
    public boolean isBound(Role role) {
        return rules().roles.isBound(role);
    }

    @Override
    public double utilisationOf(Role role) {
        Double stated =
                rules().roles.binding(role, "").map(Binding::utilisation).orElse(null);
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
    public void containCarbon(double kilograms) {
        rules().linking.disclosure().carbon().put(holder().book.key(), kilograms);
    }

    @Override
    public Refusal refusal(String code, String column, String value, String message) {
        return row.refusal(code, column, value, message);
    }
}
