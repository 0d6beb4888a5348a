package footprint.input.format;

import footprint.basics.problem.Problems;
import footprint.basics.process.ProcessDataset;
import footprint.input.sheet.Unreadable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Hands each part of a container to the first reader that recognises it. */
public record Databases(List<BackgroundReader> readers) {

    /** Empty if no reader recognises any part. */
    public Optional<List<ProcessDataset>> read(Container container, Problems problems) throws IOException, Unreadable {
        var recognised = new IdentityHashMap<BackgroundReader, Set<String>>();
        container.walk(part -> {
            for (BackgroundReader reader : readers) {
                if (reader.recognises(part)) {
                    recognised.computeIfAbsent(reader, key -> new HashSet<>()).add(part.path());
                    return;
                }
            }
        });
        if (recognised.isEmpty()) {
            return Optional.empty();
        }
        var datasets = new ArrayList<ProcessDataset>();
        for (BackgroundReader reader : readers) {
            Set<String> paths = recognised.get(reader);
            if (paths != null) {
                datasets.addAll(reader.read(container.only(paths::contains), problems));
            }
        }
        return Optional.of(datasets);
    }
}
