package footprint.input.rows;

import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import footprint.basics.process.Distribution;
import footprint.input.table.Fields;
import footprint.input.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the spread columns of one file's rows. */
final class SpreadParser {
    private static final List<String> TELLING = List.of(
            "activity",
            "item",
            "flow",
            "dataset",
            "variable",
            "unit",
            "stage",
            "for",
            "compartment",
            "location",
            "year",
            "period");

    private static final MathContext DIGITS = new MathContext(14);

    /** The places of the rows that say the very same, and so need different draws. The scrap of a row has that row's place. */
    private final Map<Long, List<Cell>> alike = new HashMap<>();

    private final Map<Distribution, Distribution> shared = new HashMap<>();

    /** The spread of the row's amount, which a bill may have scaled. */
    @Nullable
    Spread ofAmount(Fields row, double amount) {
        if (!mayHaveOne(row)) {
            return null;
        }
        // A formula may well give 0, as when a scenario sets a loss to none.
        boolean isNone =
                amount == 0 && (row.scale() == 0 || Double.isNaN(row.numbers().parseIfAny(row.statedAmount())));
        Spread stated = read(
                row,
                isNone ? Double.NaN : statedFigure(row, amount),
                row.statedAmount().text());
        return stated == null || isNone
                ? null
                : new Spread(
                        shared.computeIfAbsent(stated.distribution().times(row.scale()), Function.identity()),
                        amount,
                        stated.id());
    }

    /** Dividing by the scale may leave a figure a hair outside limits that it equals. */
    private static double statedFigure(Fields row, double amount) {
        return row.scale() == 1 || !Double.isFinite(amount)
                ? amount
                : new BigDecimal(amount / row.scale()).round(DIGITS).doubleValue();
    }

    /** For a dataset's factor around 1, or a variable's value. A figure that is NaN is not checked. */
    @Nullable
    Spread of(Fields row, double figure) {
        return mayHaveOne(row) ? read(row, figure, "") : null;
    }

    private static boolean mayHaveOne(Fields row) {
        return row.header().columns().containsKey("distribution") || !row.isAsWritten();
    }

    private @Nullable Spread read(Fields row, double figure, String written) {
        int faults = row.faults();
        Distribution.Kind kind = row.choice("distribution", Distribution.Kind.class);
        if (kind == null) {
            Table.SPREAD_COLUMNS.stream()
                    .filter(column -> row.faults() == faults && !row.raw(column).isEmpty())
                    .findFirst()
                    .ifPresent(column -> row.require(
                            "distribution", "beside %s: lognormal, normal, triangular or uniform".formatted(column)));
            return null;
        }
        refusePercentages(row);
        Distribution distribution = distributionOf(row, kind);
        String misfit = row.faults() > faults || Double.isNaN(figure) ? "" : Spread.misfit(distribution, figure);
        if (!misfit.isEmpty()) {
            row.refuse(
                    "bad-spread",
                    cellToBlame(distribution, figure),
                    misfit
                            + (row.header().table() == Table.DATASETS
                                    ? " A dataset's spread is that of one factor, around 1, on all its results."
                                    : ""));
        }
        return row.faults() > faults ? null : new Spread(distribution, figure, idOf(row, written));
    }

    /** Beside 50 kg, an sd of 10% is not meant as 0.1 kg. A dataset's factor is 1, so there both readings agree. */
    private static void refusePercentages(Fields row) {
        Table table = row.header().table();
        if (!table.equals(Table.DATASETS)
                && !(table.equals(Table.VARIABLES) ? row.value("value") : row.statedAmount()).isPercentage()) {
            Stream.of("sd", "min", "max")
                    .filter(column -> row.value(column).isPercentage())
                    .forEach(
                            column -> row.refuse(
                                    "bad-spread",
                                    column,
                                    "Give this as a plain number in the row's unit, and not as a percentage. For 10% of 50 kg, write 5."));
        }
    }

    static String cellToBlame(Distribution distribution, double figure) {
        if (distribution.kind() == Distribution.Kind.LOGNORMAL) {
            return "distribution";
        }
        return figure < distribution.min() ? "min" : "max";
    }

    private static Distribution distributionOf(Fields row, Distribution.Kind kind) {
        List<String> needed =
                switch (kind) {
                    case LOGNORMAL -> List.of("gsd");
                    case NORMAL -> List.of("sd");
                    case TRIANGULAR, UNIFORM -> List.of("min", "max");
                };
        String why = "for a %s distribution".formatted(Words.label(kind));
        needed.forEach(column -> row.require(column, why));
        Table.SPREAD_COLUMNS.stream()
                .skip(1)
                .filter(column -> !needed.contains(column))
                .forEach(column -> row.forbid(column, why + ", which takes only " + String.join(" and ", needed)));
        boolean mayBeNegative =
                row.header().table() != Table.OUTPUTS && row.header().table() != Table.DATASETS;
        return switch (kind) {
            case LOGNORMAL ->
                Distribution.lognormal(Fields.given(
                        row.number("gsd", n -> n >= 1, "1 or more, such as 1.1 for about 10% either way")));
            case NORMAL -> Distribution.normal(Fields.given(row.notNegative("sd")));
            case TRIANGULAR, UNIFORM ->
                new Distribution(
                        kind,
                        Double.NaN,
                        mayBeNegative ? row.number("min") : Fields.given(row.notNegative("min")),
                        row.number("max"));
        };
    }

    private long idOf(Fields row, String written) {
        var sum = ContentHash.HASHER
                .hashStream()
                .putString(row.header().table().label())
                .putString(written);
        TELLING.forEach(column -> sum.putString(Words.key(row.raw(column))));
        // Rows that differ only in their spread must not change draws when they change places.
        Table.SPREAD_COLUMNS.forEach(column -> sum.putString(written.isEmpty() ? "" : row.raw(column)));
        long content = sum.getAsLong();
        List<Cell> places = alike.computeIfAbsent(content, key -> new ArrayList<>(1));
        Cell place = row.header().cell(row.row(), "activity");
        if (places.isEmpty() || !places.get(places.size() - 1).equals(place)) {
            places.add(place);
        }
        return ContentHash.HASHER.hashLongLongToLong(content, places.size());
    }
}
