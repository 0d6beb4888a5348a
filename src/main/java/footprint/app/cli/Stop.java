package footprint.app.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into a request to stop at the next chunk, and delays the exit until the run has stopped. */
final class Stop {
    private static final int PATIENCE_SECONDS = 60;
    private static final CountDownLatch ENDED = new CountDownLatch(1);
    private static volatile boolean requested;
    private static volatile int status;

    private Stop() {}

    static void listen() {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            requested = true;
            try {
                if (ENDED.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    Runtime.getRuntime().halt(status);
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }));
    }

    static boolean isRequested() {
        return requested;
    }

    static void exit(int exitStatus) {
        status = exitStatus;
        ENDED.countDown();
        System.exit(exitStatus);
    }
}
