package org.switchbench.control.transcribe;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;
import org.switchbench.control.problem.ControlProblem;
import org.switchbench.control.problem.Inspector;
import org.switchbench.mpcc.Motion;
import org.switchbench.result.Trajectory;

/**
 * An earlier trajectory as a motion of this problem. States are matched by name, and new ones take the user's guess. At
 * a jump it has the values before it.
 *
 * @param stretch the new time over the old
 * @param sameModes whether its α belong to this problem's switching functions
 */
@API(status = INTERNAL)
public record Recording(ControlProblem problem, Trajectory trajectory, double stretch, boolean sameModes)
        implements Motion {
    @Override
    public double[] state(double time) {
        int element = arrival(time);
        return state(element, trajectory.fraction(element, time / stretch));
    }

    public double[] state(int element, double fraction) {
        double[] old = new double[trajectory.stateNames().size()];
        trajectory.interpolate(element, fraction, old);
        double[] state = problem.guessState(
                stretch * ((1 - fraction) * trajectory.time(element) + fraction * trajectory.time(element + 1)));
        for (int i = 0; i < state.length; i++) {
            int place = trajectory
                    .stateNames()
                    .indexOf(problem.system().stateNames().get(i));
            state[i] = place >= 0 && Double.isFinite(old[place]) ? old[place] : state[i];
        }
        return state;
    }

    @Override
    public double[] alphas(double time) {
        int element = arrival(time);
        double[] alphas = new double[problem.system().switches().size()];
        Arrays.setAll(
                alphas,
                j -> sameModes && j < trajectory.mode(element).sides().size()
                        ? trajectory.alpha(element, trajectory.fraction(element, time / stretch), j)
                        : 0.5);
        return alphas;
    }

    @Override
    public double[] forces(double time) {
        int element = arrival(time);
        return forces(element, trajectory.fraction(element, time / stretch), 1);
    }

    /** Each multiplied by a factor. */
    public double[] forces(int element, double fraction, double factor) {
        double[] forces = new double[2 * problem.system().contacts().size()];
        Arrays.setAll(forces, f -> factor * trajectory.force(element, fraction, f / 2, f % 2 == 1));
        return forces;
    }

    private int arrival(double time) {
        return Inspector.arrival(trajectory, time / stretch);
    }
}
