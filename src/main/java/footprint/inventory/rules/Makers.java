package footprint.inventory.rules;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.Years;
import footprint.inventory.system.Node;
import footprint.standards.api.Maker;
import footprint.standards.api.RuleRow;
import java.util.HashSet;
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
        List<InputRow.Supply> supply = suppliers.input().supply().getOrDefault(key, List.of());
        if (!supply.isEmpty()) {
            var years = Years.latest(supply.stream().mapToInt(InputRow.Supply::year), 1, suppliers.lastYear());
            return supply.stream()
                    .filter(row -> years.include(row.year()) && row.share() > 0)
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

    /** The input of which one unit makes one unit of a component, if nothing else of its kind goes in. */
    private static Optional<ExchangeRow> passedOn(Node item, ActivityRows recipe) {
        List<ExchangeRow> alike = recipe.exchangeRows().stream()
                .filter(row -> !row.isEmission()
                        && row.attributes().unit().dimension()
                                == item.measure().unit().dimension())
                .toList();
        return alike.size() != 1 || recipe.ruleRows().stream().anyMatch(RuleRow::isAmount)
                ? Optional.empty()
                : Optional.of(alike.get(0))
                        .filter(row -> Math.abs(row.amount()
                                                * item.measure()
                                                        .per(row.attributes().unit())
                                                        .orElse(0)
                                        - 1)
                                < 1e-9);
    }
}
