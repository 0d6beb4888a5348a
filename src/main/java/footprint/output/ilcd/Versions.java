package footprint.output.ilcd;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gives each dataset its version, which rises only when its content changes. Two jobs never give one version to different contents. */
public record Versions(Map<String, Map<String, Version>> byJob, String job) {
    public record Version(String fingerprint, int number) {}

    public int of(Dataset dataset) {
        if (isAsLastTime(dataset)) {
            return requireNonNull(requireNonNull(byJob.get(job)).get(dataset.uuid())).number;
        }
        Optional<Version> latest = byJob.values().stream()
                .map(versions -> versions.get(dataset.uuid()))
                .filter(Objects::nonNull)
                .max(Comparator.comparingInt(Version::number));
        return latest.map(version -> version.number + (version.fingerprint.equals(dataset.fingerprint()) ? 0 : 1))
                .orElse(0);
    }

    /** Whether this job's last package had the dataset as it is now. */
    private boolean isAsLastTime(Dataset dataset) {
        Version own = byJob.getOrDefault(job, Map.of()).get(dataset.uuid());
        return own != null && own.fingerprint.equals(dataset.fingerprint());
    }

    /** Only those of these datasets. */
    public Versions only(List<String> uuids) {
        var some = new HashMap<String, Map<String, Version>>();
        byJob.forEach((name, all) -> some.put(
                name,
                uuids.stream()
                        .filter(all::containsKey)
                        .collect(Collectors.toMap(Function.identity(), uuid -> requireNonNull(all.get(uuid))))));
        return new Versions(some, job);
    }
}
