package footprint.app.pipeline;

import static java.util.Objects.requireNonNull;

import footprint.app.settings.ReadSettings;
import footprint.app.settings.Settings;
import footprint.app.settings.Version;
import footprint.app.store.Store;
import footprint.basics.problem.Cell;
import footprint.basics.problem.Problem;
import footprint.input.rows.FileRows;
import footprint.input.rows.InputData;
import footprint.input.rows.InputDataBuilder;
import footprint.input.rows.InputFiles;
import footprint.output.history.Conditions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * All that a run has read.
 *
 * @param hashes those of the files that were read, in the order of their names
 * @param lostFiles those that cannot be read now, but could in an earlier run
 * @param laidOut those that were read through a layout
 */
public record RunInput(
        InputFolder folder,
        ChosenMethod method,
        InputFiles files,
        Map<String, String> hashes,
        Set<String> lostFiles,
        Set<String> laidOut) {

    /** Merges the loaded files, in the order of the folder's list. */
    public static final class Builder {
        private final InputDataBuilder data = new InputDataBuilder();
        private final List<InputFiles.Entry> entries = new ArrayList<>();
        private final Map<String, String> hashes = new TreeMap<>();
        private final Set<String> lostFiles = new TreeSet<>();
        private final Set<String> laidOut = new TreeSet<>();
        private final Map<String, List<LoadedFile.Read>> byContent = new HashMap<>();
        private final Store store;
        private final ReadSettings settings;

        /** The store knows the ids that a file held when it was last readable. */
        public Builder(Store store, ReadSettings settings) {
            this.store = store;
            this.settings = settings;
        }

        public void add(LoadedFile found) {
            String file = found.file();
            // An export that is emptied, or replaced by an error page, looks like a file that never was one.
            LoadedFile loaded = found instanceof LoadedFile.Skipped
                            && store.lastRead(file)
                                    .filter(last -> !last.ids().keys().isEmpty())
                                    .isPresent()
                    ? new LoadedFile.Failed(
                            file,
                            "This file held a table when it was last read, and holds none now. Export it again, or take it out of the input folder if it is no input any more.",
                            "The file holds no table. Export it again.",
                            List.of())
                    : found;
            if (loaded instanceof LoadedFile.Read read) {
                addUnlessCopy(read);
            } else if (loaded instanceof LoadedFile.Failed failed) {
                Optional<Store.LastRead> last = store.lastRead(file);
                last.ifPresent(known -> lostFiles.add(file));
                add(new InputFiles.Entry(
                        file,
                        FileRows.NONE,
                        merged -> merged.addUnreadable(
                                Problem.error("unreadable-file", Cell.wholeFile(file), "", failed.reason())
                                        .withForSender(failed.forSender()),
                                last.map(Store.LastRead::ids),
                                last.filter(known -> !known.layouts().equals(settings.layoutsFor(file)))
                                        .isPresent(),
                                failed.drafts())));
            } else {
                leaveOut(
                        Problem.warning(
                                "skipped-file",
                                Cell.wholeFile(file),
                                "",
                                "This file was skipped, since no table was seen in it. Accepted: workbooks, .csv and delimited .txt, and in input/background/ also ILCD, EcoSpold, SimaPro CSV, openLCA JSON-LD and PACT."));
            }
        }

        private void addUnlessCopy(LoadedFile.Read read) {
            List<LoadedFile.Read> alike = byContent.computeIfAbsent(read.hash(), hash -> new ArrayList<>(1));
            String twin = alike.stream()
                    .filter(read::isCopyOf)
                    .map(LoadedFile::file)
                    .findFirst()
                    .orElse(null);
            if (twin != null) {
                leaveOut(Problem.warning(
                        "duplicate-file",
                        Cell.wholeFile(read.file()),
                        "",
                        "This file has the same content as %s, and counts once.".formatted(twin)));
                return;
            }
            alike.add(read);
            if (!read.rows().layouts().isEmpty()) {
                laidOut.add(read.file());
            }
            add(new InputFiles.Entry(read.file(), read.rows()));
            hashes.put(read.file(), read.hash());
        }

        private void leaveOut(Problem reason) {
            add(new InputFiles.Entry(reason.cell().file(), FileRows.leftOut(reason)));
        }

        private void add(InputFiles.Entry entry) {
            entries.add(entry);
            entry.addTo(data);
        }

        public RunInput build(InputFolder folder, ChosenMethod method, InputReader reader) {
            method.problems().forEach(this::leaveOut);
            return new RunInput(
                    folder,
                    method,
                    new InputFiles(
                            entries, data.build(), file -> reader.cellsOf(file, requireNonNull(hashes.get(file)))),
                    Collections.unmodifiableMap(hashes),
                    Collections.unmodifiableSet(lostFiles),
                    Collections.unmodifiableSet(laidOut));
        }
    }

    public InputData data() {
        return files.data();
    }

    /** A hash of the build, the method and the input files. */
    public String seal() {
        return DigestUtils.sha256Hex(
                List.of(Version.BUILD, method.hash(), hashes).toString());
    }

    static Conditions conditions(ChosenMethod method, Settings settings, Map<String, String> hashes) {
        return new Conditions(
                method.method().edition(), method.hash(), settings.stated().bearingOnResults(), hashes);
    }
}
