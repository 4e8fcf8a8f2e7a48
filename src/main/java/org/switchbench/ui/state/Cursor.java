package org.switchbench.ui.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.result.Result;
import org.switchbench.result.Switch;

/** The one instant that every pane shows, in physical time, and its playback. */
public final class Cursor {
    /** At normal speed a run lasts as long as it would in seconds, but no less and no more than this. */
    private static final double SHORTEST_PLAY = 1;

    private static final double LONGEST_PLAY = 12;

    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper start = new ReadOnlyDoubleWrapper();
    private final ReadOnlyDoubleWrapper end = new ReadOnlyDoubleWrapper();
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private final BooleanProperty loop = new SimpleBooleanProperty(true);
    private final DoubleProperty speed = new SimpleDoubleProperty(1);
    private List<Switch> switches = List.of();

    Cursor() {
        playing.addListener((observable, old, now) -> {
            if (now && time() >= end()) {
                time.set(start());
            }
        });
    }

    /** Takes the span and the switches of a new result. A cursor that stood at the end stays at the end. */
    void follow(@Nullable Result result) {
        boolean atEnd = end() > 0 && time() >= end() && !playing();
        switches = result == null ? List.of() : result.switches();
        start.set(result == null ? 0 : result.trajectory().time(0));
        end.set(result == null ? 0 : result.trajectory().endTime());
        seek(atEnd ? end() : time());
    }

    public void seek(double to) {
        if (!Double.isNaN(to)) {
            time.set(Math.max(start(), Math.min(end(), to)));
        }
    }

    /** Stops playback at a time. */
    public void pauseAt(double at) {
        playing.set(false);
        seek(at);
    }

    /** Moves on by some seconds of the wall clock, if playing. */
    public void advance(double seconds) {
        if (!playing() || end() <= 0) {
            return;
        }
        double span = end() - start();
        double next = time() + seconds * speed.get() * span / Math.max(SHORTEST_PLAY, Math.min(LONGEST_PLAY, span));
        if (next < end()) {
            seek(next);
        } else if (loop.get()) {
            seek(start() + (next - start()) % span);
        } else {
            pauseAt(end());
        }
    }

    /** Stops at the next switch, or at the end. */
    public void nextSwitch() {
        pauseAt(switches.stream()
                .mapToDouble(Switch::time)
                .filter(at -> at > time())
                .findFirst()
                .orElse(end()));
    }

    /** Stops at the switch before, or at the start. */
    public void previousSwitch() {
        pauseAt(switches.stream()
                .mapToDouble(Switch::time)
                .filter(at -> at < time())
                .max()
                .orElse(0));
    }

    /** The index of the last switch at or before the cursor, or -1. */
    public int lastSwitch() {
        int low = -1;
        int high = switches.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >> 1;
            if (switches.get(middle).time() <= time()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    public ReadOnlyDoubleProperty timeProperty() {
        return time.getReadOnlyProperty();
    }

    public double time() {
        return time.get();
    }

    /** Zero, but for an orbit that begins only after the inputs have settled. */
    @API(status = INTERNAL)
    public double start() {
        return start.get();
    }

    public ReadOnlyDoubleProperty endProperty() {
        return end.getReadOnlyProperty();
    }

    public double end() {
        return end.get();
    }

    public BooleanProperty playingProperty() {
        return playing;
    }

    public boolean playing() {
        return playing.get();
    }

    public BooleanProperty loopProperty() {
        return loop;
    }

    public DoubleProperty speedProperty() {
        return speed;
    }
}
