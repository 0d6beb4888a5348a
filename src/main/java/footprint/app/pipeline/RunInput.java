package footprint.app.pipeline;

import footprint.app.settings.Version;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.input.rows.FileIds;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputData;
import footprint.input.rows.InputDataBuilder;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * All that a run has read.
 *
 * @param hashes those of the files that were read, in the order of their names
 * @param lostFiles those that cannot be read now, but could in an earlier run
 */
public record RunInput(
        InputFolder folder, ChosenMethod method, InputData data, Map<String, String> hashes, Set<String> lostFiles) {

    /** Merges the loaded files, in the order of the folder's list. */
    public static final class Builder {
        private final InputDataBuilder data = new InputDataBuilder();
        private final Map<String, String> hashes = new TreeMap<>();
        private final Set<String> lostFiles = new TreeSet<>();
        private final Map<String, String> firstWithContent = new HashMap<>();
        private final Function<String, Optional<FileIds>> lastIds;

        /** The function gives the ids that a file held when it was last readable. */
        public Builder(Function<String, Optional<FileIds>> lastIds) {
            this.lastIds = lastIds;
        }

        public void add(LoadedFile loaded) {
            String file = loaded.file();
            if (loaded instanceof LoadedFile.Read read) {
                addUnlessCopy(read);
            } else if (loaded instanceof LoadedFile.Failed failed) {
                Optional<FileIds> ids = lastIds.apply(file);
                ids.ifPresent(known -> lostFiles.add(file));
                data.addUnreadable(file, failed.reason(), ids, failed.drafts());
            } else {
                data.add(
                        FileRows.leftOut(
                                Problem.warning(
                                        "skipped-file",
                                        Cell.wholeFile(file),
                                        "",
                                        "This file was skipped, since no table was seen in it. Accepted: workbooks, .csv and delimited .txt, and in input/background/ also ILCD, EcoSpold, SimaPro CSV, openLCA JSON-LD and PACT.")));
            }
        }

        private void addUnlessCopy(LoadedFile.Read read) {
            // Equal bytes under the names inputs.csv and outputs.csv are two different tables.
            String twin = firstWithContent.putIfAbsent(
                    read.hash()
                            + (read.file().matches("(?is)(.*/)?outputs([^/]*\\.(csv|tsv|txt|tab|dat|prn))?")
                                    ? " outputs"
                                    : ""),
                    read.file());
            if (twin != null) {
                data.add(FileRows.leftOut(Problem.warning(
                        "duplicate-file",
                        Cell.wholeFile(read.file()),
                        "",
                        "This file has the same content as %s, and counts once.".formatted(twin))));
                return;
            }
            data.add(read.rows());
            hashes.put(read.file(), read.hash());
        }

        public RunInput build(InputFolder folder, ChosenMethod method) {
            method.problems().forEach(problem -> data.add(FileRows.leftOut(problem)));
            return new RunInput(
                    folder,
                    method,
                    data.build(),
                    Collections.unmodifiableMap(hashes),
                    Collections.unmodifiableSet(lostFiles));
        }
    }

    /** A hash of the build, the method and the input files, by which a worker checks that it has the same as the run. */
    public String seal() {
        return DigestUtils.sha256Hex(
                List.of(Version.BUILD, method.hash(), hashes).toString());
    }
}
