package org.switchbench.benchmark;

import static org.switchbench.ui.plane.PlaneProbe.fire;

import com.sun.javafx.perf.PerformanceTracker;
import com.sun.javafx.tk.TKPulseListener;
import com.sun.javafx.tk.Toolkit;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import javafx.stage.Stage;
import org.switchbench.plane.edit.Grip;
import org.switchbench.project.Project;
import org.switchbench.project.Samples;
import org.switchbench.ui.frame.Frame;
import org.switchbench.ui.frame.SystemDialogs;
import org.switchbench.ui.plane.PlaneProbe;
import org.switchbench.ui.plane.Rehearsal;
import org.switchbench.ui.state.Origin;
import org.switchbench.ui.state.PaneId;
import org.switchbench.ui.state.Settings;
import org.switchbench.ui.state.Solvers;
import org.switchbench.ui.state.Threads;
import org.switchbench.ui.state.Workbench;

/**
 * Drags in the real window, 60 moves a second, and times each move until the screen shows its model and its trajectory.
 * Every move counts, from the first. Like the product, it lets the window rehearse beforehand, unless given {@code
 * --unrehearsed}. Other arguments: sample names; and {@code --stepwise} to wait for each picture, which gives the CPU
 * time of a whole move.
 */
public final class DragLatency {
    private static final int ROUNDS = Integer.getInteger("rounds", 1);
    private static final int MOVES = Integer.getInteger("moves", 600);
    private static final long PERIOD = TimeUnit.SECONDS.toNanos(1) / 60;

    private final List<Move> moves = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> answered = new IdentityHashMap<>();
    private final Map<Thread, Double> spent = new HashMap<>();
    private final Workbench workbench;
    private final Frame frame;
    private final Stage stage = new Stage();
    private final boolean stepwise;
    private PlaneProbe plane;
    private int drawn;
    private volatile int pulsed;
    private int shown;

    /** The toolkit holds its listeners weakly. This one runs once a pulse has handed its scene to the renderer. */
    private final TKPulseListener afterPulse = () -> pulsed = drawn;

    /** A move that changed the text, and the nanoseconds at which it was made, drawn, and on the screen. */
    private record Move(long[] times) {}

    private DragLatency(Path home, boolean stepwise) {
        this.stepwise = stepwise;
        Settings settings = new Settings(home);
        workbench = new Workbench(
                new Threads(Platform::runLater, Threads.daemonPool()),
                new SystemDialogs(stage, settings),
                settings,
                Solvers.FESD);
        frame = new Frame(workbench, stage);
        stage.setWidth(1280);
        stage.setHeight(800);
        // Some window managers ignore the first size that is asked for.
        stage.setMinWidth(1280);
        stage.setMinHeight(800);
    }

    public static void main(String[] arguments) throws Exception {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.lcdtext", "false");
        List<String> samples = new ArrayList<>(List.of(arguments));
        boolean stepwise = samples.remove("--stepwise");
        boolean rehearsed = !samples.remove("--unrehearsed");
        Path home = Files.createTempDirectory("drag-latency");
        Platform.startup(() -> {});
        try {
            DragLatency window = fx(() -> new DragLatency(home, stepwise));
            if (rehearsed) {
                fx(() -> Rehearsal.beside(window.workbench)).run();
            }
            System.out.println("                          drawn, ms    on screen, ms   CPU a move, ms");
            System.out.println("sample      drag        median  95 %    median  95 %   JavaFX  render  background");
            List<String> chosen = samples.isEmpty() ? List.of("stick-slip", "oscillator") : samples;
            window.measure(chosen.get(0), "start");
            System.out.println("That was the first drag, in which Java still compiles the window.\n");
            for (int round = 0; round < ROUNDS; round++) {
                for (String sample : chosen) {
                    for (String kind : List.of("start", "handle", "slider")) {
                        window.measure(sample, kind);
                    }
                }
                System.out.println();
            }
            double overall = fx(() -> quantile(window.moves, 2, 0.95));
            System.out.printf(Locale.ROOT, "All moves, the first drag's too: 95 %% on screen in %.1f ms%n", overall);
            fx(Executors.callable(window.frame::close));
        } finally {
            Platform.exit();
            try (Stream<Path> files = Files.walk(home)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private static <T> T fx(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        Platform.runLater(task);
        return task.get();
    }

    private void settle() throws Exception {
        for (int quiet = 0; quiet < 5; quiet = workbench.threads().idle() ? quiet + 1 : 0) {
            Thread.sleep(50);
        }
    }

    private void open(String sample) throws Exception {
        fx(Executors.callable(() -> {
            workbench.document().open(Samples.find(sample).orElseThrow().text(), Origin.unsaved(sample));
            stage.show();
        }));
        settle();
        fx(Executors.callable(() -> List.of(PaneId.MODEL, PaneId.PLANE).forEach(workbench::show)));
        settle();
        if (plane == null) {
            fx(Executors.callable(this::listen));
        }
        // A window manager takes its time to give the window a size.
        for (int tries = 0; tries < 60 && !fx(plane::hasPicture); tries++) {
            settle();
        }
        settle();
    }

    private void listen() {
        plane = new PlaneProbe(frame);
        workbench.solves().runProperty().subscribe(run -> {
            if (run != null) {
                answered.put(run.result(), number(run.project()));
                // Results that are kept would fill the heap, and their collection would be timed too.
                answered.values().removeIf(move -> move < drawn - 10);
            }
        });
        plane.onPicture((project, result) -> {
            for (int upTo = Math.min(number(project), answered.getOrDefault(result, 0)); drawn < upTo; drawn++) {
                moves.get(drawn).times[1] = System.nanoTime();
            }
        });
        Toolkit.getToolkit().addPostSceneTkPulseListener(afterPulse);
        // A frame from the software renderer is then copied to the screen, by a task that is queued ahead of this one.
        PerformanceTracker.getSceneTracker(stage.getScene()).setOnRenderedFrameTask(() -> {
            int upTo = pulsed;
            Platform.runLater(() -> {
                for (; shown < upTo; shown++) {
                    moves.get(shown).times[2] = System.nanoTime();
                }
            });
        });
    }

    /** How many moves a project takes in. Texts recur as the mouse comes round again, so each text object counts once. */
    private int number(Project project) {
        return answered.getOrDefault(project.text(), 0);
    }

    private void measure(String sample, String kind) throws Exception {
        open(sample);
        Node target = fx(() -> kind.equals("slider") ? frame.lookup(".parameter .slider .thumb") : plane.surface());
        Point2D from = fx(() -> kind.equals("slider")
                ? target.localToScreen(5, 5)
                : plane.screen(plane.grips(kind.equals("start") ? Grip.Kind.INITIAL_POINT : Grip.Kind.HANDLE)
                        .get(0)));
        fx(Executors.callable(() -> fire(target, MouseEvent.MOUSE_PRESSED, from)));

        int first = fx(moves::size);
        double[] before = cpu();
        drag(target, from);
        double[] after = cpu();
        fx(Executors.callable(() -> fire(target, MouseEvent.MOUSE_RELEASED, from)));
        settle();
        List<Move> timed = fx(() -> List.copyOf(moves.subList(first, moves.size())));
        System.out.printf(
                Locale.ROOT,
                "%-11s %-10s %6.1f %6.1f    %6.1f %6.1f  %6.1f  %6.1f  %6.1f%n",
                sample,
                kind,
                quantile(timed, 1, 0.5),
                quantile(timed, 1, 0.95),
                quantile(timed, 2, 0.5),
                quantile(timed, 2, 0.95),
                (after[0] - before[0]) / timed.size(),
                (after[1] - before[1]) / timed.size(),
                (after[2] - before[2]) / timed.size());
    }

    /** Round and round a figure of eight, at moments that do not keep step with the pulses. */
    private void drag(Node target, Point2D from) throws Exception {
        long start = System.nanoTime();
        for (int k = 1; k <= MOVES; k++) {
            Point2D at = from.add(22 * Math.sin(0.23 * k), 22 * Math.sin(0.46 * k));
            LockSupport.parkNanos(start + (long) (0.97 * k * PERIOD) - System.nanoTime());
            long made = System.nanoTime();
            Platform.runLater(() -> move(target, at, made));
            if (stepwise) {
                catchUp();
            }
        }
        catchUp();
    }

    private void catchUp() throws Exception {
        while (fx(() -> shown < moves.size())) {
            Thread.sleep(8);
        }
    }

    private void move(Node target, Point2D at, long made) {
        String before = workbench.document().text();
        fire(target, MouseEvent.MOUSE_DRAGGED, at);
        String text = workbench.document().text();
        if (!text.equals(before)) {
            moves.add(new Move(new long[] {made, 0, 0}));
            answered.put(text, moves.size());
        }
    }

    private static double quantile(List<Move> moves, int stage, double share) {
        double[] sorted = moves.stream()
                .mapToDouble(move -> (move.times[stage] - move.times[0]) / 1e6)
                .sorted()
                .toArray();
        return sorted[(int) Math.ceil(share * sorted.length) - 1];
    }

    /** Milliseconds so far on the JavaFX thread, the renderer, and the workbench's own threads. */
    private double[] cpu() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        List<String> names = List.of("JavaFX Application", "QuantumRenderer", "switchbench-background");
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            spent.merge(thread, threads.getThreadCpuTime(thread.getId()) / 1e6, Math::max);
        }
        return names.stream()
                .mapToDouble(name -> spent.entrySet().stream()
                        .filter(entry -> entry.getKey().getName().startsWith(name))
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
                .toArray();
    }
}
