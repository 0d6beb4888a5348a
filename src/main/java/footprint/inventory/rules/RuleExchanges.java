package footprint.inventory.rules;

import footprint.basics.method.Flow;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Dimension;
import footprint.basics.unit.Measure;
import footprint.basics.unit.Unit;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.ExchangeRowBlock;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.inventory.activity.Bought;
import footprint.inventory.activity.LinkedActivity;
import footprint.inventory.activity.RowPlacement;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.UnitConversion;
import footprint.inventory.system.Basis;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.inventory.system.StageRouting;
import footprint.standards.api.Emission;
import footprint.standards.api.Exchanges;
import footprint.standards.api.Input;
import footprint.standards.api.Purchase;
import footprint.standards.api.Role;
import footprint.standards.api.RoleBinding;
import footprint.standards.api.RuleRow;
import java.util.HashMap;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Turns the amounts that one rule row works out into exchanges.
 *
 * @param like the row whose basis, year and output the amounts refer to
 * @param stage null to use the default stage of an input or emission
 */
record RuleExchanges(
        RuleScope scope,
        RuleRow row,
        InputRow.WithAttributes like,
        @Nullable Stage stage,
        String section,
        String part) implements Exchanges {

    private RuleRunner rules() {
        return scope.rules();
    }

    private LinkedActivity linked() {
        return scope.activity();
    }

    @Override
    public void role(Role role, String location, double amount, String why) {
        addRole(role, location, amount, basis(why));
    }

    @Override
    public void roleFor(String item, Role role, double amount, String how) {
        addRole(role, "", amount, new Basis(Basis.Kind.RULE, section, item, how, part, false));
    }

    private void addRole(Role role, String location, double amount, Basis why) {
        Cell fault = rules().roles.fault(role);
        if (amount == 0) {
            serveOthers();
        } else if (fault != null) {
            scope.flag(DataFlags.errorAt(fault));
        } else {
            try {
                addExchange(rules().roles.node(role, location, row), amount, null, why);
            } catch (Refusal refusal) {
                // The rule carries on, so that one run names all the missing roles.
                scope.refuse(row, refusal);
            }
        }
    }

    @Override
    public void item(String column, String name, double amount, Unit unit, String why) throws Refusal {
        Node target = rules().catalogue.find(name, row.cell(column), unit);
        double units = amount * UnitConversion.of(target, new Measure(unit, null), row.cell(column));
        for (Catalogue.Taken taken : rules().catalogue.takenFor(target, row)) {
            addExchange(taken.node(), units * taken.units(), null, basis(why));
        }
    }

    @Override
    public void buy(Purchase purchase, String why) throws Refusal {
        Node target = purchase.column().isEmpty()
                ? null
                : rules().catalogue
                        .find(
                                purchase.name(),
                                row.cell(purchase.column()),
                                purchase.measure().unit());
        LinkedActivity.Placed placed = null;
        double units = 0;
        if (target != null) {
            boolean weighed = target.measure().unit().dimension() == Dimension.MASS
                    || purchase.byMass() && target.measure().massKg() != null;
            units = UnitConversion.of(
                            target, weighed ? Measure.KILOGRAM : purchase.measure(), row.cell(purchase.column()))
                    * (weighed ? purchase.kilograms() : purchase.amount());
            boolean isScaled =
                    purchase.column().equals("item") && !row.amountColumns().isEmpty();
            for (Catalogue.Taken taken : rules().catalogue.takenFor(target, row, isScaled)) {
                LinkedActivity.Placed part = place(purchase, taken.node(), units * taken.units(), why);
                placed = placed == null ? part : placed;
            }
        }
        serveOthers();
        if (purchase.form() != Purchase.Form.TERM) {
            rules().purchases.add(linked(), new Bought(inputOf(purchase, target), target, units), placed);
        }
    }

    private LinkedActivity.Placed place(Purchase purchase, Node target, double units, String why) throws Refusal {
        RowPlacement.Place place = linked().placement.of(like, null);
        Exchange exchange = exchange(
                place,
                target,
                units * purchase.weight(),
                place.routing(
                        stage == null ? Stage.RAW_MATERIALS : stage,
                        stage != null,
                        purchase.form() == Purchase.Form.CONSUMED || purchase.form() == Purchase.Form.TERM
                                ? InputRow.Fate.WASTE
                                : InputRow.Fate.PRODUCT),
                basis(why));
        if (purchase.weightAtGate() != purchase.weight() && purchase.weight() != 0 && units != 0) {
            exchange = exchange.withAmountAtGate(exchange.amount() * purchase.weightAtGate() / purchase.weight());
        }
        add(place, exchange);
        return new LinkedActivity.Placed(place.node(), exchange);
    }

    private Input inputOf(Purchase purchase, @Nullable Node target) {
        ExchangeRow bought = new ExchangeRowBlock.Builder(1)
                .add(
                        row.header(),
                        row.row(),
                        row.id(),
                        purchase.name(),
                        purchase.kilograms(),
                        like.attributes().in(Measure.KILOGRAM.unit()));
        boolean collected = purchase.form() == Purchase.Form.COLLECTED;
        Input.Kind kind = Input.Kind.of(
                bought.attributes(),
                target == null
                        ? Input.isNoGoods(purchase.name())
                        : rules().purchases.isNoGoods(target));
        double undelivered = target == null ? 1 : rules().purchases.undeliveredOf(target);
        return new Input(
                bought,
                target == null ? purchase.name() : target.id(),
                purchase.alias().isEmpty() ? List.of() : List.of(purchase.alias()),
                purchase.kilograms(),
                OptionalDouble.of(purchase.kilograms()),
                collected ? 0 : undelivered,
                collected ? Input.Kind.COLLECTED : kind,
                purchase.origin());
    }

    @Override
    public void bring(Input purchase) {
        linked().brought.add(purchase);
        serveOthers();
    }

    @Override
    public void bring(String vehicle, double kilograms) throws Refusal {
        RowPlacement.Place place = linked().placement.of(like, null);
        linked().unnamedLegs
                .computeIfAbsent(place.node(), node -> new HashMap<>())
                .merge(
                        vehicle,
                        kilograms * place.scale() * linked().activityRows.weightOf(like),
                        Double::sum);
    }

    @Override
    public void emit(Emission emission, double amount, String why) throws Refusal {
        if (amount == 0) {
            serveOthers();
            return;
        }
        Cell cell = emission.column().isEmpty() ? row.idCell() : row.cell(emission.column());
        Flow flow = rules().names.flows().find(emission.flow(), emission.compartment(), cell, cell);
        if (amount > 0 && new MeasuredEmissions(scope, row, stage).replace(flow)) {
            return;
        }
        String location = like.attributes().location().isEmpty() && (stage == null || stage.isUpToGate())
                ? linked().location
                : like.attributes().location();
        Node target = rules().names.flows().node(flow, location, cell);
        double scaled =
                amount * rules().context.substitutions().on(flow, row.id()).kept();
        addExchange(
                target,
                (flow.group().equals("Land use") || flow.unit().equals("MJ"))
                                && emission.column().isEmpty()
                        ? scaled
                        : scaled * UnitConversion.of(target, Measure.KILOGRAM, cell),
                flow,
                basis(why));
    }

    private void addExchange(Node target, double amount, @Nullable Flow flow, Basis why) throws Refusal {
        if (amount == 0) {
            serveOthers();
        }

        RowPlacement.Place place = linked().placement.of(like, flow);
        add(
                place,
                exchange(
                        place,
                        target,
                        amount,
                        place.routing(stageOf(target, flow), stage != null, InputRow.Fate.WASTE),
                        why));
    }

    /** Where the rule names no stage, it is the one that a row of inputs or emissions would get. */
    private Stage stageOf(Node target, @Nullable Flow flow) {
        if (stage != null) {
            return stage;
        }
        return flow != null || target.measure().unit().dimension() == Dimension.ENERGY
                ? Stage.MANUFACTURING
                : Stage.RAW_MATERIALS;
    }

    private void add(RowPlacement.Place place, Exchange exchange) {
        rules().context.system().add(place.node(), exchange);
    }

    private Exchange exchange(RowPlacement.Place place, Node target, double amount, StageRouting routing, Basis why) {
        // A transport row with a year counts in that year only, even if the input that it carries has none.
        double weight = like != row && like.attributes().year() == 0
                ? linked().activityRows.weightOf(row)
                : 1;
        return rules().exchanges
                .perUnit(
                        linked().activityRows,
                        like,
                        place,
                        new Exchange(
                                target, amount * weight, withUse(routing, target), row, why, scope.mask(), Double.NaN));
    }

    /** A mix adds up what its parts give off in use by itself. Any other rule that takes a medium takes that along. */
    private StageRouting withUse(StageRouting routing, Node target) {
        return row.standard()
                        .filter(id -> rules().standards.of(id).passesOnUse())
                        .isPresent()
                ? routing
                : rules().exchanges
                        .media()
                        .route(
                                routing,
                                linked().activityRows,
                                stage == null ? Stage.RAW_MATERIALS : stage,
                                null,
                                target);
    }

    private Basis basis(String why) {
        return rules().basis(section, why, part);
    }

    @Override
    public void share(Input input, double uses, String why) {
        linked().uses.put(input, uses);
        linked().placedOf(input)
                .ifPresent(placed -> rules().context
                        .system()
                        .add(
                                placed.node(),
                                new Exchange(
                                        placed.exchange().target(),
                                        placed.exchange().amount() * (1 / uses - 1),
                                        placed.exchange().routing(),
                                        row,
                                        basis(why))));
        serveOthers();
    }

    @Override
    public boolean lose(Loss loss) {
        serveOthers();
        return rules().losses.putIfAbsent(linked().activityRows.key(), new RuleRunner.Lost(row, section, loss)) == null;
    }

    @Override
    public void weigh(double kilograms) {
        linked().kilograms = kilograms;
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
                rules().roles.binding(role, "").map(RoleBinding::utilisation).orElse(null);
        if (stated == null) {
            new RuleParameters(scope, row, "PEF 4.4.3.1")
                    .assume(
                            "utilisation that the dataset of %s assumes".formatted(role.name()),
                            role.utilisation(),
                            "share");
        }
        return stated == null ? role.utilisation() : stated;
    }
}
