package org.switchbench.expr;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes a tape as hidden subclasses of {@link Kernel}. */
final class KernelWriter {
    /**
     * HotSpot never compiles a method above 8,000 bytes. An action takes at most 27: two loads of 5, a call of 3, a
     * wide store of 4, and 10 to pass its value to a later method.
     */
    private static final int ACTIONS_PER_METHOD = 290;

    /** A class has room for 65,535 constants, and an action needs at most three, for indices beyond 32,767. */
    private static final int ACTIONS_PER_CLASS = 70 * ACTIONS_PER_METHOD;

    private static final String BASE = Type.getInternalName(Kernel.class);
    private static final String NAME = BASE + "Code";
    private static final String CURVE = Type.getInternalName(Curve.class);
    private static final String OP = Type.getInternalName(Op.class);
    private static final String MATH = Type.getInternalName(Math.class);
    private static final String PART = "([D[D)V";

    // The arguments of each part, the fields that it loads, then its first free local.
    private static final int IN = 1;
    private static final int OUT = 2;
    private static final int CONSTANTS = 3;
    private static final int SPILLS = 4;
    private static final int CURVES = 5;
    private static final int LOCALS = 6;

    /** Computes a value, or with an output index stores it. */
    private record Action(int value, int output) {}

    private final List<Tape.Instruction> instructions;
    private final List<Action> actions = new ArrayList<>();
    private final int[] position;
    private final boolean[] spilled;

    private KernelWriter(Tape.Code code) {
        instructions = code.instructions();
        position = new int[code.length()];
        spilled = new boolean[code.length()];
        Map<Integer, List<Integer>> outputsOf =
                IntStream.range(0, code.outputs().size()).boxed().collect(Collectors.groupingBy(code.outputs()::get));
        for (int value = 0; value < code.length(); value++) {
            Tape.Instruction instruction = instructions.get(value);
            if (instruction.op().arity() > 0) {
                use(instruction.first());
                use(instruction.op() == Op.CURVE ? instruction.first() : instruction.second());
                position[value] = actions.size();
                actions.add(new Action(value, -1));
            }
            for (int output : outputsOf.getOrDefault(value, List.of())) {
                use(value);
                actions.add(new Action(value, output));
            }
        }
    }

    /** Whether the code may need several methods. Those pass values through an array, which threads cannot share. */
    static boolean maySpill(Tape.Code code) {
        return code.length() + code.outputs().size() > ACTIONS_PER_METHOD;
    }

    /** Notes that the next action reads a value. */
    private void use(int value) {
        spilled[value] |= position[value] / ACTIONS_PER_METHOD != actions.size() / ACTIONS_PER_METHOD;
    }

    /** The classes to be run one after another. */
    static List<Constructor<? extends Kernel>> define(Tape.Code code) throws ReflectiveOperationException {
        KernelWriter writer = new KernelWriter(code);
        List<Constructor<? extends Kernel>> classes = new ArrayList<>();
        for (int first = 0; first == 0 || first < writer.actions.size(); first += ACTIONS_PER_CLASS) {
            classes.add(MethodHandles.lookup()
                    .defineHiddenClass(writer.write(first), true)
                    .lookupClass()
                    .asSubclass(Kernel.class)
                    .getDeclaredConstructor(Tape.class, double[].class));
        }
        return classes;
    }

    private byte[] write(int first) {
        ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, NAME, null, BASE, null);
        String signature = "(" + Type.getDescriptor(Tape.class) + "[D)V";
        MethodVisitor constructor = type.visitMethod(0, "<init>", signature, null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitVarInsn(Opcodes.ALOAD, 1);
        constructor.visitVarInsn(Opcodes.ALOAD, 2);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, BASE, "<init>", signature, false);
        finish(constructor);
        MethodVisitor entry = type.visitMethod(Opcodes.ACC_PUBLIC, "evaluate", PART, null, null);
        if (actions.size() <= ACTIONS_PER_METHOD) {
            part(entry, 0);
            return type.toByteArray();
        }
        int end = Math.min(actions.size(), first + ACTIONS_PER_CLASS);
        for (int start = first; start < end; start += ACTIONS_PER_METHOD) {
            entry.visitVarInsn(Opcodes.ALOAD, 0);
            entry.visitVarInsn(Opcodes.ALOAD, IN);
            entry.visitVarInsn(Opcodes.ALOAD, OUT);
            entry.visitMethodInsn(Opcodes.INVOKESPECIAL, NAME, "part" + start, PART, false);
            part(type.visitMethod(Opcodes.ACC_PRIVATE, "part" + start, PART, null, null), start);
        }
        finish(entry);
        return type.toByteArray();
    }

    private void part(MethodVisitor method, int start) {
        field(method, "constants", "[D", CONSTANTS);
        field(method, "spills", "[D", SPILLS);
        field(method, "curves", "[L" + CURVE + ";", CURVES);
        for (Action action : actions.subList(start, Math.min(actions.size(), start + ACTIONS_PER_METHOD))) {
            int value = action.value();
            if (action.output() >= 0) {
                store(method, OUT, action.output(), value, start);
            } else {
                compute(method, instructions.get(value), start);
                method.visitVarInsn(Opcodes.DSTORE, LOCALS + 2 * (position[value] - start));
                if (spilled[value]) {
                    store(method, SPILLS, value, value, start);
                }
            }
        }
        finish(method);
    }

    private void compute(MethodVisitor method, Tape.Instruction instruction, int start) {
        Op op = instruction.op();
        if (op == Op.CURVE) {
            element(method, CURVES, instruction.second());
            method.visitInsn(Opcodes.AALOAD);
        }
        load(method, instruction.first(), start);
        if (op.arity() == 2) {
            load(method, instruction.second(), start);
        }
        String signature = op.arity() == 2 ? "(DD)D" : "(D)D";
        switch (op) {
            case ADD -> method.visitInsn(Opcodes.DADD);
            case SUB -> method.visitInsn(Opcodes.DSUB);
            case MUL, AND -> method.visitInsn(Opcodes.DMUL);
            case DIV -> method.visitInsn(Opcodes.DDIV);
            case NEG -> method.visitInsn(Opcodes.DNEG);
            case CURVE, TABLE -> method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, CURVE, "at", signature, false);
            case AT_LEAST -> method.visitMethodInsn(Opcodes.INVOKESTATIC, OP, "atLeast", signature, false);
            case FLOOR, WHOLE -> method.visitMethodInsn(Opcodes.INVOKESTATIC, MATH, "floor", signature, false);
            case GATE, STEP, ABOVE, OR, LATCH ->
                method.visitMethodInsn(Opcodes.INVOKESTATIC, OP, op.functionName(), signature, false);
            case SIGN -> method.visitMethodInsn(Opcodes.INVOKESTATIC, MATH, "signum", signature, false);
            case POW, SIN, COS, TAN, ASIN, ACOS, ATAN, ATAN2, SINH, COSH, TANH, EXP, LOG, SQRT, ABS, MIN, MAX ->
                method.visitMethodInsn(Opcodes.INVOKESTATIC, MATH, op.functionName(), signature, false);
            case CONSTANT, SYMBOL, FLAG -> throw new IllegalStateException(op + " is loaded, not computed");
        }
    }

    private void load(MethodVisitor method, int value, int start) {
        Tape.Instruction instruction = instructions.get(value);
        if (instruction.op().arity() == 0) {
            element(method, instruction.op() == Op.SYMBOL ? IN : CONSTANTS, instruction.first());
            method.visitInsn(Opcodes.DALOAD);
        } else if (position[value] < start) {
            element(method, SPILLS, value);
            method.visitInsn(Opcodes.DALOAD);
        } else {
            method.visitVarInsn(Opcodes.DLOAD, LOCALS + 2 * (position[value] - start));
        }
    }

    private void store(MethodVisitor method, int array, int index, int value, int start) {
        element(method, array, index);
        load(method, value, start);
        method.visitInsn(Opcodes.DASTORE);
    }

    private static void element(MethodVisitor method, int array, int index) {
        method.visitVarInsn(Opcodes.ALOAD, array);
        if (index <= Short.MAX_VALUE) {
            method.visitIntInsn(Opcodes.SIPUSH, index);
        } else {
            method.visitLdcInsn(index);
        }
    }

    private static void field(MethodVisitor method, String name, String descriptor, int local) {
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitFieldInsn(Opcodes.GETFIELD, BASE, name, descriptor);
        method.visitVarInsn(Opcodes.ASTORE, local);
    }

    private static void finish(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}
