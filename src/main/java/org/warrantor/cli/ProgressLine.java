package org.warrantor.cli;

import java.io.PrintWriter;
import org.warrantor.internal.evaluate.simulation.Progress;

/** One line on standard error that shows long work, if the launcher has found standard error to be a terminal. */
final class ProgressLine {
    private static final long FIRST_MILLIS = 1000;
    private static final long EVERY_MILLIS = 250;
    private static final String ERASE = "\r\u001b[K";

    private final Progress progress;
    private final int total;
    private final PrintWriter err;
    private boolean stopped;
    private boolean shown;

    ProgressLine(Progress progress, int total, PrintWriter err) {
        this.progress = progress;
        this.total = total;
        this.err = err;
        if (Boolean.getBoolean("warrantor.terminal")) {
            Thread thread = new Thread(this::run, "progress");
            thread.setDaemon(true);
            thread.start();
            Runtime.getRuntime().addShutdownHook(new Thread(this::stop)); // Ctrl-C leaves a clean line
        }
    }

    private void run() {
        try {
            Thread.sleep(FIRST_MILLIS);
            while (show()) {
                Thread.sleep(EVERY_MILLIS);
            }
        } catch (InterruptedException e) {
            stop();
        }
    }

    private synchronized boolean show() {
        if (!stopped) {
            err.print(ERASE + (total > 0 ? progress.results() + " of " + total + " results" : "working")
                    + (progress.points() > 0 ? ", " + progress.points() + " points tried" : "")
                    + (progress.units() > 0 ? ", " + progress.units() + " units simulated" : "")
                    + " (Ctrl-C stops)");
            err.flush();
            shown = true;
        }
        return !stopped;
    }

    synchronized void stop() {
        if (shown && !stopped) {
            err.print(ERASE);
            err.flush();
        }
        stopped = true;
    }
}
