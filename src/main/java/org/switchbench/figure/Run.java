package org.switchbench.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.model.Analysis;
import org.switchbench.model.Measure;
import org.switchbench.model.Question;
import org.switchbench.result.Readout;
import org.switchbench.result.Result;
import org.switchbench.result.measure.Measured;
import org.switchbench.result.measure.Measures;

/** A result to be drawn, with the system that it was solved for. Keep the instance: it remembers what figures work out. */
public final class Run {
    private final SwitchedSystem system;
    private final Result result;
    private final Analysis analysis;
    private final Tag tag;
    private final Map<Object, Memo> remembered;

    /**
     * How a run stands among others.
     *
     * @param name empty for one that says how it differs from them
     * @param hue picks its colour and dash; 0 is that of the run in front
     */
    @API(status = INTERNAL)
    public record Tag(String name, int hue, boolean hidden) {
        public static final Tag NONE = new Tag("", 0, false);

        public Tag named(String other) {
            return new Tag(other, hue, hidden);
        }
    }

    /** Each thing has its own lock, so that a slow one holds up nobody who wants another. */
    private static final class Memo {
        private @Nullable Object value;

        synchronized Object get(Supplier<?> make) {
            value = value == null ? make.get() : value;
            return value;
        }
    }

    /** The label names the run where several are overlaid, and may be empty. */
    public Run(SwitchedSystem system, Result result, String label) {
        this(system, result, result.analysis(), Tag.NONE.named(label));
    }

    @API(status = INTERNAL)
    public Run(SwitchedSystem system, Result result, Analysis analysis, Tag tag) {
        this(system, result, analysis, tag, new ConcurrentHashMap<>());
    }

    private Run(SwitchedSystem system, Result result, Analysis analysis, Tag tag, Map<Object, Memo> remembered) {
        this.system = system;
        this.result = result;
        this.analysis = analysis;
        this.tag = tag;
        this.remembered = remembered;
    }

    /** The same run, with all that it remembers, under another tag. */
    @API(status = INTERNAL)
    public Run tagged(Tag other) {
        return new Run(system, result, analysis, other, remembered);
    }

    /** The system at the values that the result has found for its unknowns. */
    public SwitchedSystem system() {
        return result.unknowns().isEmpty()
                ? system
                : once(SwitchedSystem.class, SwitchedSystem.class, () -> system.at(result.unknowns()));
    }

    public Result result() {
        return result;
    }

    public String label() {
        return tag.name;
    }

    @API(status = INTERNAL)
    public Tag tag() {
        return tag;
    }

    int hue() {
        return tag.hue;
    }

    @API(status = INTERNAL)
    public Analysis analysis() {
        return analysis;
    }

    @API(status = INTERNAL)
    public Question question() {
        return once(Question.class, Question.class, () -> Question.of(system.model(), analysis));
    }

    public Readout readout() {
        return once(Readout.class, Readout.class, () -> Readout.of(system(), result));
    }

    public Modes modes() {
        return once(Modes.class, Modes.class, () -> new Modes(readout()));
    }

    @API(status = INTERNAL)
    public List<Measured> measured(List<Measure> measures) {
        return List.of(once(
                List.of(Measured.class, measures),
                Measured[].class,
                () -> Measures.of(readout(), measures).toArray(Measured[]::new)));
    }

    public double startTime() {
        return result.trajectory().time(0);
    }

    public double endTime() {
        return result.trajectory().endTime();
    }

    /** What was made for a key before, or else what is made now. It must be safe to share between threads. */
    @API(status = INTERNAL)
    public <T> T once(Object key, Class<T> type, Supplier<T> make) {
        return type.cast(remembered.computeIfAbsent(key, unused -> new Memo()).get(make));
    }

    /** The same as {@link #once}, for one caller at a time. */
    public synchronized <T> T remember(Object key, Class<T> type, Supplier<T> make) {
        return once(key, type, make);
    }
}
