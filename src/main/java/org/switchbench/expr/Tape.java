package org.switchbench.expr;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A straight-line program for a list of expressions, with its numbers kept apart from its shape. */
record Tape(Code code, double[] constants, Curve[] curves) {
    /** Whole powers up to this one become multiplications, which are much faster than {@code Math.pow}. */
    private static final int LARGEST_UNROLLED_POWER = 16;

    /**
     * Instruction i computes value i. For a constant or a symbol, {@code first} indexes the constants or the inputs;
     * for a curve, {@code second} indexes the curves; otherwise both name earlier values.
     */
    record Instruction(Op op, int first, int second) {
        // A record's own methods go through method handles, which are slow until the JIT has optimised them.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Instruction that && op == that.op && first == that.first && second == that.second;
        }

        @Override
        public int hashCode() {
            return (op.hashCode() * 31 + first) * 31 + second;
        }
    }

    record Code(List<Instruction> instructions, List<Integer> outputs) {
        int length() {
            return instructions.size();
        }

        // Spelt out for the same reason.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Code that && instructions.equals(that.instructions) && outputs.equals(that.outputs);
        }

        @Override
        public int hashCode() {
            return 31 * instructions.hashCode() + outputs.hashCode();
        }
    }

    static Tape of(List<Expr> inputs, List<Expr> outputs) {
        Map<Expr, Integer> inputIndex = new HashMap<>();
        for (int i = 0; i < inputs.size(); i++) {
            inputIndex.putIfAbsent(inputs.get(i), i);
        }
        List<Instruction> instructions = new ArrayList<>();
        List<Double> constants = new ArrayList<>();
        List<Curve> curves = new ArrayList<>();
        List<Integer> results = Graph.<Integer>fold(Graph.rewrite(outputs, Tape::cheapen), (node, operands) -> {
            instructions.add(
                    switch (node.op()) {
                        case CONSTANT -> new Instruction(Op.CONSTANT, append(constants, node.value()), 0);
                        case SYMBOL -> new Instruction(Op.SYMBOL, position(inputIndex, node), 0);
                        case FLAG ->
                            inputIndex.containsKey(node)
                                    ? new Instruction(Op.SYMBOL, position(inputIndex, node), 0)
                                    : new Instruction(Op.CONSTANT, append(constants, node.value()), 0);
                        case CURVE, TABLE ->
                            new Instruction(Op.CURVE, operands.get(0), append(curves, node.function()));
                        case ADD,
                                SUB,
                                MUL,
                                DIV,
                                POW,
                                NEG,
                                GATE,
                                SIN,
                                COS,
                                TAN,
                                ASIN,
                                ACOS,
                                ATAN,
                                ATAN2,
                                SINH,
                                COSH,
                                TANH,
                                EXP,
                                LOG,
                                SQRT,
                                STEP,
                                SIGN,
                                ABS,
                                MIN,
                                MAX,
                                FLOOR,
                                WHOLE,
                                ABOVE,
                                AT_LEAST,
                                AND,
                                OR,
                                LATCH -> new Instruction(node.op(), operands.get(0), operands.get(operands.size() - 1));
                    });
            return instructions.size() - 1;
        });
        return new Tape(
                new Code(instructions, results),
                constants.stream().mapToDouble(c -> c).toArray(),
                curves.toArray(Curve[]::new));
    }

    private static int position(Map<Expr, Integer> inputIndex, Expr symbol) {
        Integer index = inputIndex.get(symbol);
        if (index == null) {
            throw new IllegalArgumentException("'" + symbol.name() + "' is not among the kernel's inputs");
        }
        return index;
    }

    private static <T> int append(List<T> list, T item) {
        list.add(item);
        return list.size() - 1;
    }

    private static Expr cheapen(Expr node) {
        if (node.op() != Op.POW || !node.operand(1).isConstant()) {
            return node;
        }
        double exponent = node.operand(1).value();
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > LARGEST_UNROLLED_POWER) {
            return node;
        }
        Expr product = Expr.ONE;
        Expr square = node.operand(0);
        for (int bits = (int) Math.abs(exponent); bits > 0; bits >>= 1) {
            product = (bits & 1) == 1 ? product.times(square) : product;
            square = square.times(square);
        }
        return exponent < 0 ? Expr.ONE.dividedBy(product) : product;
    }
}
