package footprint.app.store;

import footprint.app.store.ParsedFiles.Parsed;
import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import footprint.output.history.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The stored form of a parsed file. It holds no file name, so that a renamed file is not parsed again. Each value is written where it first occurs. */
final class ParsedForm {
    private ParsedForm() {}

    /** Writes a thing's number, and the thing itself if it is new. */
    private static final class Once<T> {
        private final Bytes out;
        private final Consumer<T> whole;
        private final Map<T, Integer> numbers = new HashMap<>();
        private int count;

        Once(Bytes out, Consumer<T> whole) {
            this.out = out;
            this.whole = whole;
        }

        void write(T thing) {
            Integer known = numbers.get(thing);
            if (known == null) {
                numbers.put(thing, count);
                writeAnew(thing);
            } else {
                out.whole(known);
            }
        }

        void writeAnew(T thing) {
            out.whole(count++);
            whole.accept(thing);
        }
    }

    private static <T> Supplier<T> once(Bytes.Reading in, Supplier<T> whole) {
        var known = new ArrayList<T>();
        return () -> {
            int number = in.whole();
            if (number == known.size()) {
                known.add(whole.get());
            }
            return known.get(number);
        };
    }

    static byte[] write(Parsed parsed) {
        var out = new Bytes();
        var values =
                new Once<Value>(out, value -> out.whole(value.kind().ordinal()).text(value.text()));
        var texts = new Once<String>(out, out::text);
        out.all(
                parsed.sheets(),
                sheet -> out.text(sheet.name())
                        .all(
                                sheet.rows(),
                                row -> out.whole(row.number()).all(row.values(), value -> {
                                    if (Value.isSeldomRepeated(value.text())) {
                                        values.writeAnew(value);
                                    } else {
                                        values.write(value);
                                    }
                                }))
                        .flag(sheet.commaSeparated())
                        .flag(sheet.marks().hidden())
                        .all(sheet.marks().hiddenRows(), out::whole)
                        .all(
                                sheet.marks().merged(),
                                range -> out.whole(range.column())
                                        .whole(range.first())
                                        .whole(range.last())));
        Consumer<DatasetExchange> exchange = flow -> {
            Stream.of(flow.flow(), flow.name(), flow.type().name(), flow.unit()).forEach(texts::write);
            out.flag(flow.input()).figure(flow.amount());
            texts.write(flow.location());
            out.figure(flow.allocated());
        };
        out.all(parsed.processes(), process -> {
            DatasetQuality quality = process.quality();
            out.text(process.source().sheet())
                    .text(process.id())
                    .text(process.name())
                    .whole(process.type().ordinal())
                    .all(Stream.ofNullable(process.reference()).toList(), exchange)
                    .all(process.exchanges(), exchange)
                    .all(
                            process.results(),
                            result -> out.text(result.method())
                                    .text(result.name())
                                    .figure(result.amount()));
            Arrays.stream(quality.ratings().all()).forEach(out::figure);
            out.whole(quality.validUntil())
                    .all(Stream.ofNullable(quality.compliance()).toList(), compliance -> out.text(compliance.name()))
                    .flag(process.declarations().toGrave())
                    .flag(process.declarations().gaps())
                    .flag(process.declarations().illustrative());
        });
        return write(parsed.warnings(), out).toArray();
    }

    static Bytes write(List<Problem> warnings, Bytes out) {
        return out.all(
                warnings,
                warning -> out.text(warning.code())
                        .text(warning.cell().sheet())
                        .whole(warning.cell().row())
                        .whole(warning.cell().column())
                        .text(warning.value())
                        .text(warning.message()));
    }

    static List<Problem> warnings(Bytes.Reading in, String file) {
        return in.all(() ->
                Problem.warning(in.text(), new Cell(file, in.text(), in.whole(), in.whole()), in.text(), in.text()));
    }

    static Parsed read(Bytes.Reading in, String file) {
        Value.Kind[] kinds = Value.Kind.values();
        Supplier<Value> value = once(in, () -> new Value(kinds[in.whole()], in.text()));
        Supplier<String> text = once(in, in::text);
        Supplier<DatasetExchange> exchange = () -> new DatasetExchange(
                text.get(),
                text.get(),
                FlowType.valueOf(text.get()),
                text.get(),
                in.flag(),
                in.figure(),
                text.get(),
                in.figure());
        return new Parsed(
                in.all(() -> new Sheet(
                        in.text(),
                        in.all(() -> new Row(in.whole(), in.all(value))),
                        in.flag(),
                        new Sheet.Marks(
                                in.flag(),
                                in.all(in::whole),
                                in.all(() -> new Sheet.Merged(in.whole(), in.whole(), in.whole()))))),
                in.all(() -> new ProcessDataset(
                        Cell.wholeSheet(file, in.text()),
                        in.text(),
                        in.text(),
                        ProcessDataset.Type.values()[in.whole()],
                        in.all(exchange).stream().findFirst().orElse(null),
                        in.all(exchange),
                        in.all(() -> new ProcessDataset.Result(in.text(), in.text(), in.figure())),
                        new DatasetQuality(
                                new Ratings(in.figure(), in.figure(), in.figure(), in.figure()),
                                in.whole(),
                                in.all(() -> DatasetQuality.Compliance.valueOf(in.text())).stream()
                                        .findFirst()
                                        .orElse(null)),
                        new ProcessDataset.Declarations(in.flag(), in.flag(), in.flag()))),
                warnings(in, file));
    }
}
