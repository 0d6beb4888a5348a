package footprint.inventory.checks;

import footprint.basics.problem.Refusal;
import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.inventory.activity.RowPlacement;
import footprint.inventory.activity.SupplierIndex;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.index.ActivityRows;
import footprint.inventory.index.Catalogue;
import footprint.inventory.index.StandardsInUse;
import footprint.inventory.system.DataFlags;
import footprint.inventory.system.Node;
import footprint.standards.api.Plant;
import footprint.standards.api.Standard;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Gathers the rows of each plant that makes a product, and asks the product's standard to judge them. */
public record PlantCheck(Catalogue catalogue, SupplierIndex suppliers, StandardsInUse standards) {
    public void check(String key, InputRow.Product product) {
        Standard standard = standards.of(product.standard());
        Node item = catalogue.item(key);
        List<UnitProcess> makers = suppliers.makersOf(key);
        Stream<Plant> plants = makers.isEmpty()
                ? Stream.of(ofOneUnit(key, item))
                : makers.stream().map(maker -> of(maker.activityRows, key));
        plants.flatMap(plant -> standard.findingsOn(plant).stream())
                .forEach(finding -> standards.flag(item, standards.maskOf(standard), DataFlags.of(finding)));
    }

    private Plant ofOneUnit(String key, Node item) {
        return new Plant(
                item.id(),
                List.of(),
                item.measure().kilograms().orElse(Double.NaN),
                Stream.concat(rowsOf(key, row -> 1), overheads(key)).toList());
    }

    private Plant of(ActivityRows maker, String product) {
        List<String> made = maker.outputs().stream()
                .filter(row -> row.type() == InputRow.OutputType.PRODUCT)
                .map(row -> Words.key(row.item()))
                .distinct()
                .toList();
        Stream<Plant.Row> own = rowsOf(maker.key(), row -> {
            InputRow.Per per = row.attributes().per();
            String output = Words.key(row.attributes().output());
            boolean isTotal = per == InputRow.Per.TOTAL
                    || per == null && !row.attributes().terms().isPerUnit();
            return isTotal ? 1 : unitsFor(row, maker, output.isEmpty() ? product : output);
        });
        Stream<Plant.Row> perUnit = made.stream()
                .filter(item -> !item.equals(maker.key()))
                .flatMap(item -> rowsOf(item, row -> unitsFor(row, maker, item)));
        return new Plant(
                maker.outputs().get(0).id(),
                maker.outputs(),
                unitsMade(maker, product)
                        * catalogue.item(product).measure().kilograms().orElse(Double.NaN),
                Stream.of(own, perUnit, overheads(suppliers.siteOf(maker.key()).isEmpty() ? product : maker.key()))
                        .flatMap(Function.identity())
                        .toList());
    }

    private double unitsMade(ActivityRows maker, String item) {
        return maker.outputs().stream()
                .filter(row -> Words.key(row.item()).equals(item))
                .mapToDouble(row -> row.amount()
                        * maker.years().weight(row.year())
                        * catalogue.item(item).measure().per(row.measure()).orElse(Double.NaN))
                .sum();
    }

    /** How often a row that is per unit counts in the maker's year. */
    private double unitsFor(InputRow.WithAttributes row, ActivityRows maker, String item) {
        Node node = catalogue.items().get(item);
        InputRow.Product product = suppliers.input().products().get(item);
        double perUnit = product != null && row.attributes().per() == InputRow.Per.FUNCTIONAL_UNIT
                ? 1 / product.referenceAmount()
                : 1;
        try {
            return node == null ? Double.NaN : unitsMade(maker, item) * perUnit * RowPlacement.perBaseUnit(row, node);
        } catch (Refusal reportedAlready) {
            return Double.NaN;
        }
    }

    private Stream<Plant.Row> overheads(String key) {
        String site = suppliers.siteOf(key);
        return site.equals(key) || suppliers.input().outputs().containsKey(site)
                ? Stream.empty()
                : rowsOf(site, row -> 1);
    }

    private Stream<Plant.Row> rowsOf(String key, ToDoubleFunction<InputRow.WithAttributes> times) {
        ActivityRows rows = suppliers.rowsByActivity().get(key);
        if (rows == null) {
            return Stream.empty();
        }
        return Stream.<InputRow.WithAttributes>concat(
                        rows.exchangeRows().stream().filter(row -> !row.isEmission()), rows.ruleRows().stream())
                .filter(row -> row.attributes().stage() == null
                        || row.attributes().stage().isUpToGate())
                .map(row -> new Plant.Row(
                        row,
                        rows.weightOf(row) * times.applyAsDouble(row),
                        row instanceof ExchangeRow input ? catalogue.idOf(input.subject()) : ""));
    }
}
