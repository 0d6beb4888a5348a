package footprint.app.cli;

import footprint.basics.problem.Failure;
import footprint.basics.problem.Words;
import footprint.output.history.PublishedFolder;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Publishes a kept run once the user has closed the file that was in its way. */
record Publishing(PublishedFolder folder, Terminal terminal) {
    private static final Duration LOOK = Duration.ofSeconds(1);

    /** Says what to close, and waits that long. Returns whether the job's latest run is published. */
    boolean await(Duration patience, boolean anew) throws IOException, InterruptedException {
        Optional<String> obstacle = folder.update(anew);
        if (obstacle.isEmpty()) {
            return true;
        }
        terminal.warn(obstacle.get()
                + (patience.isZero()
                        ? ""
                        : " Waiting for up to %s.".formatted(Words.count(patience.toSeconds(), "second"))));
        for (Instant limit = Instant.now().plus(patience); Instant.now().isBefore(limit) && !Stop.isRequested(); ) {
            Thread.sleep(LOOK.toMillis());
            if (folder.update(anew).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** For a command that has other work. */
    void retry() throws IOException {
        if (folder.isWaiting()
                && folder.update(false).isEmpty()
                && folder.history().latest().isPresent()) {
            terminal.err().println("Published the run that was waiting, in %s.".formatted(folder.path()));
        }
    }

    Failure stillWaiting() {
        return new Failure(
                "%s still shows an earlier run. Nothing is lost: do as the warning says, and start 'footprint publish %s'."
                        .formatted(folder.path(), folder.history().job()));
    }
}
