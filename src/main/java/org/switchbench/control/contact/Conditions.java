package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.control.contact.ElementBlocks.Quantity;
import org.switchbench.mpcc.program.Placement;
import org.switchbench.mpcc.program.Program;
import org.switchbench.nlp.NlpSolution;

/**
 * Places the conditions under which a mode holds. Equations are kept exactly. Each inequality has a slack that costs in
 * proportion, so the program has a solution even for a wrong sequence of modes, and the slacks show where it is wrong.
 */
final class Conditions {
    /** An inequality of a piece. Slack up to the margin only gives up safety; more breaks the mode. */
    private record Guard(int piece, int slack, double margin, int row) {}

    private final Skeleton skeleton;
    private final ElementBlocks blocks;
    private final List<Guard> guards = new ArrayList<>();
    private int piece;
    private String label = "";

    Conditions(Skeleton skeleton, ElementBlocks blocks) {
        this.skeleton = skeleton;
        this.blocks = blocks;
    }

    /** What follows belongs to this piece. */
    void begin(int index, int interval) {
        piece = index;
        label = Skeleton.during(interval);
    }

    void zero(Site site, Quantity quantity, int index) {
        int[] none = {skeleton.zero, skeleton.zero, skeleton.zero};
        site.place(skeleton.program, blocks.condition(quantity, index), label, none, 1, 0)
                .setBounds(0, 0, 0);
    }

    /** sign · quantity ≥ 0. */
    void sign(Site site, Quantity quantity, int index, int sign) {
        add(site, quantity, index, new int[] {skeleton.zero, skeleton.zero}, sign, 0, 0);
    }

    /** quantity ≥ margin. */
    void atLeast(Site site, Quantity quantity, int index, double constant, double margin) {
        add(site, quantity, index, new int[] {skeleton.zero, skeleton.zero}, 1, constant, margin);
    }

    void pressing(Site site, int contact, int[] impulses, double share) {
        add(site, Quantity.STICK_RESPONSE, contact, impulses, 1, share, 0);
    }

    private void add(
            Site site, Quantity quantity, int index, int[] impulses, int sign, double constant, double margin) {
        int slack = slack();
        Placement row = site.place(
                skeleton.program,
                blocks.condition(quantity, index),
                label,
                Program.join(new int[] {slack}, impulses),
                sign,
                constant);
        row.setBounds(0, margin, Skeleton.FREE);
        guards.add(new Guard(piece, slack, margin, row.row(0)));
    }

    /** See {@link ElementBlocks#sticking}. */
    void sticking(Site site, int contact, double margin, double... constants) {
        int slack = slack();
        Placement row = site.place(skeleton.program, blocks.sticking(contact), label, new int[] {slack}, constants);
        row.setBounds(0, margin, Skeleton.FREE);
        guards.add(new Guard(piece, slack, margin, row.row(0)));
    }

    /** Σ weights · impulses ≥ 0. */
    void cone(int[] impulses, double... weights) {
        int slack = slack();
        Placement row = skeleton.program.place(
                blocks.cone(impulses.length), label, Program.join(new int[] {slack}, impulses), weights);
        guards.add(new Guard(piece, slack, 0, row.row(0)));
    }

    void equation(int[] impulses, double... weights) {
        skeleton.linear("the friction law " + label, impulses, weights).setBounds(0, 0, 0);
    }

    private int slack() {
        return skeleton.program.variable(0, Skeleton.FREE, 0, 1);
    }

    /** Starts each slack where its inequality holds, with the multiplier of its bound balancing its cost. */
    void relax(NlpSolution start, double weight) {
        for (Guard guard : guards) {
            double miss = guard.margin() - start.g()[guard.row()];
            start.x()[guard.slack()] = Math.max(0, miss);
            start.lowerMultipliers()[guard.slack()] = weight + start.multipliers()[guard.row()];
        }
    }

    /** For each piece, the most by which its mode is broken. */
    double[] breaches(double[] point, int pieces) {
        double[] breaches = new double[pieces];
        guards.forEach(guard ->
                breaches[guard.piece()] = Math.max(breaches[guard.piece()], point[guard.slack()] - guard.margin()));
        return breaches;
    }

    /** For each piece, the largest multiplier of its inequalities: how hard it presses towards another mode. */
    double[] pressures(double[] multipliers, int pieces) {
        double[] pressures = new double[pieces];
        guards.forEach(
                guard -> pressures[guard.piece()] = Math.max(pressures[guard.piece()], -multipliers[guard.row()]));
        return pressures;
    }
}
