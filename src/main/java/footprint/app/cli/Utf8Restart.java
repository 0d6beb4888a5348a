package footprint.app.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;

/**
 * Under cron and systemd there is often no locale. Java then takes file names for ASCII, cannot open emissions-Müller.csv, and
 * offers no way to change that once it runs. So the program starts itself again, with a locale.
 */
final class Utf8Restart {
    /** Holds the id of the first process, in the second. */
    private static final String STARTED_BY = "FOOTPRINT_STARTED_BY";

    private static final Path OWN_COMMAND_LINE = Path.of("/proc/self/cmdline");
    private static final Duration LOOK = Duration.ofMillis(50);

    private Utf8Restart() {}

    /** The second process's exit status, or empty if this one is to do the work. */
    static OptionalInt run() throws InterruptedException {
        String first = System.getenv(STARTED_BY);
        if (first != null) {
            endWith(Long.parseLong(first));
            return OptionalInt.empty();
        }
        if (!Terminal.isAscii(System.getProperty("sun.jnu.encoding", "UTF-8"))) {
            return OptionalInt.empty();
        }
        Process second;
        try {
            second = start();
        } catch (IOException e) {
            // The run can go on, and names each file that it cannot open.
            return OptionalInt.empty();
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            second.destroy();
            Runtime.getRuntime().halt(second.onExit().join().exitValue());
        }));
        return OptionalInt.of(second.waitFor());
    }

    /** Java has already garbled the arguments, so the shell is given their bytes, as octal escapes. */
    private static Process start() throws IOException {
        String[] words = new String(Files.readAllBytes(OWN_COMMAND_LINE), StandardCharsets.ISO_8859_1).split("\0", -1);
        var command = new ArrayList<>(List.of(
                "/bin/sh",
                "-c",
                "for word do shift; word=$(printf \"${word}x\"); set -- \"$@\" \"${word%x}\"; done; exec \"$@\"",
                "sh",
                "/proc/" + ProcessHandle.current().pid() + "/exe"));
        Arrays.stream(words, 1, words.length - 1)
                .map(word -> word.chars().mapToObj("\\%03o"::formatted).collect(Collectors.joining()))
                .forEach(command::add);
        var second = new ProcessBuilder(command).inheritIO();
        second.environment().put("LC_ALL", "C.UTF-8");
        second.environment()
                .put(STARTED_BY, String.valueOf(ProcessHandle.current().pid()));
        return second.start();
    }

    /** A kill reaches only the first process, and must not leave this one holding the output folder. */
    private static void endWith(long first) {
        var watch = new Thread(() -> {
            while (ProcessHandle.current()
                    .parent()
                    .filter(parent -> parent.pid() == first)
                    .isPresent()) {
                LockSupport.parkNanos(LOOK.toNanos());
            }
            Runtime.getRuntime().halt(Main.FAILED);
        });
        watch.setDaemon(true);
        watch.start();
    }
}
