package footprint.input.format.simapro;

import footprint.basics.problem.Words;
import footprint.basics.process.ProcessDataset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.codec.digest.DigestUtils;

/** Gives datasets their ids. Those with one name count once if they agree, and else each gets an id by which the user can choose it. */
final class Namesakes {
    private final Map<String, List<Entry>> byName = new LinkedHashMap<>();

    private record Entry(ProcessDataset dataset, String identifier) {}

    /** The identifier is that of its process in SimaPro, or "". */
    void add(ProcessDataset dataset, String identifier) {
        byName.computeIfAbsent(Words.key(dataset.id()), key -> new ArrayList<>(1))
                .add(new Entry(dataset, identifier));
    }

    List<ProcessDataset> datasets() {
        return byName.values().stream()
                .flatMap(entries -> tellApart(entries).stream())
                .toList();
    }

    private static List<ProcessDataset> tellApart(List<Entry> entries) {
        if (entries.size() == 1) {
            return List.of(entries.get(0).dataset);
        }
        var versions = new TreeMap<String, Entry>();
        entries.stream()
                .sorted(Comparator.comparing(Entry::identifier))
                .forEach(entry -> versions.putIfAbsent(fingerprint(entry.dataset), entry));
        if (versions.size() == 1) {
            return versions.values().stream().map(Entry::dataset).toList();
        }
        boolean identified = versions.values().stream()
                        .map(entry -> Words.key(entry.identifier))
                        .filter(key -> !key.isEmpty())
                        .distinct()
                        .count()
                == versions.size();
        return versions.entrySet().stream()
                .map(version -> withSuffix(
                        version.getValue().dataset,
                        identified
                                ? version.getValue().identifier
                                : version.getKey().substring(0, 12)))
                .toList();
    }

    private static String fingerprint(ProcessDataset dataset) {
        var digest = DigestUtils.getSha256Digest();
        DigestUtils.updateDigest(digest, dataset.type() + " " + dataset.reference());
        dataset.exchanges().forEach(exchange -> DigestUtils.updateDigest(digest, exchange.toString()));
        dataset.defects().forEach(defect -> DigestUtils.updateDigest(digest, defect.code()));
        return HexFormat.of().formatHex(digest.digest());
    }

    private static ProcessDataset withSuffix(ProcessDataset dataset, String suffix) {
        return dataset.withId("%s [%s]".formatted(dataset.id(), suffix));
    }
}
