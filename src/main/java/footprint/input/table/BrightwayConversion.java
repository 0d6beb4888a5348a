package footprint.input.table;

import static footprint.input.table.BrightwayActivity.idOf;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Words;
import footprint.basics.unit.Locations;
import footprint.input.formula.FormulaFault;
import footprint.input.sheet.Row;
import footprint.input.sheet.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns one activity into rows of our tables. */
final class BrightwayConversion {
    private final String file;
    private final Problems problems;

    /** The file's activities, by name and location. */
    private final Map<String, List<BrightwayActivity>> byName;

    private final BrightwayActivity activity;
    private final Numbers numbers;
    private final BrightwayFormulas formulas;

    BrightwayConversion(
            String file,
            Problems problems,
            Map<String, List<BrightwayActivity>> byName,
            BrightwayActivity activity,
            Numbers numbers,
            BrightwayFormulas formulas) {
        this.file = file;
        this.problems = problems;
        this.byName = byName;
        this.activity = activity;
        this.numbers = numbers;
        this.formulas = formulas;
    }

    List<Fields> rows() {
        var rows = new ArrayList<Fields>();
        if (!Words.key(file).startsWith("background/")) {
            rows.add(row(
                    Table.PRODUCTS,
                    activity.start(),
                    Map.of("product", 1),
                    Map.of(
                            "product",
                            activity.id(),
                            "name",
                            activity.name(),
                            "unit",
                            unit(activity.unit()),
                            "kind",
                            "intermediate")));
        }
        List<Row> production = activity.production();
        List<Row> coproducts = activity.exchanges().rows().stream()
                .filter(row -> activity.type(row).equals("production")
                        && !production.contains(row)
                        && makersOf(row).isEmpty())
                .toList();
        List<Fields> outputs = production.isEmpty()
                ? List.of(impliedOutput())
                : production.stream()
                        .map(row -> output(row, activity.id(), treats(activity), !coproducts.isEmpty()))
                        .toList();
        refuseNamesake(outputs.get(0));
        rows.addAll(outputs);
        coproducts.forEach(row -> rows.add(output(row, itemOf(row), false, true)));
        if (!coproducts.isEmpty()
                && coproducts.stream()
                        .noneMatch(row -> activity.text(row, "allocation").isEmpty())) {
            rows.add(row(
                    Table.ACTIVITIES,
                    activity.start(),
                    Map.of("activity", 1),
                    Map.of("activity", activity.id(), "allocation", "manual")));
        }
        activity.exchanges().rows().stream()
                .filter(row -> !production.contains(row) && !coproducts.contains(row))
                .forEach(row -> rows.add(exchange(row)));
        return rows;
    }

    /** Two activities under one id would otherwise be averaged. */
    private void refuseNamesake(Fields output) {
        byName.getOrDefault(Words.key(idOf(activity.name(), activity.property("location"))), List.of()).stream()
                .takeWhile(other -> other != activity)
                .filter(other ->
                        Words.key(other.id()).equals(Words.key(activity.id())) && !other.saysTheSameAs(activity))
                .findFirst()
                .ifPresent(other -> output.refuse(
                        "defined-twice",
                        "activity",
                        "The activity at %s has the same name, reference product and location. Rename or remove one."
                                .formatted(new Cell(
                                        file,
                                        other.sheet().name(),
                                        other.start().number(),
                                        1))));
    }

    private Fields impliedOutput() {
        Fields output = row(
                Table.OUTPUTS,
                activity.properties().getOrDefault("productionamount", activity.start()),
                treats(activity) ? Map.of("amount", 1, BrightwayMark.TREATMENT.column(), 1) : Map.of("amount", 1),
                Map.of("activity", activity.id(), "item", activity.id(), "unit", unit(activity.unit())));
        output.put("amount", signed(statedProduction(activity), treats(activity)));
        return output;
    }

    private Fields output(Row made, String item, boolean treated, boolean shared) {
        String unit = activity.text(made, "unit");
        Map<String, Integer> columns = columns(Map.of("amount", "amount", "unit", "unit", "share", "allocation"));
        if (treated) {
            columns.put(BrightwayMark.TREATMENT.column(), 0);
        }
        Fields output = row(
                Table.OUTPUTS,
                made,
                columns,
                Map.of(
                        "activity",
                        activity.id(),
                        "item",
                        item,
                        "unit",
                        unit(unit.isEmpty() && item.equals(activity.id()) ? activity.unit() : unit),
                        "share",
                        ""));
        putAmount(output, made, treated);
        Value allocation = activity.exchanges().at(made, "allocation");
        double share = numbers.parseIfAny(allocation);
        output.put("share", allocation);
        if (!shared && !allocation.isBlank() && share != 1 && share != 100) {
            output.warn(
                    "allocation-not-used",
                    "share",
                    "The activity has one product, so this allocation was not applied, as in Brightway. Add the other products as production rows, or clear it if the amounts are allocated already.");
        }
        if (!shared) {
            output.put("share", Value.BLANK);
        } else if (statesPercentages() && !Double.isNaN(share)) {
            output.put("share", Value.ofNumber(share / 100, Value.Kind.NUMBER));
        }
        return output;
    }

    private boolean statesPercentages() {
        return activity.exchanges().rows().stream()
                .anyMatch(row -> activity.type(row).equals("production")
                        && numbers.parseIfAny(activity.exchanges().at(row, "allocation")) > 1);
    }

    private Fields exchange(Row exchange) {
        String type = activity.type(exchange);
        Map<String, Integer> columns = columns(Map.of(
                "item",
                "name",
                "flow",
                "name",
                "amount",
                "amount",
                "unit",
                "unit",
                "compartment",
                "categories",
                "type",
                "type"));
        var given = new HashMap<>(Map.of(
                "activity",
                activity.id(),
                "per",
                "total",
                "unit",
                unit(activity.text(exchange, "unit")),
                "compartment",
                ""));
        if (type.equals("biosphere")) {
            given.put("compartment", compartment(activity.text(exchange, "categories")));
            given.put("location", locationOf(exchange));
            Fields emission = row(Table.EMISSIONS, exchange, columns, given);
            putAmount(emission, exchange, false);
            return emission;
        }
        // Making another activity's product displaces it, in Brightway's matrix as in ours.
        boolean displaces = type.equals("substitution") || type.equals("production");
        List<BrightwayActivity> makers = makersOf(exchange);
        BrightwayActivity maker =
                makers.stream().map(BrightwayActivity::id).distinct().count() == 1 ? makers.get(0) : null;
        given.put("item", maker == null ? itemOf(exchange) : maker.id());
        if (maker == null) {
            columns.put((displaces ? BrightwayMark.SUBSTITUTION : BrightwayMark.TECHNOSPHERE).column(), 0);
        }
        Fields input = row(Table.INPUTS, exchange, columns, given);
        putAmount(input, exchange, (maker != null && treats(maker)) != displaces);
        String database = activity.text(exchange, "database");
        if (maker != null
                && !database.isEmpty()
                && !maker.database().isEmpty()
                && !database.equalsIgnoreCase(maker.database())) {
            input.warn(
                    "other-database",
                    "item",
                    "This row names the database '%s', but was linked to the activity of the same name in this file. Clear its database, or rename that activity."
                            .formatted(database));
        }
        if (!displaces && !type.equals("technosphere")) {
            input.refuse("unknown-choice", "type", "Accepted: technosphere, biosphere, substitution, production.");
        }
        return input;
    }

    /** Regions such as "Europe without Switzerland" have no factors of their own. */
    private String locationOf(Row emission) {
        String own = activity.text(emission, "location");
        return Locations.parse(own.isEmpty() ? activity.property("location") : own)
                .filter(code -> !code.matches("GLO|ROW"))
                .orElse("");
    }

    private String itemOf(Row exchange) {
        String name = activity.text(exchange, "name");
        return name.isEmpty()
                ? ""
                : idOf(name, activity.text(exchange, "referenceproduct"), activity.text(exchange, "location"));
    }

    /** The activities of this file that an exchange may mean. */
    private List<BrightwayActivity> makersOf(Row exchange) {
        String product = Words.key(activity.text(exchange, "referenceproduct"));
        return byName
                .getOrDefault(
                        Words.key(idOf(activity.text(exchange, "name"), activity.text(exchange, "location"))),
                        List.of())
                .stream()
                .filter(other -> product.isEmpty() || product.equals(Words.key(other.property("referenceproduct"))))
                .toList();
    }

    /** A formula comes before the stored amount, which Brightway overwrites when it calculates. */
    private void putAmount(Fields fields, Row exchange, boolean turned) {
        try {
            fields.put("amount", signed(amountOf(activity, exchange), turned));
        } catch (FormulaFault fault) {
            Value stored = activity.exchanges().at(exchange, "amount");
            String message = "The formula '%s' has no value, since %s."
                    .formatted(activity.text(exchange, "formula"), fault.reason());
            fields.put("amount", signed(stored, turned));
            // Authors write 0 where a formula is to fill in the amount.
            if (Math.abs(numbers.parseIfAny(stored)) > 0) {
                fields.warn(
                        "faulty-formula",
                        "amount",
                        message + " The stored amount was used. Correct or clear the formula.");
            } else {
                fields.refuse("faulty-formula", "amount", message + " Correct it, or clear it and give the amount.");
            }
        }
    }

    private Value amountOf(BrightwayActivity owner, Row exchange) throws FormulaFault {
        String formula = owner.text(exchange, "formula");
        return formula.isEmpty()
                ? owner.exchanges().at(exchange, "amount")
                : Value.ofNumber(formulas.valueOf(formula, owner), Value.Kind.NUMBER);
    }

    /** Brightway gives a treatment an output of -1 and its users a negative input, and we reverse both signs. */
    private boolean treats(BrightwayActivity other) {
        List<Row> production = other.production();
        if (production.isEmpty()) {
            return numbers.parseIfAny(statedProduction(other)) < 0;
        }
        try {
            return numbers.parseIfAny(amountOf(other, production.get(0))) < 0;
        } catch (FormulaFault reportedAtItsRow) {
            return numbers.parseIfAny(other.exchanges().at(production.get(0), "amount")) < 0;
        }
    }

    private Value signed(Value amount, boolean turned) {
        double number = numbers.parseIfAny(amount);
        return turned && !Double.isNaN(number) ? Value.ofNumber(-number, Value.Kind.NUMBER) : amount;
    }

    /** Where our columns stand, given their titles in Brightway. */
    private Map<String, Integer> columns(Map<String, String> titles) {
        var columns = new HashMap<String, Integer>();
        titles.forEach(
                (ours, title) -> columns.put(ours, activity.exchanges().titles().getOrDefault(title, 0)));
        return columns;
    }

    private Fields row(Table table, Row row, Map<String, Integer> columns, Map<String, String> given) {
        var header = new Header(
                table, file, activity.sheet().name(), activity.start().number(), columns);
        var fields = new Fields(
                new Fields.Context(header, Integer.MAX_VALUE, true, numbers, problems, new HashMap<>(), Map.of()), row);
        given.forEach((column, text) -> fields.put(column, Value.ofText(text)));
        return fields;
    }

    private static Value statedProduction(BrightwayActivity activity) {
        Row stated = activity.properties().get("productionamount");
        return stated == null ? Value.ofText("1") : stated.at(1);
    }

    /** Brightway's ton is metric. */
    private static String unit(String theirs) {
        return theirs.equalsIgnoreCase("ton kilometer") ? "tkm" : theirs;
    }

    private static String compartment(String categories) {
        String[] levels = Words.key(categories).split("::", -1);
        if (levels[0].equals("natural resource")) {
            return levels[levels.length - 1].equals("land") ? "land" : "resource";
        }
        return levels.length == 1 || levels[1].equals("unspecified") ? levels[0] : levels[1];
    }
}
