package org.switchbench.figure;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;

/** A result to be drawn, with the system that it was solved for. Keep the instance: it remembers what figures work out. */
public final class Run {
    private final SwitchedSystem system;
    private final Result result;
    private final String label;
    private final Map<Object, Object> remembered = new HashMap<>();

    /** The label names the run where several are overlaid, and may be empty. */
    public Run(SwitchedSystem system, Result result, String label) {
        this.system = system;
        this.result = result;
        this.label = label;
    }

    public SwitchedSystem system() {
        return system;
    }

    public Result result() {
        return result;
    }

    public String label() {
        return label;
    }

    public Readout readout() {
        return remember(Readout.class, Readout.class, () -> Readout.of(system, result));
    }

    public Modes modes() {
        return remember(Modes.class, Modes.class, () -> new Modes(readout()));
    }

    public double startTime() {
        return result.trajectory().time(0);
    }

    public double endTime() {
        return result.trajectory().endTime();
    }

    /** What was made for a key before, or else what is made now. It must be safe to share between threads. */
    public synchronized <T> T remember(Object key, Class<T> type, Supplier<T> make) {
        Object known = remembered.get(key);
        if (known == null) {
            known = make.get();
            remembered.put(key, known);
        }
        return type.cast(known);
    }
}
