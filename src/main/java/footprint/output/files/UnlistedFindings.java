package footprint.output.files;

import footprint.basics.finding.Finding;
import footprint.basics.finding.Requirement;
import footprint.basics.problem.Failure;
import footprint.interpretation.ProductStatus;
import footprint.output.history.Bytes;
import footprint.output.history.Checksums;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps the findings that findings.csv leaves out in a large portfolio, so that "explain" can show them. Most products have the
 * same findings, so a chunk stores each one once and refers to it by number.
 */
public final class UnlistedFindings {
    static final String NAME = ".findings.gz";

    private UnlistedFindings() {}

    static void append(ResumableFile file, List<RenderedProduct> chunk) throws IOException {
        var numbers = new LinkedHashMap<Finding, Integer>();
        var products = new Bytes();
        var ofStatuses = new HashMap<ProductStatus, List<Integer>>();
        products.all(
                chunk,
                product -> products.text(product.product())
                        .all(
                                ofStatuses.computeIfAbsent(
                                        product.status(),
                                        status -> status.unlisted().stream()
                                                .map(finding -> numbers.computeIfAbsent(
                                                        new Finding(
                                                                new Requirement.Cited(
                                                                        finding.citation(),
                                                                        finding.requirement()
                                                                                .title()),
                                                                finding.verdict(),
                                                                finding.message()),
                                                        key -> numbers.size()))
                                                .toList()),
                                products::whole));
        var block = new Bytes();
        block.all(numbers.keySet(), finding -> write(finding, block)).block(products.toArray());
        try (var out = new GZIPOutputStream(file.open())) {
            out.write(block.toArray());
        }
    }

    /** All findings of one product, listed or not. */
    public static List<Finding> findingsOf(Path run, String product) throws IOException {
        var found =
                new ArrayList<>(KeptCopies.read(run, FindingsFile.FILE.name(), row -> FindingsFile.read(row, product))
                        .filter(listed -> !Checksums.of(run).isDamaged(NAME))
                        .orElseThrow(() -> new Failure(
                                "The findings kept in %s are damaged. Run again, or choose another run with --run."
                                        .formatted(run))));
        if (Files.size(run.resolve(NAME)) == 0) {
            return found;
        }
        try (var in = new GZIPInputStream(Files.newInputStream(run.resolve(NAME)))) {
            for (var blocks = new Bytes.Reading(ByteBuffer.wrap(in.readAllBytes()));
                    blocks.buffer().hasRemaining(); ) {
                Bytes.Reading block = blocks;
                List<Finding> findings = block.all(() -> read(block));
                Bytes.Reading products = block.block();
                products.all(() -> Map.entry(products.text(), products.all(products::whole))).stream()
                        .filter(entry -> entry.getKey().equals(product))
                        .forEach(entry -> entry.getValue().forEach(number -> found.add(findings.get(number))));
            }
        }
        return found;
    }

    static void write(Finding finding, Bytes out) {
        out.text(Requirement.Cited.pack(finding.requirement()))
                .text(finding.verdict().name())
                .text(finding.message());
    }

    static Finding read(Bytes.Reading in) {
        return new Finding(Requirement.Cited.unpack(in.text()), Finding.Verdict.valueOf(in.text()), in.text());
    }
}
