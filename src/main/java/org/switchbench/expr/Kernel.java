package org.switchbench.expr;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Expressions compiled to JVM bytecode. Numbers are data, not code, so expressions that differ only in their numbers
 * share one class, which stays hot while a handle is dragged. An instance serves one thread; {@link #copy} is cheap.
 */
public abstract class Kernel {
    /** Enough for every kernel of a few open models; an evicted class is unloaded. */
    private static final int CACHED_CLASSES = 512;

    private static final Recent<Tape.Code, List<Constructor<? extends Kernel>>> CLASSES = new Recent<>(CACHED_CLASSES);

    /** By inputs and outputs. One solve asks for the same few functions dozens of times. */
    private static final Recent<List<List<Expr>>, Kernel> COMPILED = new Recent<>(128);

    private final Tape tape;
    private List<Constructor<? extends Kernel>> origin = List.of();

    // The generated code reads these.
    final double[] constants;
    final Curve[] curves;
    final double[] spills;

    Kernel(Tape tape, double[] spills) {
        this.tape = tape;
        this.constants = tape.constants();
        this.curves = tape.curves();
        this.spills = spills;
    }

    /** Code that is too long for one class. Its parts share their spills. */
    private static final class Chain extends Kernel {
        private final List<Kernel> parts;

        Chain(Tape tape, double[] spills, List<Kernel> parts) {
            super(tape, spills);
            this.parts = parts;
        }

        @Override
        public void evaluate(double[] in, double[] out) {
            for (Kernel part : parts) {
                part.evaluate(in, out);
            }
        }
    }

    /** Compiles outputs as a function of the input symbols, which must include every symbol that occurs. */
    public static Kernel compile(List<Expr> inputs, List<Expr> outputs) {
        List<List<Expr>> key = List.of(List.copyOf(inputs), List.copyOf(outputs));
        Kernel kernel = COMPILED.get(key);
        if (kernel == null) {
            kernel = instantiate(Tape.of(inputs, outputs), null);
            COMPILED.put(key, kernel);
        }
        return kernel.copy();
    }

    private static Kernel instantiate(Tape tape, @Nullable List<Constructor<? extends Kernel>> known) {
        try {
            List<Constructor<? extends Kernel>> constructors = known != null ? known : CLASSES.get(tape.code());
            if (constructors == null) {
                constructors = KernelWriter.define(tape.code());
                CLASSES.put(tape.code(), constructors);
            }
            double[] spills =
                    new double[KernelWriter.maySpill(tape.code()) ? tape.code().length() : 0];
            List<Kernel> parts = new ArrayList<>();
            for (Constructor<? extends Kernel> constructor : constructors) {
                parts.add(constructor.newInstance(tape, spills));
            }
            Kernel kernel = parts.size() == 1 ? parts.get(0) : new Chain(tape, spills, parts);
            kernel.origin = constructors;
            return kernel;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("a compiled expression could not be loaded", e);
        }
    }

    /** Writes each output to {@code out} in order. The two arrays must differ, and may be longer than needed. */
    public abstract void evaluate(double[] in, double[] out);

    /** The same function, for another thread. */
    public final Kernel copy() {
        return spills.length == 0 ? this : instantiate(tape, origin);
    }

    /** The number of instructions, a measure of what one evaluation costs. */
    public final int size() {
        return tape.code().length();
    }
}
