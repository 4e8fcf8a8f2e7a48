package org.switchbench.control.contact;

import java.util.List;
import java.util.stream.IntStream;
import org.switchbench.control.contact.ElementBlocks.Quantity;
import org.switchbench.fesd.Tableau;
import org.switchbench.result.Mode;
import org.switchbench.result.Mode.Contact;
import org.switchbench.result.Mode.Side;

/**
 * What complementarity asks of each piece once its mode is chosen, and a little more, so that the answer does not rest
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
    private final Tableau tableau;
    private final List<Piece> pieces;
    private final Mode initial;

    ModeRules(Setting setting, Conditions conditions, Tableau tableau, List<Piece> pieces) {
        this.setting = setting;
        this.conditions = conditions;
        this.tableau = tableau;
        this.pieces = pieces;
        initial = Sequence.initialMode(setting);
    }

    void apply(int index, List<Element> elements) {
        Piece piece = pieces.get(index);
        conditions.begin(index, piece.interval());
        for (int c = 0; c < setting.equations.contacts; c++) {
            if (piece.touches(c)) {
                enter(index, c, elements.get(0).start());
                for (Element element : elements) {
                    hold(piece, c, element, element == elements.get(0));
                }
            } else if (!piece.impact()) {
                liftOff(index, c, elements.get(0).start());
                fly(index, c, elements);
            }
        }
        for (int j = 0; j < setting.equations.switches && !piece.impact(); j++) {
            keepSide(index, j, elements);
        }
    }

    private Mode before(int index) {
        return index == 0 ? initial : pieces.get(index - 1).mode();
    }

    /** The piece before has kept its own sign up to here, so asking for the other one places the switch exactly. */
    private void enter(int index, int c, Site start) {
        Piece piece = pieces.get(index);
        Contact before = before(index).contacts().get(c);
        Contact grip = piece.grip(c);
        if (before == Contact.OPEN) {
            conditions.sign(start, Quantity.GAP, c, -1);
        }
        boolean afterImpact = index > 0 && pieces.get(index - 1).impact();
        if (!piece.impact() && afterImpact && setting.equations.restitution(c) > 0) {
            conditions.sign(start, Quantity.NORMAL_VELOCITY, c, -1);
        }
        if (grip != before && before != Contact.STICK && grip != Contact.CLOSED) {
            for (int sign = -1; sign <= 1; sign += 2) {
                if (sign != Sequence.direction(before) && sign != -Sequence.direction(grip)) {
                    conditions.sign(start, Quantity.SLIP, c, sign);
                }
            }
        }
    }

    private void hold(Piece piece, int c, Element element, boolean first) {
        Contact grip = piece.grip(c);
        int direction = Sequence.direction(grip);
        double friction = setting.equations.friction(c);
        int stages = element.stages().size();
        for (int i = 0; i < stages; i++) {
            Site site = element.stages().get(i);
            int[] impulses = element.impulses(i, c);
            if (!piece.impact()) {
                conditions.zero(site, Quantity.NORMAL_VELOCITY, c);
            }
            if (grip == Contact.STICK) {
                conditions.zero(site, Quantity.SLIP, c);
            } else if (direction != 0) {
                conditions.equation(
                        impulses, direction * friction / setting.scales.impulse, 1 / setting.scales.impulse);
            }
            press(c, grip, impulses, new double[] {1});
            if (direction != 0) {
                conditions.sign(site, Quantity.SLIP, c, direction);
            }
        }
        if (direction != 0 && first) {
            conditions.atLeast(
                    element.start(),
                    Quantity.SLIP_RESPONSE,
                    c,
                    -direction * friction,
                    piece.impact() ? RESPONSE : SLIP_RESPONSE);
        }
        if (direction != 0 && !piece.impact()) {
            conditions.atLeast(element.end(), Quantity.SLIP_RESPONSE, c, -direction * friction, SLIP_RESPONSE);
        } else if (grip == Contact.STICK && !piece.impact()) {
            conditions.pressing(element.end(), c, element.impulses(stages - 1, c), 1 - RESPONSE);
        }
        if (!piece.impact()) {
            conditions.zero(element.end(), Quantity.GAP, c);
        }
        if (first && stages > 1) {
            int[] all = new int[2 * stages];
            double[] atStart = new double[stages];
            for (int i = 0; i < stages; i++) {
                System.arraycopy(element.impulses(i, c), 0, all, 2 * i, 2);
                atStart[i] = tableau.lagrange(i, 0);
            }
            press(c, grip, all, atStart);
        }
        if (first && !piece.impact() && grip == Contact.STICK && alone(piece, c)) {
            conditions.sticking(element.start(), c, 0, 1 - RESPONSE, 1, 0);
        }
    }

    private boolean alone(Piece piece, int contact) {
        return IntStream.range(0, setting.equations.contacts)
                .noneMatch(other -> other != contact && piece.touches(other));
    }

    /** A contact that leaves from rest must accelerate away, and sticking must not be a solution too. */
    private void liftOff(int index, int c, Site start) {
        Piece piece = pieces.get(index);
        boolean sudden = index == 0
                || pieces.get(index - 1).impact()
                || pieces.get(index - 1).interval() != piece.interval();
        if (before(index).contacts().get(c) == Contact.STICK
                && alone(piece, c)
                && (index == 0 || !pieces.get(index - 1).impact() || setting.equations.restitution(c) == 0)) {
            conditions.sticking(start, c, sudden ? PULL : 0, -1, -1, 0);
            conditions.sticking(start, c, sudden ? PULL : 0, -1, 0, -1);
        }
    }

    /** A weighted sum of impulse pairs pushes, and lies inside the friction cone if the contact sticks. */
    private void press(int c, Contact grip, int[] impulses, double[] weights) {
        double friction = setting.equations.friction(c);
        for (double side : grip == Contact.STICK ? new double[] {-1 / friction, 1 / friction} : new double[] {0}) {
            double[] row = new double[impulses.length];
            for (int i = 0; i < weights.length; i++) {
                row[2 * i] = weights[i] * Math.min(1, side == 0 ? 1 : friction);
                row[2 * i + 1] = row[2 * i] * side;
            }
            conditions.cone(impulses, row);
        }
    }

    /**
     * The cubic through an element's gaps and normal velocities lies above its Bézier points gap ± h·velocity / 3, so
     * these keep the gap open between the stage points too.
     */
    private void fly(int index, int c, List<Element> elements) {
        Piece piece = pieces.get(index);
        double h = piece.duration() / elements.size();
        for (int e = 0; e < elements.size(); e++) {
            Element element = elements.get(e);
            double from = piece.start() + e * h;
            if (e > 0 || (index > 0 && before(index).contacts().get(c) == Contact.OPEN)) {
                conditions.atLeast(element.start(), Quantity.GAP, c, 1.0 / 3, clearance(c, from + h / 3));
            }
            conditions.atLeast(element.end(), Quantity.GAP, c, -1.0 / 3, clearance(c, from + 2 * h / 3));
            element.stages()
                    .subList(0, element.stages().size() - 1)
                    .forEach(site -> conditions.sign(site, Quantity.GAP, c, 1));
        }
        if (index + 1 == pieces.size() || pieces.get(index + 1).impact()) {
            conditions.sign(elements.get(elements.size() - 1).end(), Quantity.GAP, c, 1);
        }
    }

    /** The clearance grows from nothing within about an interval of the nearest touch. */
    private double clearance(int c, double time) {
        double nearest = Math.min(time, pieces.get(pieces.size() - 1).end() - time);
        for (Piece other : pieces) {
            if (other.touches(c)) {
                nearest = Math.min(nearest, Math.max(other.start() - time, time - other.end()));
            }
        }
        double share = Math.max(0, Math.min(1, nearest / (RAMP * setting.scales.time) - 0.25));
        return CLEARANCE * share * share;
    }

    private void keepSide(int index, int j, List<Element> elements) {
        Side side = pieces.get(index).mode().sides().get(j);
        Side before = before(index).sides().get(j);
        boolean afterImpact = index > 0 && pieces.get(index - 1).impact();
        for (int sign = -1; sign <= 1; sign += 2) {
            boolean known = !afterImpact && sign(before) != -sign;
            if (sign(side) != -sign && !known) {
                conditions.sign(elements.get(0).start(), Quantity.SWITCH, j, sign);
            }
        }
        for (Element element : elements) {
            for (Site site : element.stages()) {
                if (side == Side.SLIDING) {
                    conditions.zero(site, Quantity.SWITCH, j);
                } else {
                    conditions.sign(site, Quantity.SWITCH, j, sign(side));
                }
            }
        }
    }

    private static int sign(Side side) {
        return side == Side.POSITIVE ? 1 : side == Side.NEGATIVE ? -1 : 0;
    }
}
