package footprint.app.store;

import footprint.basics.method.DatasetQuality;
import footprint.basics.method.Ratings;
import footprint.basics.problem.Cell;
import footprint.basics.process.DatasetExchange;
import footprint.basics.process.DatasetFlow;
import footprint.basics.process.Distribution;
import footprint.basics.process.FlowType;
import footprint.basics.process.ProcessDataset;
import footprint.output.history.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stored form of process datasets. Each flow and text is written where it first occurs, and by its number after that. */
final class ProcessForm {
    private ProcessForm() {}

    static void write(List<ProcessDataset> processes, Bytes out) {
        var texts = new ParsedForm.Once<String>(out, out::text);
        var flows = new ParsedForm.Once<DatasetFlow>(
                out,
                flow -> out.text(flow.id())
                        .text(flow.name())
                        .whole(flow.type().ordinal())
                        .text(flow.unit())
                        .text(flow.compartment())
                        .text(flow.location())
                        .text(flow.cas()));
        Consumer<DatasetExchange> exchanges = exchange -> {
            flows.write(exchange.flow());
            out.flag(exchange.input()).figure(exchange.amount()).figure(exchange.allocated());
            texts.write(exchange.provider());
            optional(
                    out,
                    exchange.spread(),
                    spread -> out.whole(spread.kind().ordinal())
                            .figure(spread.deviation())
                            .figure(spread.min())
                            .figure(spread.max()));
        };
        out.all(processes, process -> {
            ProcessDataset.Description about = process.description();
            out.text(process.source().sheet())
                    .whole(process.source().row())
                    .whole(process.source().column())
                    .text(process.id())
                    .text(about.name())
                    .all(about.aliases(), out::text);
            texts.write(about.location());
            texts.write(about.database());
            optional(out, about.massKg(), out::figure);
            out.whole(process.type().ordinal());
            optional(out, process.reference(), exchanges);
            out.all(process.exchanges(), exchanges).all(process.results(), result -> {
                texts.write(result.method());
                texts.write(result.name());
                out.figure(result.amount());
            });
            DatasetQuality quality = process.quality();
            Arrays.stream(quality.ratings().all()).forEach(out::figure);
            optional(
                    out.whole(quality.validUntil()),
                    quality.compliance(),
                    compliance -> out.whole(compliance.ordinal()));
            out.flag(process.declarations().toGrave())
                    .flag(process.declarations().gaps())
                    .flag(process.declarations().illustrative())
                    .all(process.declarations().unknown(), out::text);
            ParsedForm.write(process.defects(), out);
        });
    }

    static List<ProcessDataset> read(Bytes.Reading in, String file) {
        Supplier<String> text = ParsedForm.once(in, in::text);
        Supplier<DatasetFlow> flow = ParsedForm.once(
                in,
                () -> new DatasetFlow(
                        in.text(),
                        in.text(),
                        FlowType.values()[in.whole()],
                        in.text(),
                        in.text(),
                        in.text(),
                        in.text()));
        Supplier<DatasetExchange> exchange = () -> new DatasetExchange(
                flow.get(),
                in.flag(),
                in.figure(),
                in.figure(),
                text.get(),
                in.flag()
                        ? new Distribution(
                                Distribution.Kind.values()[in.whole()], in.figure(), in.figure(), in.figure())
                        : null);
        return in.all(() -> new ProcessDataset(
                new Cell(file, in.text(), in.whole(), in.whole()),
                in.text(),
                new ProcessDataset.Description(
                        in.text(),
                        List.copyOf(in.all(in::text)),
                        text.get(),
                        text.get(),
                        in.flag() ? in.figure() : null),
                ProcessDataset.Type.values()[in.whole()],
                in.flag() ? exchange.get() : null,
                List.copyOf(in.all(exchange)),
                List.copyOf(in.all(() -> new ProcessDataset.Result(text.get(), text.get(), in.figure()))),
                new DatasetQuality(
                        new Ratings(in.figure(), in.figure(), in.figure(), in.figure()),
                        in.whole(),
                        in.flag() ? DatasetQuality.Compliance.values()[in.whole()] : null),
                new ProcessDataset.Declarations(in.flag(), in.flag(), in.flag(), List.copyOf(in.all(in::text))),
                List.copyOf(ParsedForm.warnings(in, file))));
    }

    private static <T> void optional(Bytes out, @Nullable T value, Consumer<T> write) {
        out.flag(value != null);
        if (value != null) {
            write.accept(value);
        }
    }
}
