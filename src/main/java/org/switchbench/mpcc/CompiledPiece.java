package org.switchbench.mpcc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.expr.Lists;
import org.switchbench.expr.Recent;
import org.switchbench.mpcc.program.Block;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;

/** A piece compiled for the points of one kind of grid. It takes only the variables and constants that it uses. */
final class CompiledPiece {
    static final Expr START = Expr.symbol("t₀#");
    static final Expr END = Expr.symbol("t₁#");
    static final Expr ORIGIN = Expr.symbol("origin#");
    private static final Expr NODE = Expr.symbol("c#");
    private static final Expr SHARE = Expr.symbol("b#");
    private static final Expr LEAN = Expr.symbol("lean#");

    /** Enough for a few open models; differentiating again is all that a miss costs. */
    private static final int KEPT = 256;

    private static final Recent<List<Object>, CompiledPiece> KNOWN = new Recent<>(KEPT);

    /**
     * The symbols of a point.
     *
     * @param meanings each α, and any shifted state, in terms of the point's variables
     */
    record Frame(Expr time, List<Expr> states, List<Expr> controls, List<Expr> algebraics, Map<Expr, Expr> meanings) {
        static Frame of(SwitchedSystem system, StageForm form) {
            Map<Expr, Expr> meanings = new HashMap<>(form.shifted());
            List<Expr> alphas = system.alphas();
            for (int j = 0; j < alphas.size(); j++) {
                meanings.put(alphas.get(j), form.alphas().get(j));
            }
            return new Frame(system.time(), system.states(), system.controls(), form.algebraics(), meanings);
        }
    }

    private final Block block;
    private final int[] usedVariables;
    private final int[] usedConstants;

    private CompiledPiece(Piece piece, Frame frame) {
        List<Expr> outputs =
                localised(Lists.join(Lists.map(piece.rows(), Piece.Row::value), List.of(piece.cost())), frame);
        List<Expr> variables = Lists.join(
                frame.states,
                frame.controls,
                List.of(START, END, Piece.LENGTH, Piece.HORIZON),
                frame.algebraics,
                piece.variables());
        List<Expr> constants = Lists.join(List.of(NODE, SHARE, LEAN), piece.constants());
        Set<Expr> used = Graph.symbols(outputs);
        usedVariables = placesIn(variables, used);
        usedConstants = placesIn(constants, used);

        Block.Builder builder = Block.builder();
        Map<Expr, Expr> local = new HashMap<>();
        Arrays.stream(usedVariables).forEach(i -> local.put(variables.get(i), builder.variable()));
        Arrays.stream(usedConstants).forEach(i -> local.put(constants.get(i), builder.constant()));
        outputs = Graph.substitute(outputs, local);
        for (int i = 0; i < piece.rows().size(); i++) {
            Piece.Row row = piece.rows().get(i);
            builder.constraint(outputs.get(i), row.lower(), row.upper(), row.label());
        }
        builder.addCost(outputs.get(piece.rows().size()));
        block = builder.build();
    }

    static CompiledPiece of(Piece piece, Frame frame) {
        List<Object> key = key(piece, frame);
        synchronized (KNOWN) {
            CompiledPiece stamp = KNOWN.get(key);
            if (stamp == null) {
                stamp = new CompiledPiece(piece, frame);
                KNOWN.put(key, stamp);
            }
            return stamp;
        }
    }

    /** Spelt out, since a record's own hash goes through method handles, which are slow until they are optimised. */
    private static List<Object> key(Piece piece, Frame frame) {
        List<Object> key = new ArrayList<>();
        Collections.addAll(key, frame.time, frame.states, frame.controls, frame.algebraics, frame.meanings);
        Collections.addAll(key, piece.cost(), piece.variables(), piece.constants());
        for (Piece.Row row : piece.rows()) {
            Collections.addAll(key, row.value(), row.lower(), row.upper(), row.label());
        }
        return key;
    }

    private static List<Expr> localised(List<Expr> outputs, Frame frame) {
        Map<Expr, Expr> meanings = new HashMap<>(frame.meanings);
        meanings.put(Piece.WEIGHT, SHARE.times(Piece.LENGTH));
        meanings.put(frame.time, ORIGIN.plus(Expr.ONE.minus(NODE).times(START).plus(NODE.times(END))));
        List<Expr> leaning = Graph.rewrite(
                outputs,
                node -> Signals.isHeld(node) ? node.with(List.of(node.operand(0).plus(LEAN))) : node);
        return Graph.substitute(leaning, meanings);
    }

    private static int[] placesIn(List<Expr> symbols, Set<Expr> used) {
        return IntStream.range(0, symbols.size())
                .filter(i -> used.contains(symbols.get(i)))
                .toArray();
    }

    Placement place(Program program, String label, Point at, int[] own, double[] ownConstants) {
        int[][] parts = {at.states(), at.controls(), at.times(), at.algebraics(), own};
        int[] variables = new int[usedVariables.length];
        for (int k = 0, part = 0, passed = 0; k < variables.length; k++) {
            while (usedVariables[k] >= passed + parts[part].length) {
                passed += parts[part++].length;
            }
            variables[k] = parts[part][usedVariables[k] - passed];
        }
        double[] ofPoint = {at.node(), at.weight(), at.lean()};
        double[] constants = new double[usedConstants.length];
        for (int k = 0; k < constants.length; k++) {
            int i = usedConstants[k];
            constants[k] = i < ofPoint.length ? ofPoint[i] : ownConstants[i - ofPoint.length];
        }
        return program.place(block, label, variables, constants);
    }
}
