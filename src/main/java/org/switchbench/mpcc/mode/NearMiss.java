package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;

/**
 * Finds where a motion turns back just short of a surface inside a span. Going through and back would take two more
 * switches there, and no small change of the motion shows whether that would pay.
 */
@API(status = INTERNAL)
public final class NearMiss {
    private static final int SAMPLES = 8;

    private NearMiss() {}

    /** Whether some ψ turns nearer to zero than it moves in that span. */
    public static boolean occurs(Dynamics dynamics, Path path) {
        for (Span span : path.spans()) {
            double[][] psi = new double[SAMPLES * span.elements().size() + 1][];
            for (int k = 0; k < psi.length; k++) {
                psi[k] = surfaces(dynamics, path, span, span.start() + span.length() * k / (psi.length - 1));
            }
            for (int j = 0; j < dynamics.functions(); j++) {
                if (turns(psi, j)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static double[] surfaces(Dynamics dynamics, Path path, Span span, double time) {
        return dynamics.surfaces()
                .at(span.state(time), path.controls()[span.interval()], span.alphas(time), path.origin() + time);
    }

    private static boolean turns(double[][] psi, int j) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double nearestTurn = Double.POSITIVE_INFINITY;
        for (int k = 0; k < psi.length; k++) {
            double here = psi[k][j];
            lowest = Math.min(lowest, here);
            highest = Math.max(highest, here);
            if (k > 0
                    && k + 1 < psi.length
                    && Math.abs(here) > ModeClearance.ROOM
                    && psi[k - 1][j] / here > 1
                    && psi[k + 1][j] / here >= 1) {
                nearestTurn = Math.min(nearestTurn, Math.abs(here));
            }
        }
        return nearestTurn < highest - lowest;
    }
}
