package footprint.input.xml;

import java.util.Locale;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The memory that reading one file may take. A reader claims what it is about to hold, so a file that is too large is
 * refused by name before Java runs out. Only one file at a time may take a large share. One thread uses it.
 */
public final class HeapShare implements AutoCloseable {
    private static final long HEAP = Runtime.getRuntime().maxMemory();

    /** The rest is for the program, the other files and the collector. */
    private static final long MOST = HEAP / 4 * 3;

    private static final long LARGE = HEAP / 20;
    private static final ReentrantLock TURN = new ReentrantLock();

    private long claimed;
    private boolean hasTurn;

    public void claim(long bytes) {
        claimed += bytes;
        if (claimed > MOST) {
            throw tooLarge();
        }
        if (claimed > LARGE) {
            waitForTurn();
        }
    }

    public static Limit.Exceeded tooLarge() {
        return new Limit.Exceeded(String.format(
                Locale.ROOT,
                "The file is too large to read in the %,d MB of memory that Java has. Delete the rows that hold no data, split the file, or give Java more, as in JAVA_OPTS=-Xmx%dg.",
                HEAP >> 20,
                4 * Math.max(1, Math.round(HEAP / 1e9))));
    }

    /** For memory that is held apart from the cells: before they are read, or once they are let go. */
    public static void checkAlone(long bytes) {
        if (bytes > MOST) {
            throw tooLarge();
        }
    }

    /** For a file whose need can only be guessed, so that it is not refused for it. */
    public void expect(long bytes) {
        if (bytes > LARGE) {
            waitForTurn();
        }
    }

    /** After one file has run out of memory and been let go: whether that leaves most of it free, so that the file was the cause. */
    public static boolean isMostlyFree() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory() < HEAP / 2;
    }

    public boolean isLarge() {
        return hasTurn;
    }

    /** Returns once no other large file is being read. */
    public void waitForTurn() {
        if (!hasTurn) {
            TURN.lock();
            hasTurn = true;
        }
    }

    @Override
    public void close() {
        if (hasTurn) {
            hasTurn = false;
            TURN.unlock();
        }
    }
}
