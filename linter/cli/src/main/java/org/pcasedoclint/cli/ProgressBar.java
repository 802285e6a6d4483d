package org.pcasedoclint.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.pcasedoclint.engine.Progress;

/** One line on a terminal, which appears only if the run takes a while and is wiped when a stage ends. */
final class ProgressBar implements Progress {
    private static final Duration QUIET_START = Duration.ofSeconds(1);
    private static final Duration REDRAW = Duration.ofMillis(100);
    private static final int WIDTH = 30;
    private static final String WIPE_LINE = "\r\u001b[K";

    private final PrintWriter terminal;
    private final LongSupplier nanoClock;
    private long nextDraw;
    private boolean shown;

    ProgressBar(PrintWriter terminal) {
        this(terminal, System::nanoTime);
    }

    ProgressBar(PrintWriter terminal, LongSupplier nanoClock) {
        this.terminal = terminal;
        this.nanoClock = nanoClock;
        this.nextDraw = nanoClock.getAsLong() + QUIET_START.toNanos();
    }

    @Override
    public synchronized void advance(String stage, int done, int total) {
        long now = nanoClock.getAsLong();
        if (done >= total) {
            terminal.print(shown ? WIPE_LINE : "");
            shown = false;
        } else if (now - nextDraw >= 0) {
            int filled = (int) ((long) WIDTH * done / total);
            terminal.print(WIPE_LINE + stage + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + done
                    + "/" + total);
            shown = true;
            nextDraw = now + REDRAW.toNanos();
        }
        terminal.flush();
    }
}
