package footprint.output.report;

import footprint.basics.method.Impacts;
import footprint.basics.problem.Words;
import footprint.impact.solve.Result;
import footprint.input.rows.InputRow;
import footprint.input.rows.Stage;
import footprint.output.history.Bytes;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;

/**
 * What the workbook shows of a product. The rows wait in a file of their own until the run is published.
 *
 * @param use zero for a product with no use stage
 */
public record WorkbookRow(List<String> texts, double amount, Impacts total, Impacts use) {
    public static final String FILE = ".workbook";

    /** The amount stands after this many of the texts. */
    static final int TEXTS_BEFORE_AMOUNT = 3;

    static final List<String> TITLES = List.of("Product", "Name", "Rules", "Amount", "Unit", "Status", "Note");

    static WorkbookRow of(Result result) {
        InputRow.Product product = result.product();
        return new WorkbookRow(
                List.of(
                        product.id(),
                        product.name(),
                        product.standard().label(),
                        product.shownUnit().symbol(),
                        Words.label(result.status()),
                        result.note()),
                product.shownAmount(),
                result.total(),
                result.stages().getOrDefault(Stage.USE, Impacts.ZERO));
    }

    byte[] toBytes() {
        var out = new Bytes();
        byte[] row = out.all(texts, out::text)
                .figure(amount)
                .figures(total.toArray())
                .figures(use.toArray())
                .toArray();
        return ByteBuffer.allocate(Integer.BYTES + row.length)
                .putInt(row.length)
                .put(row)
                .array();
    }

    /** The stream must be closed. */
    static Stream<WorkbookRow> allIn(Path run) throws IOException {
        var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(run.resolve(FILE)), 1 << 16));
        return Stream.generate(() -> Uncheck.get(() -> next(in)))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .onClose(() -> Uncheck.run(in::close));
    }

    private static Optional<WorkbookRow> next(DataInputStream in) throws IOException {
        byte[] length = in.readNBytes(Integer.BYTES);
        if (length.length == 0) {
            return Optional.empty();
        }
        var row = new Bytes.Reading(
                ByteBuffer.wrap(in.readNBytes(ByteBuffer.wrap(length).getInt())));
        return Optional.of(new WorkbookRow(
                row.all(row::text), row.figure(), Impacts.copyOf(row.figures()), Impacts.copyOf(row.figures())));
    }

    void writeTexts(SheetXml cells) {
        texts.subList(0, TEXTS_BEFORE_AMOUNT).forEach(cells::text);
        cells.number(amount);
        texts.subList(TEXTS_BEFORE_AMOUNT, texts.size()).forEach(cells::text);
    }
}
