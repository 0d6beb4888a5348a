package footprint.app.store;

import footprint.app.store.ParsedFiles.Parsed;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.basics.problem.Repeats;
import footprint.input.sheet.Look;
import footprint.input.sheet.Row;
import footprint.input.sheet.Sheet;
import footprint.input.sheet.Value;
import footprint.output.history.Bytes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The stored form of a parsed file. It holds no file name, so that a renamed file is not parsed again. Each value is written where it first occurs. */
final class ParsedForm {
    private ParsedForm() {}

    /** Writes a thing's number, and the thing itself if it is new. */
    static final class Once<T> {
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

    static <T> Supplier<T> once(Bytes.Reading in, Supplier<T> whole) {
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
        var looks = new Once<Look>(
                out,
                look -> out.whole(look.indent())
                        .text(look.unit())
                        .text(look.label())
                        .text(look.behind()));
        var values = new Once<Value>(out, value -> {
            out.whole(value.kind().ordinal()).text(value.text());
            looks.write(value.look());
        });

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
        ProcessForm.write(parsed.processes(), out);
        return write(parsed.warnings(), out).toArray();
    }

    static Bytes write(List<Problem> warnings, Bytes out) {
        return out.all(
                warnings,
                warning -> out.whole(warning.severity().ordinal())
                        .text(warning.code())
                        .text(warning.cell().sheet())
                        .whole(warning.cell().row())
                        .whole(warning.cell().column())
                        .text(warning.value())
                        .text(warning.message())
                        .text(warning.forSender())
                        .wholes(warning.repeats().rows().toArray()));
    }

    static List<Problem> warnings(Bytes.Reading in, String file) {
        return in.all(() -> new Problem(
                Problem.Severity.values()[in.whole()],
                in.text(),
                new Cell(file, in.text(), in.whole(), in.whole()),
                in.text(),
                in.text(),
                in.text(),
                Repeats.of(IntStream.of(in.wholes()))));
    }

    static Parsed read(Bytes.Reading in, String file) {
        Value.Kind[] kinds = Value.Kind.values();
        Supplier<Look> look = once(in, () -> new Look(in.whole(), in.text(), in.text(), in.text()));
        Supplier<Value> value = once(in, () -> new Value(kinds[in.whole()], in.text(), look.get()));
        return new Parsed(
                in.all(() -> new Sheet(
                        in.text(),
                        in.all(() -> new Row(in.whole(), in.all(value))),
                        in.flag(),
                        new Sheet.Marks(
                                in.flag(),
                                in.all(in::whole),
                                in.all(() -> new Sheet.Merged(in.whole(), in.whole(), in.whole()))))),
                ProcessForm.read(in, file),
                warnings(in, file));
    }
}
