package footprint.inventory.rules;

import static java.util.Objects.requireNonNull;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Refusal;
import footprint.basics.problem.Spelling;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.index.LinkContext;
import footprint.standards.api.Default;
import footprint.standards.api.Disclosure;
import footprint.standards.api.Parameter;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The defaults of the rules, and the user's figures that replace them. */
public final class ParameterValues {
    private final LinkContext context;
    private final Set<Parameter> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Map<String, Default> defaults;
    private final Map<List<String>, Parameter> own;

    private ParameterValues(LinkContext context, Map<String, Default> defaults, Map<List<String>, Parameter> own) {
        this.context = context;
        this.defaults = defaults;
        this.own = own;
    }

    /** The same values, with a record of their own of which are used. */
    public ParameterValues forLeaves(LinkContext theirs) {
        return new ParameterValues(theirs, defaults, own);
    }

    /** The rows that a rule has asked for. */
    public Set<Parameter> used() {
        return Collections.unmodifiableSet(used);
    }

    /** Reads the parameters table. The predicate says whether an id in its column activity exists. */
    public static ParameterValues read(LinkContext context, List<Default> known, Predicate<String> isId) {
        var values = new ParameterValues(context, new HashMap<>(), new HashMap<>());
        values.read(known, isId);
        return values;
    }

    private void read(List<Default> known, Predicate<String> isId) {
        known.forEach(given -> defaults.put(given.parameter(), given));
        for (Parameter row : context.input().all(Parameter.class)) {
            String name = Words.key(row.id());
            try {
                add(row, name, isId);
            } catch (Refusal refusal) {
                context.refuse(row, refusal);
                List<String> meant = Spelling.probably(name, defaults.keySet());
                meant.forEach(parameter -> context.diagnostics()
                        .fault(
                                row.header().table().keyOf(parameter),
                                refusal.problem().cell()));
            }
        }
    }

    private void add(Parameter row, String name, Predicate<String> isId) throws Refusal {
        Default replaced = defaults.get(name);
        if (replaced == null) {
            throw new Refusal(
                    "unknown-parameter",
                    row.idCell(),
                    row.id(),
                    "No default has this name.%s defaults.csv lists those that a run used."
                            .formatted(Spelling.hint(name, defaults.keySet())));
        }
        if (!replaced.allows(row.value())) {
            throw new Refusal(
                    "out-of-range",
                    row.cell("value"),
                    Words.figure(row.value()),
                    "Accepted for %s: %s.".formatted(name, replaced.range()));
        }
        if (!row.activity().isEmpty() && !isId.test(Words.key(row.activity()))) {
            throw new Refusal(
                    "unknown-activity",
                    row.cell("activity"),
                    row.activity(),
                    "This is no product, group or activity. Leave it blank for all of them.");
        }
        Parameter first =
                own.putIfAbsent(List.of(name, row.activity().equals("*") ? "" : Words.key(row.activity())), row);
        if (first != null) {
            throw new Refusal(
                    "defined-twice",
                    row.idCell(),
                    row.id(),
                    "This parameter is already given in %s. Keep one row.".formatted(first.idCell()));
        }
    }

    @Nullable
    Cell fault(String name) {
        return context.faults().isEmpty()
                ? null
                : context.faults().get(Parameter.TABLE.table().keyOf(name));
    }

    /**
     * The user's value in the first scope that has one, or else the default, which is then passed to the list of
     * assumptions. The scopes run from narrow to wide: activity, group, all ("").
     */
    public double value(String name, List<String> scopes, InputRow asking, Consumer<Disclosure.Assumption> list) {
        for (String scope : own.isEmpty() ? List.<String>of() : scopes) {
            Parameter row = own.get(List.of(name, scope));
            if (row != null) {
                used.add(row);
                return row.value();
            }
        }
        Default given = requireNonNull(defaults.get(name), name);
        list.accept(new Disclosure.Assumption(asking, given));
        return given.value();
    }

    public void warnOfUnused() {
        own.values().stream()
                .filter(row -> !used.contains(row))
                .forEach(row -> context.problems()
                        .warn(
                                "counts-nowhere",
                                row.idCell(),
                                row.id(),
                                "No rule asked for this parameter%s, so the row has no effect."
                                        .formatted(row.activity().isEmpty() ? "" : " under that id")));
    }

    Optional<Default> named(String name) {
        return Optional.ofNullable(defaults.get(name));
    }
}
