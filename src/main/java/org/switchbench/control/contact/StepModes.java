package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.control.transcribe.SwitchProbe;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;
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
    private final Units units;

    StepModes(Setting setting) {
        this.setting = setting;
        units = setting.units;
    }

    /**
     * The legs of the steps in physical terms. A step's impulse closes the gap only half a step after its
     * end, so each touch-down moves to where the falling gap would reach zero.
     */
    List<Leg> timed(Path found) {
        List<Leg> steps = new ArrayList<>();
        for (Span span : found.spans()) {
            span.elements().forEach(step -> steps.add(Leg.of(new Span(span.interval(), 1, List.of(step)))));
        }
        List<Leg> legs = new ArrayList<>(steps);
        List<double[]> bounces = new ArrayList<>();
        Mode initial = Sequence.initialMode(setting);
        for (int c = 0; c < setting.equations.contacts; c++) {
            boolean touched = initial.contacts().get(c) != Mode.Contact.OPEN;
            for (int k = 0; k < steps.size(); touched = steps.get(k++).touches(c)) {
                if (touched || !steps.get(k).touches(c)) {
                    continue;
                }
                Leg step = steps.get(k);
                Leg after = steps.get(Math.min(k + 1, steps.size() - 1));
                double time = touchDown(steps, k, c);
                double moment =
                        Math.min(step.duration(), steps.get(steps.size() - 1).end() - time) / MOMENTS;
                boolean bounce = setting.equations.restitution(c) > 0
                        && (k + 2 >= steps.size() || !steps.get(k + 2).touches(c));
                legs = Sequence.overwrite(legs, step.start(), bounce ? after.end() : time, c, Mode.Contact.OPEN);
                double end = bounce ? time + moment : Math.max(time + moment, step.end());
                legs = Sequence.overwrite(legs, time, end, c, after.touches(c) ? after.grip(c) : step.grip(c));
                if (bounce) {
                    bounces.add(new double[] {time - moment / 2, end + moment / 2, c});
                }
            }
        }
        // A contact that the first step opens may need a moment to do so.
        legs.add(
                0,
                Leg.instant(
                        0,
                        new Mode(legs.get(0).mode().sides(), initial.contacts()),
                        false,
                        0,
                        legs.get(0).first()));
        legs = Sequence.tidy(setting, legs);
        // Of a bounce's moment of contact, only the impact that has now been put before it remains.
        for (double[] bounce : bounces) {
            legs = Sequence.overwrite(legs, bounce[0], bounce[1], (int) bounce[2], Mode.Contact.OPEN);
        }
        return Sequence.tidy(setting, legs);
    }

    /** It stays clear of the step's start and of the horizon, so that a leg fits on either side. */
    private double touchDown(List<Leg> steps, int k, int contact) {
        Leg step = steps.get(k);
        Snapshot middle = step.at(0.5);
        double gap = setting.switches(middle).gap(contact);
        double fall = -setting.switches(step.first()).normalVelocity(contact);
        double delay = fall > 0 ? gap / fall : step.duration() / 2;
        return middle.time()
                + step.duration() * Math.max(-0.4, Math.min(k + 1 < steps.size() ? 0.9 : 0.4, delay / step.duration()));
    }

    /** From a step's true states at its start, middle and end. The step itself ends in the staggered ones. */
    Mode mode(Element step, double[] first, Snapshot middle, double[] last) {
        Equations equations = setting.equations;
        double h = step.length();
        double[] here = last.clone();
        equations.mechanics.positions().forEach(i -> here[i] = middle.state()[i]);
        SwitchProbe.Values ahead = setting.switches(step.last(), middle.alphas(), step.end() + h / 2);
        SwitchProbe.Values atEnd = setting.switches(last, middle.alphas(), step.end());
        SwitchProbe.Values atStart = setting.switches(first, middle.alphas(), step.start());
        List<Mode.Contact> contacts = new ArrayList<>();
        for (int c = 0; c < equations.contacts; c++) {
            double normal = middle.forces()[2 * c] * h / units.impulse;
            double along = middle.forces()[2 * c + 1] * h / units.impulse;
            double previous = atStart.gap(c) - h / 2 * atStart.normalVelocity(c);
            if (normal <= Math.max(NOISE, (ahead.gap(c) + equations.restitution(c) * previous) / units.length)) {
                contacts.add(Mode.Contact.OPEN);
            } else if (!equations.rough(c)) {
                contacts.add(Mode.Contact.CLOSED);
            } else {
                double reserve = 1 - Math.abs(along) / (equations.friction(c) * normal);
                boolean slips = Math.abs(atEnd.slip(c)) / units.velocity > Math.max(CREEP, reserve);
                contacts.add(slips ? Mode.Contact.slipping(-along) : Mode.Contact.STICK);
            }
        }
        SwitchProbe.Values own = setting.switches(middle.withState(here));
        List<Mode.Side> sides = new ArrayList<>();
        for (int j = 0; j < equations.switches; j++) {
            double alpha = middle.alphas()[j];
            double psi = own.psi(j) / units.switches[j];
            boolean slides = Math.min(alpha, 1 - alpha) > Math.max(NOISE, Math.abs(psi));
            sides.add(slides ? Mode.Side.SLIDING : alpha > 0.5 ? Mode.Side.POSITIVE : Mode.Side.NEGATIVE);
        }
        return new Mode(sides, contacts);
    }
}
