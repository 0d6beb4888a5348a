package footprint.app.export;

import footprint.app.pipeline.InputFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds a verifier's own copies of background files by their content, wherever they lie in a folder and whatever they are called. */
final class BackgroundFiles {
    private BackgroundFiles() {}

    /** By the path of each below the whole: "" for a single file, or those in an unpacked database. */
    record Found(Map<String, Path> members) {
        static Found of(InputFolder folder, String name) {
            return new Found(folder.filesOf(name)
                    .collect(Collectors.toMap(member -> member.substring(name.length()), folder.root()::resolve)));
        }
    }

    /** Those with one of these hashes. */
    static Map<String, Found> byHash(Path root, Collection<String> hashes) throws IOException {
        var found = new HashMap<String, Found>();
        InputFolder scanned = InputFolder.scan(root);
        for (InputFolder folder : List.of(scanned, scanned.asBackground())) {
            for (String name : Stream.concat(folder.methodFiles().stream(), folder.dataFiles().stream())
                    .toList()) {
                if (!found.keySet().containsAll(hashes)
                        && folder.filesOf(name).allMatch(member -> Files.isReadable(root.resolve(member)))) {
                    found.putIfAbsent(folder.hashOf(name), Found.of(folder, name));
                }
            }
        }
        return found;
    }
}
