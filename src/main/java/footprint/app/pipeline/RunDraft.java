package footprint.app.pipeline;

import footprint.app.settings.Settings;
import footprint.output.files.KeptCopies;
import footprint.output.files.ResumableFiles;
import footprint.output.history.Disk;
import footprint.output.history.History;
import footprint.output.history.PublishedFolder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * The folder in which a run's files grow until they are whole. It outlives a stop, so that the next run can go on with it.
 *
 * @param fingerprint of all that the files depend on: the build, the settings, the input and the run that they are compared with
 */
public record RunDraft(History history, String fingerprint) {
    /** The file that holds the fingerprint with which the draft was begun. */
    private static final String MARK = ".fingerprint";

    /** A stopped run's checkpoint does not fit the draft, because the input has changed or files are lost. The job has to start afresh. */
    public static final class Stale extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Stale() {
            super("The files of the stopped run do not fit its checkpoint");
        }
    }

    public static RunDraft of(History history, RunInput input, Settings settings, boolean mayHaveLeaves)
            throws IOException {
        return new RunDraft(
                history,
                DigestUtils.sha256Hex(List.of(
                                input.seal(),
                                mayHaveLeaves,
                                settings.stated().fingerprint(),
                                input.folder().dataFiles(),
                                input.lostFiles(),
                                input.data().unknownLosses(),
                                history.latest().map(History.Kept::finished))
                        .toString()));
    }

    public Path folder() {
        return history.draft();
    }

    /** Throws away what a stopped run has left. */
    public void clear() throws IOException {
        Disk.delete(folder());
        Files.writeString(Files.createDirectories(folder()).resolve(MARK), fingerprint);
    }

    /** The files of a step, which are cut back to the checkpoint as they are opened. */
    ResumableFiles filesAt(Checkpoint checkpoint) throws IOException {
        Path mark = folder().resolve(MARK);
        if (!checkpoint.equals(Checkpoint.START)
                && !(checkpoint.fingerprint().equals(fingerprint)
                        && Files.exists(mark)
                        && Arrays.equals(Files.readAllBytes(mark), fingerprint.getBytes(StandardCharsets.UTF_8)))) {
            throw new Stale();
        }
        return ResumableFiles.at(folder(), checkpoint.extents()).orElseThrow(Stale::new);
    }

    /** Makes the draft the job's latest run, publishes it unless an open file is in the way, and keeps the newest {@code keep} runs. */
    void publish(int keep) throws IOException {
        Files.delete(folder().resolve(MARK));
        Files.deleteIfExists(folder().resolve(ResumableFiles.WHOLE));
        KeptCopies.seal(folder());
        history.keepDraft();
        new PublishedFolder(history).update(false);
        history.prune(keep);
    }
}
