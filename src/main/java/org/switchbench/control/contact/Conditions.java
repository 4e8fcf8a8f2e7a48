package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.control.contact.ModePieces.Quantity;
import org.switchbench.mpcc.Grid;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.Point;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.NlpSolution;

/**
 * Places the conditions under which a mode holds. Equations are kept exactly. Each inequality has a slack that costs in
 * proportion, so the program has a solution even for a wrong sequence of modes, and the slacks show where it is wrong.
 */
final class Conditions {
    /** An inequality of a leg. Slack up to the margin only gives up safety; more breaks the mode. */
    private record Guard(int leg, int slack, double margin, int row) {}

    private static final int[] NONE = {};

    private final Grid grid;
    private final ModePieces pieces;
    private final int noSlack;
    private final List<Guard> guards = new ArrayList<>();
    private int leg;

    Conditions(Grid grid, ModePieces pieces) {
        this.grid = grid;
        this.pieces = pieces;
        noSlack = grid.program().variable(0, 0, 0, 1);
    }

    /** What follows belongs to this leg. */
    void begin(int index) {
        leg = index;
    }

    void zero(Point site, Quantity quantity, int index, double constant) {
        grid.place(pieces.condition(quantity, index), site, new int[] {noSlack}, 1, constant)
                .setBounds(0, 0, 0);
    }

    void rebound(Point site, int contact, int[] statesBefore) {
        grid.place(pieces.rebound(contact), site, statesBefore);
    }

    /** sign · quantity ≥ 0. */
    void sign(Point site, Quantity quantity, int index, int sign) {
        guard(pieces.condition(quantity, index), site, NONE, 0, sign, 0);
    }

    /** quantity ≥ margin. */
    void atLeast(Point site, Quantity quantity, int index, double constant, double margin) {
        guard(pieces.condition(quantity, index), site, NONE, margin, 1, constant);
    }

    /** See {@link ModePieces#sticking}. */
    void sticking(Point site, int contact, double margin, double... constants) {
        guard(pieces.sticking(contact), site, NONE, margin, constants);
    }

    /** Σ weights · impulses ≥ 0. */
    void cone(Point site, int[] impulses, double... weights) {
        guard(pieces.cone(impulses.length), site, impulses, 0, weights);
    }

    private void guard(Piece piece, Point site, int[] variables, double margin, double... constants) {
        int slack = grid.program().variable(0, Double.POSITIVE_INFINITY, 0, 1);
        Placement row = grid.place(piece, site, Program.join(variables, new int[] {slack}), constants);
        row.setBounds(0, margin, Double.POSITIVE_INFINITY);
        guards.add(new Guard(leg, slack, margin, row.row(0)));
    }

    /** Starts each slack where its inequality holds, with the multiplier of its bound balancing its cost. */
    void relax(NlpSolution start, double weight) {
        for (Guard guard : guards) {
            double miss = guard.margin() - start.g()[guard.row()];
            start.x()[guard.slack()] = Math.max(0, miss);
            start.lowerMultipliers()[guard.slack()] = weight + start.multipliers()[guard.row()];
        }
    }

    /** For each leg, the most by which its mode is broken. */
    double[] breaches(double[] point, int legs) {
        double[] breaches = new double[legs];
        guards.forEach(guard ->
                breaches[guard.leg()] = Math.max(breaches[guard.leg()], point[guard.slack()] - guard.margin()));
        return breaches;
    }

    /** For each leg, the largest multiplier of its inequalities: how hard it presses towards another mode. */
    double[] pressures(double[] multipliers, int legs) {
        double[] pressures = new double[legs];
        guards.forEach(guard -> pressures[guard.leg()] = Math.max(pressures[guard.leg()], -multipliers[guard.row()]));
        return pressures;
    }
}
