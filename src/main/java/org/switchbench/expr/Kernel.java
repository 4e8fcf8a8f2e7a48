package org.switchbench.expr;

import java.lang.reflect.Constructor;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Expressions compiled to JVM bytecode. Numbers are data, not code, so expressions that differ only in their numbers
 * share one class, which stays hot while a handle is dragged. An instance serves one thread; {@link #copy} is cheap.
 */
public abstract class Kernel {
    /** Enough for every kernel of a few open models; an evicted class is unloaded. */
    private static final int CACHED_CLASSES = 512;

    private static final Map<Tape.Code, Constructor<? extends Kernel>> CLASSES =
            Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Tape.Code, Constructor<? extends Kernel>> eldest) {
                    return size() > CACHED_CLASSES;
                }
            });

    private final Tape tape;
    private @Nullable Constructor<? extends Kernel> origin;

    // The generated code reads these.
    final double[] constants;
    final Curve[] curves;
    final double[] spills;

    Kernel(Tape tape) {
        this.tape = tape;
        this.constants = tape.constants();
        this.curves = tape.curves();
        this.spills = new double[tape.code().length()];
    }

    /** Compiles outputs as a function of the input symbols, which must include every symbol that occurs. */
    public static Kernel compile(List<Expr> inputs, List<Expr> outputs) {
        return instantiate(Tape.of(inputs, outputs), null);
    }

    private static Kernel instantiate(Tape tape, @Nullable Constructor<? extends Kernel> known) {
        try {
            Constructor<? extends Kernel> constructor = known != null ? known : CLASSES.get(tape.code());
            if (constructor == null) {
                constructor = KernelWriter.define(tape.code());
                CLASSES.put(tape.code(), constructor);
            }
            Kernel kernel = constructor.newInstance(tape);
            kernel.origin = constructor;
            return kernel;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a compiled expression could not be loaded", e);
        }
    }

    /** Writes each output to {@code out} in order. The two arrays must differ, and may be longer than needed. */
    public abstract void evaluate(double[] in, double[] out);

    /** The same function, for another thread. */
    public final Kernel copy() {
        return instantiate(tape, origin);
    }

    /** The number of instructions, a measure of what one evaluation costs. */
    public final int size() {
        return tape.code().length();
    }
}
