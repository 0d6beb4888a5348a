package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Method;
import footprint.basics.problem.Words;
import footprint.impact.organisation.Organisation;
import footprint.impact.organisation.ReconciliationItem;
import footprint.impact.solve.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** reconciliation.csv: how the products' footprints and the other burdens add up to the organisation's total. */
public final class ReconciliationFile {
    private record Row(String line, String name, double amount, String unit, Impacts scores, String note) {
        static Row sum(String line, Impacts scores, String note) {
            return new Row(line, "", Double.NaN, "", scores, note);
        }

        static Row of(Organisation.Valued valued) {
            ReconciliationItem item = valued.item();
            return new Row(
                    Words.label(item.kind()),
                    item.name(),
                    item.term().amount(),
                    item.term().node().measure().unit().symbol(),
                    valued.scores(),
                    item.reason());
        }
    }

    private ReconciliationFile() {}

    public static void write(Path folder, Organisation organisation, Method method) throws IOException {
        Result result = organisation.result();
        Stream<Row> items = result.isWithheld()
                ? Stream.empty()
                : Stream.of(ReconciliationItem.Kind.values()).flatMap(kind -> rows(organisation, kind));
        Stream<Row> totals = Stream.of(
                Row.sum("total", result.total(), result.note()),
                Row.sum(
                        "ledger",
                        organisation.ledger(),
                        "The whole organisation, worked out from the reported quantities without the products' results."),
                Row.sum(
                        "rules",
                        organisation.difference(),
                        "What A = 1 for intermediates, and any sector rules, add to the ledger."));
        Columns.<Row>none()
                .text("line", Row::line)
                .text("name", Row::name)
                .number("amount", Row::amount)
                .text("unit", Row::unit)
                .scores(method, Row::scores)
                .text("note", Row::note)
                .write(folder.resolve("reconciliation.csv"), Stream.concat(items, totals));
    }

    /** Products are summed in one row, while burdens that no product carries get a row each. */
    private static Stream<Row> rows(Organisation organisation, ReconciliationItem.Kind kind) {
        List<Organisation.Valued> items = organisation.items().stream()
                .filter(valued -> valued.item().kind() == kind)
                .toList();
        if (kind.compareTo(ReconciliationItem.Kind.CORPORATE) < 0 || items.isEmpty()) {
            return Stream.of(Row.sum(
                    Words.label(kind),
                    items.stream().map(Organisation.Valued::scores).reduce(Impacts.ZERO, Impacts::plus),
                    ""));
        }
        return items.stream().map(Row::of);
    }
}
