package footprint.inventory.rules;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.PassThrough;
import footprint.inventory.index.Years;
import footprint.inventory.system.Node;
import footprint.standards.api.Maker;
import footprint.standards.api.RuleRow;
import java.util.ArrayDeque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows an item back to the activities that make it, for the rules that need a supplier's own figures. */
record Makers(SupplierIndex suppliers, Catalogue catalogue) {
    List<Maker> of(String name) {
        return follow(name, 1, Set.of()).toList();
    }

    private Stream<Maker> follow(String name, double share, Set<String> visited) {
        String key = Words.key(catalogue.idOf(name));
        Node item = catalogue.items().get(key);
        if (item == null || share == 0 || visited.contains(key)) {
            return Stream.empty();
        }
        var path = new HashSet<>(visited);
        path.add(key);
        List<UnitProcess> processes = suppliers.makersOf(key);
        if (suppliers.input().supply().containsKey(key)) {
            return sourcesOf(key)
                    .flatMap(row -> processes.stream()
                            .filter(process -> process.activityRows.key().equals(Words.key(row.from())))
                            .findFirst()
                            .map(process -> Stream.of(maker(process, key, share * row.share())))
                            .orElseGet(() -> follow(row.from(), share * row.share(), path)));
        }
        double made = processes.stream()
                .mapToDouble(process -> process.output(key).amount)
                .sum();
        if (made > 0) {
            return processes.stream().map(process -> maker(process, key, share * process.output(key).amount / made));
        }
        ActivityRows recipe = suppliers.rowsByActivity().get(key);
        if (recipe == null) {
            return Stream.empty();
        }
        return passedOn(item, recipe)
                .map(row -> follow(row.subject(), share, path))
                .orElseGet(() ->
                        Stream.of(new Maker(item.id(), share, List.of(), recipe.exchangeRows(), recipe.ruleRows())));
    }

    private Maker maker(UnitProcess process, String item, double share) {
        ActivityRows own = process.activityRows;
        Stream<RuleRow> ofItem = Stream.ofNullable(suppliers.rowsByActivity().get(item))
                .filter(rows -> rows != own)
                .flatMap(rows -> rows.ruleRows().stream());
        return new Maker(
                process.totals.id(),
                share,
                process.output(item).rows,
                own.exchangeRows(),
                Stream.concat(own.ruleRows().stream(), ofItem).toList());
    }

    private static Optional<ExchangeRow> passedOn(Node item, ActivityRows recipe) {
        return recipe.ruleRows().stream().anyMatch(RuleRow::isAmount)
                ? Optional.empty()
                : PassThrough.inputOf(item, recipe.exchangeRows());
    }

    /** A name, and those of the sources and inputs that it only stands for. */
    List<String> namesBehind(String name) {
        var names = new LinkedHashSet<>(List.of(name));
        for (var open = new ArrayDeque<>(names); !open.isEmpty(); ) {
            String key = Words.key(catalogue.idOf(open.remove()));
            Node item = catalogue.items().get(key);
            ActivityRows recipe = suppliers.rowsByActivity().get(key);
            Stream.concat(
                            sourcesOf(key).map(InputRow.Supply::from),
                            item == null || recipe == null
                                    ? Stream.empty()
                                    : passedOn(item, recipe).map(ExchangeRow::subject).stream())
                    .filter(names::add)
                    .forEach(open::add);
        }
        return List.copyOf(names);
    }

    private Stream<InputRow.Supply> sourcesOf(String key) {
        List<InputRow.Supply> supply = suppliers.input().supply().getOrDefault(key, List.of());
        var years = Years.latest(supply.stream().mapToInt(InputRow.Supply::year), 1, suppliers.lastYear());
        return supply.stream().filter(row -> years.include(row.year()) && row.share() > 0);
    }
}
