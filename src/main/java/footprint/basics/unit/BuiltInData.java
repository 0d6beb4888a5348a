package footprint.basics.unit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The CSV files of facts that ship in the jar. Lines that start with # give their source. */
public final class BuiltInData {
    private BuiltInData() {}

    public static List<CSVRecord> read(String name) {
        var format =
                CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
        try (InputStream in = requireNonNull(BuiltInData.class.getResourceAsStream("/facts/" + name), name);
                CSVParser parser = format.parse(new InputStreamReader(in, StandardCharsets.UTF_8))) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
