package footprint.output.files;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Failure;
import footprint.output.history.Bytes;
import footprint.output.history.Checksums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVRecord;

/** Reads findings back from a kept run's findings.csv, where its snapshot does not hold them. */
public final class ListedFindings {
    private static final String UNLISTED = ".findings.gz";

    private ListedFindings() {}

    public static List<Finding> of(Path run, String product) {
        return KeptCopies.read(run, FindingsFile.FILE.name(), row -> listed(row, product))
                .filter(listed -> !Checksums.of(run).isDamaged(UNLISTED))
                .orElseThrow(() ->
                        new Failure("The findings kept in %s are damaged. Run again, or choose another run with --run."
                                .formatted(run)));
    }

    /** For a run of format 1 or 2, in which those that findings.csv left out stand in a file of their own. */
    public static List<Finding> withUnlisted(Path run, String product) throws IOException {
        var found = new ArrayList<>(of(run, product));
        if (Files.size(run.resolve(UNLISTED)) == 0) {
            return found;
        }
        try (var in = new GZIPInputStream(Files.newInputStream(run.resolve(UNLISTED)))) {
            for (var blocks = Bytes.Reading.of(in.readAllBytes());
                    blocks.buffer().hasRemaining(); ) {
                Bytes.Reading block = blocks;
                List<Finding> findings = block.all(() -> new Finding(
                        Requirement.Cited.unpack(block.text()), Finding.Verdict.valueOf(block.text()), block.text()));
                Bytes.Reading products = block.block();
                products.all(() -> Map.entry(products.text(), products.all(products::whole))).stream()
                        .filter(entry -> entry.getKey().equals(product))
                        .forEach(entry -> entry.getValue().forEach(number -> found.add(findings.get(number))));
            }
        }
        return found;
    }

    /** Empty for a row of another product. */
    private static Optional<Finding> listed(CSVRecord row, String product) {
        if (!Csv.text(row, "product").equals(product)) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                new Requirement.Cited(row.get("rule"), row.isMapped("title") ? row.get("title") : ""),
                Finding.Verdict.valueOf(
                        row.get("verdict").toUpperCase(Locale.ROOT).replace('-', '_')),
                Csv.text(row, "message")));
    }
}
