package footprint.publish;

import footprint.assess.Profile;
import footprint.history.Bytes;
import footprint.problem.Remark;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Keeps the findings that findings.csv leaves out. Most products share theirs, so each chunk names each one once. */
public final class Unlisted {
    private Unlisted() {}

    static void append(GrowingFile file, List<Profile> chunk) throws IOException {
        var numbers = new LinkedHashMap<Remark, Integer>();
        var products = new Bytes();
        products.all(
                chunk,
                profile -> products.text(profile.result().product().id())
                        .all(
                                profile.findings().stream()
                                        .filter(finding -> !profile.lists(finding))
                                        .toList(),
                                finding -> products.whole(numbers.computeIfAbsent(finding, key -> numbers.size()))));
        var block = new Bytes();
        block.all(
                        numbers.keySet(),
                        finding -> block.text(finding.rule())
                                .text(finding.verdict().name())
                                .text(finding.message()))
                .block(products.toArray());
        try (var out = new GZIPOutputStream(file.open())) {
            out.write(block.toArray());
        }
    }

    /** All findings of one product, listed or not. */
    public static List<Remark> findingsOf(Path run, String product) throws IOException {
        var found = new ArrayList<Remark>();
        Csv.read(run.resolve("findings.csv"), row -> {
            if (Csv.text(row, "product").equals(product)) {
                found.add(new Remark(
                        row.get("rule"),
                        Remark.Verdict.valueOf(
                                row.get("verdict").toUpperCase(Locale.ROOT).replace('-', '_')),
                        Csv.text(row, "message")));
            }
        });
        if (Files.size(run.resolve(ResultFiles.UNLISTED)) == 0) {
            return found;
        }
        try (var in = new GZIPInputStream(Files.newInputStream(run.resolve(ResultFiles.UNLISTED)))) {
            for (var blocks = new Bytes.Reading(ByteBuffer.wrap(in.readAllBytes()));
                    blocks.buffer().hasRemaining(); ) {
                Bytes.Reading block = blocks;
                List<Remark> remarks =
                        block.all(() -> new Remark(block.text(), Remark.Verdict.valueOf(block.text()), block.text()));
                Bytes.Reading products = block.block();
                products.all(() -> Map.entry(products.text(), products.all(products::whole))).stream()
                        .filter(entry -> entry.getKey().equals(product))
                        .forEach(entry -> entry.getValue().forEach(number -> found.add(remarks.get(number))));
            }
        }
        return found;
    }
}
