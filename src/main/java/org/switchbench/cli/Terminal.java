package org.switchbench.cli;

import java.io.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.switchbench.expr.Notation;
import org.switchbench.project.AtomicFile;
import org.switchbench.result.Monitor;
import org.switchbench.result.Progress;

/** The two output streams, in UTF-8. Progress goes to standard error, and only once a job has proved slow. */
final class Terminal implements Monitor {
    private static final long FIRST_REPORT = TimeUnit.MILLISECONDS.toNanos(500);
    private static final long REDRAW_EVERY = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long LOG_EVERY = TimeUnit.SECONDS.toNanos(2);
    private static final int SECONDS_TO_TIDY_UP = 5;

    /** A longer line would wrap, and could then not be drawn over. */
    private static final int LINE_WIDTH = 79;

    private final PrintStream bytes;
    final PrintWriter out;
    final PrintWriter err;

    private final boolean interactive = isTerminal();
    private final CountDownLatch finished = new CountDownLatch(1);
    private volatile boolean working;
    private volatile boolean cancelled;
    private volatile long nextReport;
    private int drawn;
    private long nextStage;
    private volatile @Nullable Progress stage;
    private @Nullable Timer clock;

    Terminal(PrintStream out, PrintStream err) {
        this.bytes = out;
        this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
        this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    /** From Java 22 on there may be a console without a terminal, and a new method tells them apart. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** The monitor for a job that starts now. */
    Monitor start() {
        working = true;
        nextReport = System.nanoTime() + FIRST_REPORT;
        return this;
    }

    /**
     * Does work that may not report for a long while, such as parsing or compiling. A clock shows its title and its last
     * report in its place. It cannot be cancelled, and has nothing to tidy up.
     */
    <T> T during(String title, Function<Monitor, T> work) {
        begin(title);
        try {
            return work.apply(new Monitor() {
                @Override
                public void report(Progress progress) {
                    stage = Progress.of(title + ": " + progress.phase(), progress.fraction());
                }
            });
        } finally {
            end();
        }
    }

    private synchronized void begin(String title) {
        stage = Progress.of(title, Double.NaN);
        // In a log, such a line would stand before any message about the file, so it waits longer.
        nextStage = System.nanoTime() + (interactive ? FIRST_REPORT : LOG_EVERY);
        if (clock == null) {
            clock = new Timer("switchbench-progress", true);
            long period = TimeUnit.NANOSECONDS.toMillis(REDRAW_EVERY);
            clock.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            tick();
                        }
                    },
                    period,
                    period);
        }
    }

    private synchronized void tick() {
        Progress now = stage;
        if (now != null && System.nanoTime() - nextStage >= 0) {
            nextStage = System.nanoTime() + (interactive ? 0 : LOG_EVERY);
            show(describe(now));
        }
    }

    private synchronized void end() {
        stage = null;
        erase();
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public void report(Progress progress) {
        if (System.nanoTime() - nextReport >= 0) {
            nextReport = System.nanoTime() + (interactive ? REDRAW_EVERY : LOG_EVERY);
            show(describe(progress));
        }
    }

    static String describe(Progress progress) {
        return progress.phase()
                + (Double.isNaN(progress.fraction()) ? "" : " " + Math.round(100 * progress.fraction()) + " %")
                + (progress.iteration() > 0 ? ", iteration " + progress.iteration() : "")
                + figure("cost", progress.objective(), 6)
                + figure("infeasibility", progress.infeasibility(), 2)
                + figure("complementarity", progress.complementarity(), 2);
    }

    private static String figure(String name, double value, int digits) {
        return Double.isNaN(value) ? "" : ", " + name + " " + Notation.number(value, digits);
    }

    private synchronized void show(String line) {
        if (interactive) {
            erase();
            drawn = Math.min(line.length(), LINE_WIDTH);
            err.append(line, 0, drawn).flush();
        } else {
            err.println(line);
        }
    }

    private synchronized void erase() {
        if (drawn > 0) {
            err.append('\r').append(" ".repeat(drawn)).append('\r').flush();
            drawn = 0;
        }
    }

    void print(String text) {
        erase();
        out.append(text).flush();
    }

    void json(AtomicFile.Writer<OutputStream> document) throws IOException {
        erase();
        document.write(bytes);
        if (bytes.checkError()) {
            throw new IOException("standard output could not be written");
        }
    }

    void note(String line) {
        erase();
        err.println(line);
    }

    void error(String cause) {
        note("error: " + cause);
    }

    synchronized void finish() {
        if (clock != null) {
            clock.cancel();
            clock = null;
        }
        erase();
        out.flush();
        finished.countDown();
    }

    void interrupt() {
        cancelled = true;
        try {
            if (working && !finished.await(SECONDS_TO_TIDY_UP, TimeUnit.SECONDS)) {
                note("Stopped.");
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
