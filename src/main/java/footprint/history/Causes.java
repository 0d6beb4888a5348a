package footprint.history;

import static java.util.Objects.requireNonNull;

import footprint.history.Cause.Kind;
import footprint.ledger.Entry;
import footprint.method.Inventory;
import footprint.network.Basis;
import footprint.network.Line;
import footprint.network.Node;
import footprint.problem.Cell;
import footprint.problem.Words;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Names the cause of a difference between two runs. */
record Causes(Conditions before, Conditions after) {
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

    /** One of the lines is null for a row that came or went. */
    Cause ofLines(Node oldHolder, @Nullable Line old, Node holder, @Nullable Line now) {
        Line line = requireNonNull(now == null ? old : now);
        Cell cell = cellOf(now == null ? oldHolder : holder, line);
        if (!before.settings().equals(after.settings()) && isUnchanged(cell)) {
            return new Cause(
                    Kind.SETTING,
                    Cause.NOWHERE,
                    "from %s to %s".formatted(unlike(before, after), unlike(after, before)));
        }
        Basis basis = line.basis();
        boolean edited = old != null && now != null;
        Kind row = edited ? Kind.AMOUNT : now == null ? Kind.ROW_REMOVED : Kind.ROW_ADDED;
        Kind kind = holder.kind() == Node.Kind.DATASET
                ? Kind.DATASET
                : basis == null
                        ? row
                        : switch (basis.kind()) {
                            case RULE -> edited ? Kind.RULE : row;
                            case ALLOCATION, OUTPUT ->
                                basis.kind() == Basis.Kind.OUTPUT && (old == null || basis.equals(old.basis()))
                                        ? Kind.OUTPUT
                                        : Kind.ALLOCATION;
                            case MIX -> Kind.SOURCE_SHARE;
                            case STRATUM -> edited ? Kind.STRATUM_WEIGHT : Kind.RESPONDENT;
                            case OVERHEAD -> Kind.OVERHEAD;
                        };
        return new Cause(
                kind,
                cell,
                "%s in %s%s: %s to %s"
                        .formatted(
                                line.target().kind() == Node.Kind.TOTALS
                                        ? "share of the totals"
                                        : line.target().kind() == Node.Kind.OUTPUT
                                                ? line.target().id()
                                                : line.target().name(),
                                holder.id(),
                                basis == null || basis.kind() != Basis.Kind.RULE ? "" : " (" + basis + ")",
                                amount(old),
                                amount(now)));
    }

    private static String amount(@Nullable Line line) {
        return line == null
                ? "none"
                : (Words.figure(line.amount()) + " " + line.target().measure().unit()).strip();
    }

    private static String unlike(Conditions one, Conditions other) {
        return Stream.of(one.settings().split("\n"))
                .filter(setting -> !List.of(other.settings().split("\n")).contains(setting))
                .collect(Collectors.joining(", "));
    }

    private boolean isUnchanged(Cell cell) {
        String hash = after.files().get(cell.file());
        return hash != null && hash.equals(before.files().get(cell.file()));
    }

    static Cell cellOf(Node holder, Line line) {
        Entry row = line.origin();
        return row == null ? holder.source() : row.figureCell();
    }

    static Cause ofKind(Cell product) {
        return new Cause(Kind.OTHER, product, "the product's kind");
    }
}
