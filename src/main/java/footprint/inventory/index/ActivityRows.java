package footprint.inventory.index;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputData;
import footprint.input.rows.InputRow;
import footprint.standards.api.RuleRow;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rows of one activity, product or item in the years that count.
 *
 * @param ruleRows its own, then its group's, then those for all products ("*")
 * @param stated the years that count for each dated rule row, which may differ from the activity's
 */
public record ActivityRows(
        String key,
        Years years,
        List<InputRow.Output> outputs,
        List<ExchangeRow> exchangeRows,
        List<RuleRow> ruleRows,
        Map<InputRow, Years> stated,
        boolean reportsOutputs,
        boolean reportsExchanges) {
    /** Any thread may call it. */
    public static ActivityRows of(String key, InputData input, List<RuleRow> ruleRows, int upTo) {
        List<InputRow.Output> outputs = input.outputs().getOrDefault(key, List.of());
        List<ExchangeRow> exchangeRows = input.exchangeRows().getOrDefault(key, List.of());
        if (outputs.isEmpty() && isUndated(ruleRows) && isUndated(exchangeRows)) {
            return new ActivityRows(
                    key, Years.NONE, outputs, exchangeRows, ruleRows, Map.of(), false, !exchangeRows.isEmpty());
        }
        InputRow.Activity activity = input.activities().get(key);
        int pooled = Math.max(
                activity == null ? 1 : activity.years(),
                ruleRows.isEmpty()
                        ? 1
                        : ruleRows.stream().mapToInt(RuleRow::pooledYears).max().orElse(1));
        var years = Years.latest(
                IntStream.concat(
                        outputs.stream().mapToInt(InputRow.Output::year),
                        exchangeRows.stream().mapToInt(row -> row.attributes().year())),
                pooled,
                upTo);
        Years ofOutputs = outputs.stream().anyMatch(row -> row.year() != 0) ? years : Years.NONE;
        Map<InputRow, Years> stated = ruleRows.isEmpty() ? Map.of() : yearsOf(ruleRows, ofOutputs, pooled, upTo);
        return new ActivityRows(
                key,
                years,
                outputs.stream()
                        .filter(row -> years.include(row.year()))
                        .sorted(Comparator.comparingDouble(InputRow.Output::amount))
                        .toList(),
                years.chosen().isEmpty() && upTo == Integer.MAX_VALUE
                        ? exchangeRows
                        : exchangeRows.stream()
                                .filter(row -> years.include(row.attributes().year()))
                                .toList(),
                ruleRows.stream()
                        .filter(row -> stated.getOrDefault(row, years)
                                .include(row.attributes().year()))
                        .toList(),
                stated,
                !outputs.isEmpty(),
                !exchangeRows.isEmpty());
    }

    /** How many of its outputs, inputs and emissions are of other years. */
    public int skipped(InputData input) {
        return input.outputs().getOrDefault(key, List.of()).size()
                - outputs.size()
                + input.exchangeRows().getOrDefault(key, List.of()).size()
                - exchangeRows.size();
    }

    private static boolean isUndated(List<? extends InputRow.WithAttributes> rows) {
        for (InputRow.WithAttributes row : rows) {
            if (row.attributes().year() != 0) {
                return false;
            }
        }
        return true;
    }

    /**
     * Picks the years for each table of rule rows separately, so that a newer rule row never displaces an older
     * inventory. A table that has rows in the outputs' years uses those years.
     */
    private static Map<InputRow, Years> yearsOf(List<RuleRow> ruleRows, Years ofOutputs, int pooled, int upTo) {
        var stated = new IdentityHashMap<InputRow, Years>(0);
        ruleRows.stream()
                .filter(row -> row.attributes().year() != 0)
                .collect(Collectors.groupingBy(row -> List.of(row.header().table(), Words.key(row.id()))))
                .values()
                .forEach(rows -> {
                    Years years = rows.stream()
                                    .anyMatch(row ->
                                            ofOutputs.include(row.attributes().year()))
                            ? ofOutputs
                            : Years.latest(
                                    rows.stream()
                                            .mapToInt(row -> row.attributes().year()),
                                    pooled,
                                    upTo);
                    rows.forEach(row -> stated.put(row, years));
                });
        return stated.isEmpty() ? Map.of() : stated;
    }

    public double weightOf(InputRow.WithAttributes row) {
        return stated.getOrDefault(row, years).weight(row.attributes().year());
    }

    /** The years of its inputs, emissions and outputs, or else of its rule rows that give amounts. */
    public Set<Integer> allYears() {
        return !years.chosen().isEmpty()
                ? years.chosen()
                : amounts().stream()
                        .map(row -> row.attributes().year())
                        .filter(year -> year != 0)
                        .collect(Collectors.toSet());
    }

    /**
     * Its inputs and emissions, and its own rule rows that give amounts. Rows that only choose a scenario are no
     * inventory.
     */
    public List<? extends InputRow.WithAttributes> amounts() {
        return ruleRows.isEmpty()
                ? exchangeRows
                : Stream.<InputRow.WithAttributes>concat(
                                exchangeRows.stream(),
                                ruleRows.stream()
                                        .filter(row -> row.isAmount()
                                                && Words.key(row.id()).equals(key)))
                        .toList();
    }

    /** The years that have both outputs and burdens, in order. Where either has no year, there is one year's worth at most. */
    public List<Integer> inventoryYears() {
        List<Integer> burdened = amounts().stream()
                .map(row -> row.attributes().year())
                .filter(year -> year != 0)
                .distinct()
                .sorted()
                .toList();
        if (outputs.isEmpty()) {
            return burdened;
        }
        List<Integer> made = outputs.stream()
                .map(InputRow.Output::year)
                .filter(year -> year != 0)
                .distinct()
                .sorted()
                .toList();
        return made.isEmpty() || burdened.isEmpty()
                ? Stream.concat(made.stream(), burdened.stream()).max(Integer::compare).stream()
                        .toList()
                : made.stream().filter(burdened::contains).toList();
    }
}
