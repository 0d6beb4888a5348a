package footprint.input.rows;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.formula.FormulaFault;
import footprint.input.formula.ParsedFormula;
import footprint.input.table.Fields;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calculates variables as they are stated, or as they are drawn in one iteration. Each is calculated once for a scope. One thread at a time may use it. */
public final class VariableValues {
    /** How many variables may build on each other. */
    private static final int LONGEST_CHAIN = 100;

    private static final Pattern CONVERTS_PERCENT = Pattern.compile("100|0\\.01|%");

    private final Variables variables;
    private final @Nullable Draws draws;
    private final Map<Variables.Scope, Map<String, Calculated>> known = new HashMap<>();
    private final List<Variable> open = new ArrayList<>();
    private final Map<Variable, Problem> circles = new HashMap<>();
    private final Set<Problem> problems = new HashSet<>();

    /**
     * One variable in one scope.
     *
     * @param stated its value with nothing drawn
     * @param fault what keeps it from having a value, at the cell where that arises
     */
    private record Calculated(
            Variable row,
            double value,
            double stated,
            @Nullable Problem fault,
            List<Calculated> uses,
            int height) {}

    /** The draws are null for the stated values. */
    public VariableValues(Variables variables, @Nullable Draws draws) {
        this.variables = variables;
        this.draws = draws;
    }

    /** The same, with nothing calculated yet. */
    VariableValues afresh() {
        return new VariableValues(variables, draws);
    }

    /** The errors in the variables that have kept a formula from having a value. */
    public Set<Problem> problems() {
        return Collections.unmodifiableSet(problems);
    }

    /** The formula has decimal points. */
    public double valueOf(String formula, Variables.Scope scope) throws FormulaFault {
        return valueOf(variables.formula(formula), scope);
    }

    double valueOf(ParsedFormula formula, Variables.Scope scope) throws FormulaFault {
        List<Calculated> uses = usesOf(formula, scope);
        return formula.valueWith(name -> {
            Calculated used = uses.get(formula.names().indexOf(name));
            Problem fault = used.fault;
            if (fault != null) {
                Stream.concat(Stream.of(fault), circles.values().stream())
                        .filter(problem -> !problem.message().isEmpty())
                        .forEach(problems::add);
                throw new FormulaFault("the variable '%s' cannot be used until the problem at %s is corrected"
                        .formatted(used.row.id(), fault.cell()));
            }
            return used.value;
        });
    }

    /** All variables that a formula uses, also through others. */
    List<CalculatedFigure.Used> usedBy(ParsedFormula formula, Variables.Scope scope) throws FormulaFault {
        var all = new LinkedHashMap<String, CalculatedFigure.Used>();
        for (var waiting = new ArrayDeque<>(usesOf(formula, scope)); !waiting.isEmpty(); ) {
            Calculated next = waiting.remove();
            if (all.putIfAbsent(
                            next.row.name(),
                            new CalculatedFigure.Used(
                                    next.row.id(), next.row.figureCell(), next.row.formula(), next.value))
                    == null) {
                waiting.addAll(next.uses);
            }
        }
        return List.copyOf(all.values());
    }

    /** A variable's spread around its stated value in this scope. */
    public Optional<Spread> spreadOf(Variable row, Variables.Scope scope) {
        return Optional.ofNullable(row.spread()).map(spread -> spread.around(calculated(row, scope).stated));
    }

    private List<Calculated> usesOf(ParsedFormula formula, Variables.Scope scope) throws FormulaFault {
        var uses = new ArrayList<Calculated>(formula.names().size());
        for (String name : formula.names()) {
            Cell fault = variables.faultOf(name);
            if (fault != null) {
                throw new FormulaFault(
                        "the variable '%s' cannot be used until the problem at %s is corrected".formatted(name, fault));
            }
            Variable row = variables.holding(name, scope).orElseThrow(() -> unknown(name));
            if (row.unit().equals("%")
                    && row.number() > 1
                    && !CONVERTS_PERCENT.matcher(formula.text()).find()) {
                throw new FormulaFault(
                        "'%s' is %s with the unit %%, and would count as %2$s. Write %2$s%% at %s, or divide by 100 here"
                                .formatted(row.id(), Words.figure(row.number()), row.figureCell()));
            }
            uses.add(calculated(row, scope));
        }
        return uses;
    }

    private FormulaFault unknown(String name) {
        if (variables.named(name).isEmpty()) {
            return new FormulaFault(("no variable is named '%s'.".formatted(name)
                    + Spelling.hint(name, variables.names()) + " Correct the name, or add it to the variables table"));
        }
        return new FormulaFault("the variable '%s' is given only for %s. Add a row for it with a blank activity"
                .formatted(
                        name,
                        Words.some(variables.named(name).stream()
                                .map(Variable::activity)
                                .sorted()
                                .toList())));
    }

    private Calculated calculated(Variable row, Variables.Scope scope) {
        Map<String, Calculated> inScope = known.computeIfAbsent(scope, key -> new HashMap<>());
        Calculated found = inScope.get(row.name());
        if (found != null) {
            return found;
        }
        if (row.refused()) {
            // It was reported as it was read, so this problem needs no words.
            return failed(row, Problem.error("", row.idCell(), "", ""));
        }
        if (open.contains(row)) {
            return failed(row, circle(row));
        }
        if (open.size() > 2 * LONGEST_CHAIN) {
            return failed(row, tooLong(row));
        }
        open.add(row);
        found = calculate(row, scope);
        open.remove(open.size() - 1);
        inScope.put(row.name(), found);
        return found;
    }

    private Calculated calculate(Variable row, Variables.Scope scope) {
        if (row.formula().isEmpty()) {
            return withSpread(row, row.number(), row.number(), List.of());
        }
        var inherited = new ArrayList<Problem>(1);
        try {
            ParsedFormula formula = variables.formula(row.formula());
            List<Calculated> uses = usesOf(formula, scope);
            uses.stream()
                    .map(Calculated::fault)
                    .filter(fault -> fault != null && circles.containsValue(fault))
                    .forEach(inherited::add);
            if (!inherited.isEmpty()) {
                return failed(row, inherited.get(0));
            }
            double value = formula.valueWith(name -> {
                Calculated used = uses.get(formula.names().indexOf(name));
                if (used.fault != null) {
                    inherited.add(used.fault);
                    throw new FormulaFault("");
                }
                return used.value;
            });
            return withSpread(
                    row,
                    value,
                    draws == null
                            ? value
                            : formula.valueWith(name -> uses.get(formula.names().indexOf(name)).stated),
                    uses);
        } catch (FormulaFault fault) {
            return failed(
                    row,
                    inherited.isEmpty()
                            ? error(
                                    row,
                                    "This is no number, and has no value as a formula%s, since %s."
                                            .formatted(inWords(scope), fault.reason()))
                            : inherited.get(0));
        }
    }

    private Calculated withSpread(Variable row, double value, double stated, List<Calculated> uses) {
        int height = 1 + uses.stream().mapToInt(Calculated::height).max().orElse(0);
        Spread spread = row.spread();
        if (height > LONGEST_CHAIN) {
            return failed(row, tooLong(row));
        }
        if (spread == null) {
            return new Calculated(row, value, stated, null, uses, height);
        }
        String misfit =
                Double.isNaN(spread.stated()) && stated != 0 ? Spread.misfit(spread.distribution(), stated) : "";
        return misfit.isEmpty()
                ? new Calculated(
                        row,
                        draws == null
                                        || !spread.distribution()
                                                .fits(spread.around(stated).stated())
                                ? value
                                : spread.around(stated).drawn(draws, value),
                        stated,
                        null,
                        uses,
                        height)
                : failed(
                        row,
                        Problem.error(
                                "bad-spread",
                                row.cell(SpreadParser.cellToBlame(spread.distribution(), stated)),
                                "",
                                misfit));
    }

    private Problem circle(Variable row) {
        List<Variable> members = open.subList(open.indexOf(row), open.size());
        String names = Words.some(members.stream().map(Variable::id).sorted().toList());
        members.forEach(member -> circles.put(
                member,
                Problem.error(
                        "circular-variables",
                        member.figureCell(),
                        member.formula(),
                        "These variables depend on themselves: %s. Give one of them a number.".formatted(names))));
        return requireNonNull(circles.get(row));
    }

    private static Problem tooLong(Variable row) {
        return error(
                row,
                "More than %d variables build on each other here. Give one of them a number.".formatted(LONGEST_CHAIN));
    }

    private static String inWords(Variables.Scope scope) {
        String id = scope.activity().isEmpty() ? scope.group() : scope.activity();
        return id.isEmpty() ? "" : " for '%s'".formatted(id);
    }

    private static Problem error(Variable row, String message) {
        return Problem.error(Fields.BAD_FORMULA, row.figureCell(), row.formula(), message);
    }

    private static Calculated failed(Variable row, Problem fault) {
        return new Calculated(row, Double.NaN, Double.NaN, fault, List.of(), 0);
    }
}
