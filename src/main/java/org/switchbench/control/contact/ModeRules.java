package org.switchbench.control.contact;

import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.control.contact.ModePieces.Quantity;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Point;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Mode.Side;

/**
 * What complementarity asks of each leg once its mode is chosen, and a little more, so that the answer does not rest
 * on the grid or on one of several solutions.
 */
final class ModeRules {
    /**
     * A contact's force must open its gap by this share of what the normal force alone would. Below zero lies Painlevé's
     * paradox, where the motion is not unique and a replay may take another branch.
     */
    private static final double RESPONSE = 0.1;

    /** In lasting slip the normal force is divided by that share, so a small one makes the motion stiff. */
    private static final double SLIP_RESPONSE = 0.35;

    /** The scaled gap kept in mid-flight, since a graze turns an error ε in the gap into one of √ε in the velocity. */
    private static final double CLEARANCE = 0.01;

    /** Where the forces jump at lift-off, they pull by this much, in scaled units, so that no small error undoes it. */
    private static final double PULL = 0.005;

    /** The scaled time over which the clearance grows, after a quarter as much without any. */
    private static final double RAMP = 0.4;

    private final Setting setting;
    private final Conditions conditions;

    private final List<Leg> legs;
    private final Mode initial;
    private int[] beforeImpact = {};

    ModeRules(Setting setting, Conditions conditions, List<Leg> legs) {
        this.setting = setting;
        this.conditions = conditions;

        this.legs = legs;
        initial = Sequence.initialMode(setting);
    }

    /** Takes the legs in order. */
    void apply(int index, List<Cell> cells) {
        Leg leg = legs.get(index);
        conditions.begin(index);
        Point end = cells.get(cells.size() - 1).last();
        beforeImpact = leg.impact() ? beforeImpact : end.states();
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (leg.touches(c)) {
                if (leg.impact()) {
                    strike(index, c, end);
                }
                enter(index, c, cells.get(0).first());
                for (Cell cell : cells) {
                    hold(leg, c, cell, cell == cells.get(0));
                }
            } else if (!leg.impact()) {
                liftOff(index, c, cells.get(0).first());
                fly(index, c, cells);
            }
        }
        for (int j = 0; j < setting.equations.switches && !leg.impact(); j++) {
            keepSide(index, j, cells);
        }
    }

    private Mode before(int index) {
        return index == 0 ? initial : legs.get(index - 1).mode();
    }

    /** A contact that was closed stays so, and one that strikes rebounds at the end of its last phase. */
    private void strike(int index, int c, Point end) {
        Leg next = legs.get(index + 1);
        if (Impacts.holds(legs, index, c)) {
            conditions.zero(end, Quantity.NORMAL_VELOCITY, c, 0);
        } else if (!next.impact() || !next.touches(c)) {
            conditions.rebound(end, c, beforeImpact);
        }
    }

    /** The leg before has kept its own sign up to here, so asking for the other one places the switch exactly. */
    private void enter(int index, int c, Point start) {
        Leg leg = legs.get(index);
        Contact before = before(index).contacts().get(c);
        Contact grip = leg.grip(c);
        if (before == Contact.OPEN) {
            conditions.sign(start, Quantity.GAP, c, -1);
        }
        boolean afterImpact = index > 0 && legs.get(index - 1).impact();
        if (!leg.impact() && afterImpact && setting.equations.restitution(c) > 0) {
            conditions.sign(start, Quantity.NORMAL_VELOCITY, c, -1);
        }
        if (grip != before && before != Contact.STICK && grip != Contact.CLOSED) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (sign != before.direction() && sign != -grip.direction()) {
                    conditions.sign(start, Quantity.SLIP, c, sign);
                }
            }
        }
    }

    private void hold(Leg leg, int c, Cell cell, boolean first) {
        Contact grip = leg.grip(c);
        int direction = grip.direction();
        double friction = setting.equations.friction(c);
        int stages = cell.stages().size();
        for (int i = 0; i < stages; i++) {
            Point site = cell.stages().get(i);

            if (!leg.impact()) {
                conditions.zero(site, Quantity.NORMAL_VELOCITY, c, 0);
            }
            if (grip == Contact.STICK) {
                conditions.zero(site, Quantity.SLIP, c, 0);
            } else if (direction != 0) {
                conditions.zero(site, Quantity.FRICTION, c, direction * friction);
            }
            press(site, c, grip, ImpulseForm.impulses(setting.equations, site, c), new double[] {1});
            if (direction != 0) {
                conditions.sign(site, Quantity.SLIP, c, direction);
            }
        }
        if (direction != 0 && first) {
            conditions.atLeast(
                    cell.first(),
                    Quantity.SLIP_RESPONSE,
                    c,
                    -direction * friction,
                    leg.impact() ? RESPONSE : SLIP_RESPONSE);
        }
        if (direction != 0 && !leg.impact()) {
            conditions.atLeast(cell.last(), Quantity.SLIP_RESPONSE, c, -direction * friction, SLIP_RESPONSE);
        } else if (grip == Contact.STICK && !leg.impact()) {
            conditions.atLeast(cell.last(), Quantity.STICK_RESPONSE, c, 1 - RESPONSE, 0);
        }
        if (!leg.impact()) {
            conditions.zero(cell.last(), Quantity.GAP, c, 0);
        }
        if (first && stages > 1) {
            int[] all = new int[2 * stages];
            double[] atStart = new double[stages];
            for (int i = 0; i < stages; i++) {
                System.arraycopy(
                        ImpulseForm.impulses(setting.equations, cell.stages().get(i), c), 0, all, 2 * i, 2);
                atStart[i] = cell.guess().tableau().lagrange(i, 0);
            }
            press(cell.first(), c, grip, all, atStart);
        }
        if (first && !leg.impact() && grip == Contact.STICK && alone(leg, c)) {
            conditions.sticking(cell.first(), c, 0, 1 - RESPONSE, 1, 0);
        }
    }

    private boolean alone(Leg leg, int contact) {
        return IntStream.range(0, setting.equations.contacts)
                .noneMatch(other -> other != contact && leg.touches(other));
    }

    /** A contact that leaves from rest must accelerate away, and sticking must not be a solution too. */
    private void liftOff(int index, int c, Point start) {
        Leg leg = legs.get(index);
        boolean sudden = index == 0
                || legs.get(index - 1).impact()
                || legs.get(index - 1).interval() != leg.interval();
        if (before(index).contacts().get(c) == Contact.STICK
                && alone(leg, c)
                && (index == 0 || !legs.get(index - 1).impact() || setting.equations.restitution(c) == 0)) {
            conditions.sticking(start, c, sudden ? PULL : 0, -1, -1, 0);
            conditions.sticking(start, c, sudden ? PULL : 0, -1, 0, -1);
        }
    }

    /** A weighted sum of impulse pairs pushes, and lies inside the friction cone if the contact sticks. */
    private void press(Point site, int c, Contact grip, int[] impulses, double[] weights) {
        double friction = setting.equations.friction(c);
        for (double side : grip == Contact.STICK ? new double[] {-1 / friction, 1 / friction} : new double[] {0}) {
            double[] row = new double[impulses.length];
            for (int i = 0; i < weights.length; i++) {
                row[2 * i] = weights[i] * Math.min(1, side == 0 ? 1 : friction);
                row[2 * i + 1] = row[2 * i] * side;
            }
            conditions.cone(site, impulses, row);
        }
    }

    /**
     * The cubic through an element's gaps and normal velocities lies above its Bézier points gap ± h·velocity / 3, so
     * these keep the gap open between the stage points too.
     */
    private void fly(int index, int c, List<Cell> cells) {
        Leg leg = legs.get(index);
        double h = leg.duration() / cells.size();
        for (int e = 0; e < cells.size(); e++) {
            Cell cell = cells.get(e);
            double from = leg.start() + e * h;
            if (e > 0 || (index > 0 && before(index).contacts().get(c) == Contact.OPEN)) {
                conditions.atLeast(cell.first(), Quantity.GAP, c, 1.0 / 3, clearance(c, from + h / 3));
            }
            conditions.atLeast(cell.last(), Quantity.GAP, c, -1.0 / 3, clearance(c, from + 2 * h / 3));
            cell.stages()
                    .subList(0, cell.stages().size() - 1)
                    .forEach(site -> conditions.sign(site, Quantity.GAP, c, 1));
        }
        if (index + 1 == legs.size() || legs.get(index + 1).impact()) {
            conditions.sign(cells.get(cells.size() - 1).last(), Quantity.GAP, c, 1);
        }
    }

    /** The clearance grows from nothing within about an interval of the nearest touch. */
    private double clearance(int c, double time) {
        double nearest = Math.min(time, legs.get(legs.size() - 1).end() - time);
        for (Leg other : legs) {
            if (other.touches(c)) {
                nearest = Math.min(nearest, Math.max(other.start() - time, time - other.end()));
            }
        }
        double share = Math.max(0, Math.min(1, nearest / (RAMP * setting.units.time) - 0.25));
        return CLEARANCE * share * share;
    }

    private void keepSide(int index, int j, List<Cell> cells) {
        Side side = legs.get(index).mode().sides().get(j);
        Side before = before(index).sides().get(j);
        boolean afterImpact = index > 0 && legs.get(index - 1).impact();
        for (int sign = -1; sign <= 1; sign += 2) {
            boolean known = !afterImpact && before.sign() != -sign;
            if (side.sign() != -sign && !known) {
                conditions.sign(cells.get(0).first(), Quantity.SWITCH, j, sign);
            }
        }
        for (Cell cell : cells) {
            for (Point site : cell.stages()) {
                if (side == Side.SLIDING) {
                    conditions.zero(site, Quantity.SWITCH, j, 0);
                } else {
                    conditions.sign(site, Quantity.SWITCH, j, side.sign());
                }
            }
        }
    }
}
