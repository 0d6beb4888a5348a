package footprint.inventory.shares;

import footprint.basics.problem.Words;
import footprint.input.rows.ExchangeRow;
import footprint.input.rows.InputRow;
import footprint.input.table.Fields;
import footprint.inventory.activity.UnitProcess;
import footprint.inventory.system.Node;
import footprint.inventory.system.Survey;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** What an activity has reported, as totals that can be compared with those of other sites. */
final class SiteAnswers {
    private SiteAnswers() {}

    /** All but the one output. */
    static List<Survey.Answer> of(UnitProcess process, UnitProcess.Produced apart) {
        return Stream.of(
                        process.allocatedNodes().flatMap(node -> of(node, 1)),
                        process.outputs.values().stream().flatMap(output -> of(output.node, output.amount)),
                        process.outputs.values().stream()
                                .filter(output -> output != apart)
                                .map(SiteAnswers::of))
                .flatMap(Function.identity())
                .toList();
    }

    /** An input that a site has answered with 0 makes no exchange, but may be the figure that is wrong. */
    static Stream<Survey.Answer> zerosAmong(List<ExchangeRow> rows, int year) {
        return rows.stream()
                .filter(row -> row.amount() == 0
                        && !row.isEmission()
                        && List.of(0, year).contains(row.attributes().year()))
                .map(row -> new Survey.Answer(row.subject(), 0, 0, Double.NaN, row));
    }

    static Survey.Answer of(UnitProcess.Produced output) {
        InputRow.Output largest = Collections.max(
                output.rows,
                Comparator.comparingDouble(
                        row -> row.amount() * row.measure().unit().size()));
        double units = output.node.measure().per(largest.measure()).orElse(Double.NaN);
        double kilograms = largest.measure().kilograms().stream()
                .map(kg -> kg / units)
                .findFirst()
                .orElse(kilogramsOf(output.node));
        return new Survey.Answer(
                Words.key(largest.item()) + " out",
                output.amount,
                -output.amount * kilograms,
                Fields.given(largest.price()) / units,
                largest);
    }

    private static Stream<Survey.Answer> of(Node node, double times) {
        return node.exchanges().stream().flatMap(exchange -> {
            double amount = times * exchange.amount();
            Node target = exchange.target();
            if (exchange.origin() instanceof ExchangeRow row) {
                return Stream.of(new Survey.Answer(
                        target.id() + " in",
                        amount,
                        row.isEmission() ? Double.NaN : amount * kilogramsOf(target),
                        Double.NaN,
                        row));
            }
            return exchange.origin() instanceof InputRow.Output row && row.type() == InputRow.OutputType.WASTE
                    ? Stream.of(new Survey.Answer(
                            Words.key(row.item()) + " out", amount, -amount * kilogramsOf(target), Double.NaN, row))
                    : Stream.empty();
        });
    }

    private static double kilogramsOf(Node node) {
        return node.measure().kilograms().orElse(Double.NaN);
    }
}
