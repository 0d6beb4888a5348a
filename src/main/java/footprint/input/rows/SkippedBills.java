package footprint.input.rows;

import footprint.basics.problem.Problem;
import footprint.basics.problem.Words;
import footprint.input.table.SkippedSheet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Finds the products whose bill seems to go on in a skipped sheet, which names them with a known item that they lack. */
record SkippedBills(Set<String> products, Predicate<String> isItem, Map<String, List<ExchangeRow>> exchangeRows) {
    void check(SkippedSheet sheet, Diagnostics.Builder diagnostics) {
        List<String> unscaled = sheet.withBase().stream()
                .filter(key -> exchangeRows.getOrDefault(key, List.of()).stream()
                        .anyMatch(
                                row -> row.header().file().equals(sheet.place().file())
                                        && row.attributes().terms().baseQuantity() == 0))
                .sorted()
                .toList();
        unscaled.forEach(key -> diagnostics.fault(key, sheet.place()));
        if (!unscaled.isEmpty()) {
            diagnostics
                    .problems()
                    .add(Problem.error(
                            "unread-sheet",
                            sheet.place(),
                            sheet.place().sheet(),
                            "This sheet was skipped, but gives a base quantity for: %s. Put that in a column 'Base quantity' of the bill's own sheet. If the bill is per unit already, remove this sheet."
                                    .formatted(Words.some(unscaled))));
        }
        var lacking = new TreeMap<String, String>();
        List<String> ofAll = sheet.shared().stream().filter(products::contains).toList();
        List<String> parents = List.of();
        for (List<String> row : sheet.rows()) {
            List<String> named =
                    row.stream().filter(products::contains).limit(1).toList();
            parents = named.isEmpty() ? parents : named;
            for (String product : ofAll.isEmpty() ? parents : ofAll) {
                row.stream()
                        .filter(item -> !item.equals(product) && isItem.test(item) && lacks(product, item))
                        .findFirst()
                        .ifPresent(item -> lacking.putIfAbsent(product, item));
            }
        }
        lacking.keySet().forEach(product -> diagnostics.fault(product, sheet.place()));
        if (!lacking.isEmpty()) {
            diagnostics
                    .problems()
                    .add(Problem.error(
                            "unread-sheet",
                            sheet.place(),
                            sheet.place().sheet(),
                            "This sheet was skipped, but seems to give '%s' a quantity of '%s', which no other row does. Withheld: %s.%s"
                                    .formatted(
                                            lacking.firstKey(),
                                            lacking.firstEntry().getValue(),
                                            Words.some(lacking.keySet()),
                                            sheet.advice())));
        }
    }

    private boolean lacks(String product, String item) {
        return exchangeRows.getOrDefault(product, List.of()).stream()
                .noneMatch(row -> Words.key(row.subject()).equals(item));
    }
}
