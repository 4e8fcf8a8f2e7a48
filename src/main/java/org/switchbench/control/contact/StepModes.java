package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.result.Mode;

/** Reads the modes off the steps of a search: of each complementary pair, the smaller member is taken as zero. */
final class StepModes {
    /** Scaled impulses, velocities and ψ below this are what the barrier leaves of a zero. */
    private static final double NOISE = 1e-3;

    /** A contact that is closed for a single step is first given this fraction of one. */
    private static final int MOMENTS = 8;

    /** A scaled slip below this is the error of the midpoint rule in a stick. */
    private static final double CREEP = 0.02;

    private final Setting setting;
    private final Scales scales;

    StepModes(Setting setting) {
        this.setting = setting;
        scales = setting.scales;
    }

    /** The same steps with their modes. */
    Motion labelled(Motion steps) {
        return steps.with(
                steps.pieces().stream().map(step -> step.withMode(mode(step))).toList());
    }

    /**
     * The pieces of the labelled steps in physical terms. A step's impulse closes the gap only half a step after its
     * end, so each touch-down moves to where the falling gap would reach zero.
     */
    Motion timed(Motion labelled) {
        List<Piece> steps = labelled.pieces();
        List<Piece> pieces = new ArrayList<>(steps);
        List<double[]> bounces = new ArrayList<>();
        Mode initial = Sequence.initialMode(setting);
        for (int c = 0; c < setting.equations.contacts; c++) {
            boolean touched = initial.contacts().get(c) != Mode.Contact.OPEN;
            for (int k = 0; k < steps.size(); touched = steps.get(k++).touches(c)) {
                if (touched || !steps.get(k).touches(c)) {
                    continue;
                }
                Piece step = steps.get(k);
                Piece after = steps.get(Math.min(k + 1, steps.size() - 1));
                double time = touchDown(steps, k, c);
                double moment =
                        Math.min(step.duration(), steps.get(steps.size() - 1).end() - time) / MOMENTS;
                boolean bounce = setting.equations.restitution(c) > 0
                        && (k + 2 >= steps.size() || !steps.get(k + 2).touches(c));
                pieces = Sequence.overwrite(pieces, step.start(), bounce ? after.end() : time, c, Mode.Contact.OPEN);
                double end = bounce ? time + moment : Math.max(time + moment, step.end());
                pieces = Sequence.overwrite(pieces, time, end, c, after.touches(c) ? after.grip(c) : step.grip(c));
                if (bounce) {
                    bounces.add(new double[] {time - moment / 2, end + moment / 2, c});
                }
            }
        }
        // A contact that the first step opens may need a moment to do so.
        pieces.add(
                0,
                Piece.instant(
                        0,
                        new Mode(pieces.get(0).mode().sides(), initial.contacts()),
                        false,
                        0,
                        pieces.get(0).first()));
        pieces = Sequence.tidy(setting, pieces);
        // Of a bounce's moment of contact, only the impact that has now been put before it remains.
        for (double[] bounce : bounces) {
            pieces = Sequence.overwrite(pieces, bounce[0], bounce[1], (int) bounce[2], Mode.Contact.OPEN);
        }
        return labelled.with(Sequence.tidy(setting, pieces));
    }

    /** It stays clear of the step's start and of the horizon, so that a piece fits on either side. */
    private double touchDown(List<Piece> steps, int k, int contact) {
        Piece step = steps.get(k);
        double middle = step.time(0.5);
        double gap = setting.switches.atSample(step.at(0.5), middle)[3 * contact];
        double fall = -setting.switches.atSample(step.first(), step.start())[3 * contact + 1];
        double delay = fall > 0 ? gap / fall : step.duration() / 2;
        return middle
                + step.duration() * Math.max(-0.4, Math.min(k + 1 < steps.size() ? 0.9 : 0.4, delay / step.duration()));
    }

    private Mode mode(Piece step) {
        Equations equations = setting.equations;
        double h = step.duration();
        double[] middle = step.at(0.5);
        double[] next = step.last().clone();
        double[] here = step.last().clone();
        for (int k = 0; k < equations.mechanics.positions().size(); k++) {
            int position = equations.mechanics.positions().get(k);
            next[position] += h / 2 * next[equations.mechanics.velocities().get(k)];
            here[position] = middle[position];
        }
        double[] ahead = setting.switches.atSample(next, step.end() + h / 2);
        double[] atEnd = setting.switches.atSample(step.last(), step.end());
        double[] atStart = setting.switches.atSample(step.first(), step.start());
        List<Mode.Contact> contacts = new ArrayList<>();
        for (int c = 0; c < equations.contacts; c++) {
            double normal = middle[setting.force(c)] * h / scales.impulse;
            double along = middle[setting.force(c) + 1] * h / scales.impulse;
            double previous = atStart[3 * c] - h / 2 * atStart[3 * c + 1];
            if (normal <= Math.max(NOISE, (ahead[3 * c] + equations.restitution(c) * previous) / scales.length)) {
                contacts.add(Mode.Contact.OPEN);
            } else if (!equations.rough(c)) {
                contacts.add(Mode.Contact.CLOSED);
            } else {
                double reserve = 1 - Math.abs(along) / (equations.friction(c) * normal);
                boolean slips = Math.abs(atEnd[3 * c + 2]) / scales.velocity > Math.max(CREEP, reserve);
                contacts.add(slips ? Sequence.slip(-along) : Mode.Contact.STICK);
            }
        }
        double[] own = setting.switches.atSample(here, step.time(0.5));
        List<Mode.Side> sides = new ArrayList<>();
        for (int j = 0; j < equations.switches; j++) {
            double alpha = middle[equations.states + j];
            double psi = own[3 * equations.contacts + j] / scales.switches[j];
            boolean slides = Math.min(alpha, 1 - alpha) > Math.max(NOISE, Math.abs(psi));
            sides.add(slides ? Mode.Side.SLIDING : alpha > 0.5 ? Mode.Side.POSITIVE : Mode.Side.NEGATIVE);
        }
        return new Mode(sides, contacts);
    }
}
