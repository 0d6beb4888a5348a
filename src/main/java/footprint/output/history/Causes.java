package footprint.output.history;

import static java.util.Objects.requireNonNull;

import footprint.basics.method.Inventory;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.input.rows.InputRow;
import footprint.inventory.system.Basis;
import footprint.inventory.system.Driver;
import footprint.inventory.system.Exchange;
import footprint.inventory.system.Node;
import footprint.output.history.Cause.Kind;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the cause of a difference between two runs. */
final class Causes {
    private static final int MOST_NAMED = 3;

    private final Conditions before;
    private final Conditions after;
    private final Map<Node, List<Driver>> edits = new ConcurrentHashMap<>();

    private final Supplier<OverheadKeys> editedKeys;

    Causes(Conditions before, Conditions after, Supplier<OverheadKeys> editedKeys) {
        this.editedKeys = editedKeys;
        this.before = before;
        this.after = after;
    }

    Cause method() {
        return new Cause(
                Kind.METHOD,
                Cell.wholeFile("method"),
                "from %s to %s"
                        .formatted(before.edition().name(), after.edition().name()));
    }

    Cause ofScores(Node old, Node now) {
        Inventory was = old.inventory();
        Inventory is = now.inventory();
        boolean sameFlows = now.kind() == Node.Kind.FLOW
                || !before.method().equals(after.method()) && was != null && is != null && isUnchanged(now.source());
        return sameFlows ? method() : new Cause(Kind.DATASET, now.source(), now.name());
    }

    /** The old exchange is null for a row that was added, and the new one for a row that was removed. */
    Cause ofExchanges(Node oldConsumer, @Nullable Exchange old, Node consumer, @Nullable Exchange now) {
        Exchange exchange = requireNonNull(now == null ? old : now);
        Cell own = cellOf(now == null ? oldConsumer : consumer, exchange);
        List<Driver> drivers = old == null || now == null ? List.of() : editedDrivers(oldConsumer, old, consumer, now);
        Cell cell = drivers.isEmpty() ? own : drivers.get(0).cell();
        if (!before.settings().equals(after.settings()) && isUnchanged(cell)) {
            return new Cause(
                    Kind.SETTING,
                    Cause.NOWHERE,
                    "from %s to %s".formatted(settingsOnlyIn(before, after), settingsOnlyIn(after, before)));
        }
        Basis basis = exchange.basis();
        String rule = basis == null || basis.kind() != Basis.Kind.RULE ? "" : " (" + basis + ")";
        String figures = drivers.isEmpty()
                ? ""
                : ", after a change in "
                        + Words.some(drivers.stream().map(Driver::name).toList());
        return new Cause(
                consumer.kind() == Node.Kind.DATASET ? Kind.DATASET : kindOf(basis, old, now),
                cell,
                nameOf(exchange.target()) + " in " + consumer.id() + rule + ": " + amount(oldConsumer, old) + " to "
                        + amount(consumer, now) + figures,
                drivers.isEmpty() ? inBaseUnits(consumer, now) / inBaseUnits(oldConsumer, old) : Double.NaN);
    }

    private static double inBaseUnits(Node consumer, @Nullable Exchange exchange) {
        return exchange == null
                ? 0
                : exchange.amount() * NodeDifference.size(exchange.target()) / NodeDifference.size(consumer);
    }

    /** The edited input figures from which an exchange's amount was worked out, such as the prices behind an allocation share. */
    private List<Driver> editedDrivers(Node oldConsumer, Exchange old, Node consumer, Exchange now) {
        Basis basis = now.basis();
        if (basis == null) {
            return List.of();
        }
        return switch (basis.kind()) {
            case STRATUM -> edited(oldConsumer, consumer);
            case RULE, MIX, BILL -> List.of();
            case OVERHEAD -> editedKeys.get().of(now.target().key());
            case ALLOCATION, OUTPUT -> edited(old.target(), now.target());
        };
    }

    private static Kind kindOf(@Nullable Basis basis, @Nullable Exchange old, @Nullable Exchange now) {
        boolean edited = old != null && now != null;
        Kind addedOrRemoved = now == null ? Kind.ROW_REMOVED : Kind.ROW_ADDED;
        if (basis == null) {
            return edited ? Kind.AMOUNT : addedOrRemoved;
        }
        return switch (basis.kind()) {
            case RULE -> edited ? Kind.RULE : addedOrRemoved;
            case BILL -> edited ? Kind.AMOUNT : addedOrRemoved;
            case ALLOCATION -> Kind.ALLOCATION;
            case OUTPUT -> old == null || basis.equals(old.basis()) ? Kind.OUTPUT : Kind.ALLOCATION;
            case MIX -> Kind.SOURCE_SHARE;
            case STRATUM -> edited ? Kind.STRATUM_WEIGHT : Kind.RESPONDENT;
            case OVERHEAD -> Kind.OVERHEAD;
        };
    }

    private static String nameOf(Node target) {
        return switch (target.kind()) {
            case TOTALS -> "share of the totals";
            case OUTPUT -> target.id();
            default -> target.name();
        };
    }

    private List<Driver> edited(Node old, Node now) {
        return old.drivers().isEmpty() && now.drivers().isEmpty()
                ? List.of()
                : edits.computeIfAbsent(now, key -> edited(old.drivers(), now.drivers()));
    }

    /** The first few of the input figures that were added or changed, followed by those that were removed. */
    static List<Driver> edited(List<Driver> old, List<Driver> now) {
        Map<String, Double> was = sums(old);
        Map<String, Double> is = sums(now);
        return Stream.concat(
                        now.stream()
                                .filter(driver -> !was.containsKey(driver.name())
                                        || !NodeDifference.isSame(
                                                was.get(driver.name()), is.getOrDefault(driver.name(), 0.0))),
                        old.stream().filter(driver -> !is.containsKey(driver.name())))
                .limit(MOST_NAMED)
                .toList();
    }

    private static Map<String, Double> sums(List<Driver> drivers) {
        return drivers.stream().collect(Collectors.toMap(Driver::name, Driver::value, Double::sum));
    }

    private static String amount(Node consumer, @Nullable Exchange exchange) {
        return exchange == null
                ? "none"
                : exchange.asShareOf(consumer)
                        .orElseGet(() ->
                                (Words.figure(exchange.shown(exchange.amount())) + " " + exchange.shownUnit()).strip());
    }

    private static String settingsOnlyIn(Conditions one, Conditions other) {
        return Stream.of(one.settings().split("\n"))
                .filter(setting -> !List.of(other.settings().split("\n")).contains(setting))
                .collect(Collectors.joining(", "));
    }

    private boolean isUnchanged(Cell cell) {
        String hash = after.files().get(cell.file());
        return hash != null && hash.equals(before.files().get(cell.file()));
    }

    static Cell cellOf(Node consumer, Exchange exchange) {
        InputRow row = exchange.origin();
        return row == null ? consumer.source() : row.figureCell();
    }

    static Cause ofKind(Cell product) {
        return new Cause(Kind.OTHER, product, "the product's kind");
    }
}
