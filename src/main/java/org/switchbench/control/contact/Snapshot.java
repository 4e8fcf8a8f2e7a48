package org.switchbench.control.contact;

import org.switchbench.mpcc.Motion;

/** The values of a motion at one time, which as a motion stay as they are. */
record Snapshot(double time, double[] state, double[] alphas, double[] forces) implements Motion {
    @Override
    public double[] state(double any) {
        return state;
    }

    @Override
    public double[] alphas(double any) {
        return alphas;
    }

    @Override
    public double[] forces(double any) {
        return forces;
    }

    Snapshot withState(double[] other) {
        return new Snapshot(time, other, alphas, forces);
    }

    Snapshot withoutForces() {
        return new Snapshot(time, state, alphas, new double[forces.length]);
    }
}
