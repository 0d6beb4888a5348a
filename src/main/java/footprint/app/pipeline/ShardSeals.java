package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.input.rows.ContentHash;
import footprint.inventory.LinkedLeaves;
import footprint.inventory.system.StudiedProduct;
import footprint.output.files.ShardPart;
import footprint.output.history.Bytes;
import footprint.output.history.Fingerprints;
import java.util.List;
import java.util.Objects;

/**
 * Decides whether a shard's part, from the last run or from a worker, is the one that this run would make. It is if the shard
 * has the same fingerprint, and all that its leaf products looked up is as it was. Any thread may use it.
 */
final class ShardSeals {
    static final String FILE = ".seals";
    private final SolvedSystem system;
    private final Fingerprints fingerprints;
    private final long ofAllFiles;

    /** The text of all files is a hash of the whole input. */
    ShardSeals(SolvedSystem system, Settings settings, String method, String allFiles) {
        this.system = system;
        Portfolio portfolio = system.portfolio();
        boolean hasBiogenicCarbon = portfolio.assessor().flows().flows().stream()
                .anyMatch(flow -> flow.flow().isBiogenicCarbonDioxide());
        fingerprints = new Fingerprints(
                system.shared(),
                List.of(
                                Version.BUILD,
                                settings.stated().bearingOnFiles(),
                                method,
                                portfolio.assessor().mode(),
                                portfolio.size() <= Portfolio.STUDIES_UNASKED,
                                hasBiogenicCarbon)
                        .toString());
        ofAllFiles =
                ContentHash.HASHER.hashCharsToLong(allFiles + settings.stated().hashOfFiles());
    }

    /** A product with full detail reports on the study as a whole, so any changed file changes its shard. */
    long fingerprintOf(Shard shard) {
        List<StudiedProduct> others = shard.keys().stream()
                .map(system.products()::get)
                .filter(Objects::nonNull)
                .toList();
        long own = fingerprints.of(shard.leaves(), others, system.portfolio().assessor()::statedOf);
        return others.stream().anyMatch(system.portfolio()::isDetailed)
                ? ContentHash.HASHER.hashLongLongToLong(own, ofAllFiles)
                : own;
    }

    void seal(ShardPart part, long fingerprint, LinkedLeaves leaves) {
        long[] lookUps = Fingerprints.lookUpsOf(leaves);
        part.stretches()
                .put(
                        FILE,
                        new Bytes()
                                .large(fingerprint)
                                .large(fingerprints.behind(lookUps))
                                .larges(lookUps)
                                .toArray());
    }

    boolean holds(ShardPart part, long fingerprint) {
        var in = Bytes.Reading.of(part.stretch(FILE));
        return in.buffer().hasRemaining()
                && in.large() == fingerprint
                && in.large() == fingerprints.behind(in.larges());
    }
}
