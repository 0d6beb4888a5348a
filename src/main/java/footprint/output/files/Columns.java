package footprint.output.files;

import footprint.basics.method.Impacts;
import footprint.basics.method.Indicator;
import footprint.basics.method.Method;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Words;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a CSV file, each declared once with its name and its value. For example,
 * {@code Columns.<Flow>none().text("flow", Flow::name).text("unit", Flow::unit)} gives the header "flow,unit" and rows to match.
 *
 * @param <T> what one row is written from
 */
public final class Columns<T> {
    private static final int ROWS_AT_ONCE = 10_000;

    private final List<String> names;
    private final List<BiConsumer<T, StringBuilder>> cells;

    private Columns(List<String> names, List<BiConsumer<T, StringBuilder>> cells) {
        this.names = names;
        this.cells = cells;
    }

    public static <T> Columns<T> none() {
        return new Columns<>(List.of(), List.of());
    }

    public Columns<T> text(String name, Function<T, String> value) {
        boolean first = names.isEmpty();
        return with(List.of(name), (row, out) -> Csv.appendText(out, value.apply(row), first));
    }

    /** A constant such as NOT_CHECKED is written as not-checked, and null as an empty cell. */
    public Columns<T> label(String name, Function<T, @Nullable Enum<?>> value) {
        return text(name, row -> {
            Enum<?> choice = value.apply(row);
            return choice == null ? "" : Words.label(choice);
        });
    }

    public Columns<T> yesNo(String name, Predicate<T> value) {
        return text(name, row -> value.test(row) ? "yes" : "no");
    }

    Columns<T> whole(String name, ToIntFunction<T> value) {
        return text(name, row -> String.valueOf(value.applyAsInt(row)));
    }

    /** An unknown value is an empty cell. */
    public Columns<T> number(String name, ToDoubleFunction<T> value) {
        String separator = names.isEmpty() ? "" : ",";
        return with(List.of(name), (row, out) -> out.append(separator).append(Csv.number(value.applyAsDouble(row))));
    }

    /** The single score, and then a column for each indicator. */
    Columns<T> scores(Method method, Function<T, Impacts> value) {
        return number("single_score", row -> method.singleScore(value.apply(row)))
                .indicators(value);
    }

    /** A column for each indicator. They cannot be a file's first columns. */
    public Columns<T> indicators(Function<T, Impacts> value) {
        return with(Indicator.ALL.stream().map(Indicator::column).toList(), (row, out) -> {
            Impacts scores = value.apply(row);
            for (Indicator indicator : Indicator.ALL) {
                out.append(',').append(Csv.number(scores.get(indicator)));
            }
        });
    }

    /** The four criteria of data quality, and their mean. */
    Columns<T> ratings(Function<T, Ratings> value) {
        return number("ter", row -> value.apply(row).technology())
                .number("ger", row -> value.apply(row).geography())
                .number("tir", row -> value.apply(row).time())
                .number("p", row -> value.apply(row).precision())
                .number("dqr", row -> value.apply(row).overall());
    }

    /** Where in the input something stands: its file, sheet and cell. */
    Columns<T> place(Function<T, Cell> value) {
        return text("file", row -> value.apply(row).file())
                .text("sheet", row -> value.apply(row).sheet())
                .text("cell", row -> value.apply(row).address());
    }

    /** These, and then the columns of a part of the row. */
    <P> Columns<T> and(Columns<P> others, Function<T, P> part) {
        return with(others.names, (row, out) -> others.appendCells(part.apply(row), out.append(',')));
    }

    private Columns<T> with(List<String> moreNames, BiConsumer<T, StringBuilder> moreCells) {
        return new Columns<>(
                Stream.concat(names.stream(), moreNames.stream()).toList(),
                Stream.concat(cells.stream(), Stream.of(moreCells)).toList());
    }

    String header() {
        return String.join(",", names) + "\n";
    }

    void append(T row, StringBuilder out) {
        appendCells(row, out);
        out.append('\n');
    }

    private void appendCells(T row, StringBuilder out) {
        for (BiConsumer<T, StringBuilder> cell : cells) {
            cell.accept(row, out);
        }
    }

    CharSequence line(T row) {
        var out = new StringBuilder(128);
        append(row, out);
        return out;
    }

    void write(Path file, Stream<T> rows) throws IOException {
        write(Files.newOutputStream(file), rows);
    }

    /** Adds rows to a file that has its header. They are rendered on all cores, some thousands at a time. */
    void appendTo(Path file, List<T> rows) throws IOException {
        try (Writer out = Files.newBufferedWriter(file, StandardOpenOption.APPEND)) {
            for (int from = 0; from < rows.size(); from += ROWS_AT_ONCE) {
                for (CharSequence line : rows.subList(from, Math.min(rows.size(), from + ROWS_AT_ONCE)).parallelStream()
                        .map(this::line)
                        .toList()) {
                    out.append(line);
                }
            }
        }
    }

    public void write(OutputStream to, Stream<T> rows) throws IOException {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(to, StandardCharsets.UTF_8))) {
            out.write(header());
            for (T row : (Iterable<T>) rows::iterator) {
                out.append(line(row));
            }
        }
    }
}
