package footprint.inventory.scenario;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Flow;
import footprint.basics.problem.Problems;
import footprint.basics.problem.Refusal;
import footprint.basics.unit.Unit;
import footprint.input.rows.ChangedRows;
import footprint.input.rows.ExchangeAttributes;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.inventory.index.NameResolver;
import footprint.inventory.index.Substitutions;
import footprint.inventory.system.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scales and replaces items and flows in the rows of inputs and emissions, as an analyst would edit them. Their transport and their end of life then follow. */
final class RowSubstitution {
    private final Baseline baseline;
    private final Substitutions substitutions;
    private final Problems problems;
    private final ChangedRows copies = new ChangedRows();
    private final Map<List<Object>, ExchangeAttributes> shared = new HashMap<>();

    RowSubstitution(Baseline baseline, Substitutions substitutions, Problems problems) {
        this.baseline = baseline;
        this.substitutions = substitutions;
        this.problems = problems;
    }

    /** All rows of each id that has a changed one. A dataset's own emissions are background data, and change only if a row names that dataset. */
    Map<String, List<ExchangeRow>> applyTo(InputData input) {
        var changed = new LinkedHashMap<String, List<ExchangeRow>>();
        if (!substitutions.all().isEmpty()) {
            input.exchangeRows().forEach((key, rows) -> {
                if (substitutions.all().stream()
                        .anyMatch(one -> input.datasets().containsKey(key)
                                ? one.row().scope().equals(key)
                                : substitutions.isFor(one, key))) {
                    List<Substitutions.Effect> effects =
                            rows.stream().map(this::effectOn).toList();
                    if (!effects.stream().allMatch(Substitutions.Effect::isNone)) {
                        changed.put(
                                key,
                                IntStream.range(0, rows.size())
                                        .boxed()
                                        .flatMap(i -> rowsFor(rows.get(i), effects.get(i), rows))
                                        .toList());
                    }
                }
            });
        }
        return changed;
    }

    private Substitutions.Effect effectOn(ExchangeRow row) {
        NameResolver.Target target =
                row.isRefused() ? null : baseline.targetOf(row).orElse(null);
        try {
            if (target != null) {
                Flow flow = target.flow();
                return flow != null ? substitutions.on(flow, row.id()) : substitutions.on(target.node(), row.id());
            }
        } catch (Refusal refusal) {
            problems.add(refusal.problem());
        }
        return Substitutions.Effect.NONE;
    }

    /** The row itself stays, be it with the amount 0, since a component that nothing takes is an error. */
    private Stream<ExchangeRow> rowsFor(ExchangeRow row, Substitutions.Effect effect, List<ExchangeRow> ofActivity) {
        var rows = new ArrayList<>(List.of(copies.scaled(row, row.subject(), effect.kept(), row.attributes())));
        effect.replacements().forEach((by, part) -> {
            try {
                rows.add(replacementOf(row, by, part, ofActivity));
            } catch (Refusal refusal) {
                problems.add(refusal.problem());
            }
        });
        return rows.stream();
    }

    private ExchangeRow replacementOf(
            ExchangeRow row, Substitutions.Substitution by, double part, List<ExchangeRow> ofActivity) throws Refusal {
        Node replacement = requireNonNull(by.replacement());
        NameResolver.Target named = baseline.targetOf(row).orElseThrow();
        ExchangeAttributes how = row.attributes();
        // A component's rows are per the unit that it is taken in, and a mapping's factor is for the old item alone.
        boolean keepsUnit = !replacement.isComponent()
                && named.basis() == null
                && replacement.measure().per(how.measure()).isPresent();
        double factor = keepsUnit ? 1 : named.factor() * Substitutions.conversion(by.row(), named.node(), replacement);
        // Like rows in two files would be refused as an old and a new version.
        boolean meetsItsLike = ofActivity.stream()
                .anyMatch(other -> !other.header().file().equals(row.header().file())
                        && baseline.targetOf(other)
                                .filter(target -> target.node() == replacement
                                        || substitutions.all().stream()
                                                .anyMatch(one -> one != by && one.item() == target.node()))
                                .isPresent());
        Unit unit = keepsUnit ? how.unit() : replacement.measure().unit();
        String period = meetsItsLike ? "%s in place of %s".formatted(how.period(), row.subject()) : how.period();
        return copies.scaled(
                row,
                by.row().value(),
                part * factor,
                shared.computeIfAbsent(List.of(how, unit, period), key -> how.forReplacement(unit, period)));
    }
}
