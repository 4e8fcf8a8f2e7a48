package org.switchbench.mpcc;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.result.Mode;

/**
 * What the contacts do in one element.
 *
 * @param impact whether the element is a phase of an impact, which has one stage and no length. Its grips tell which
 *     contacts take part, and whether they stick or slip
 * @param forces {@code [stage]}: each contact's normal and tangential force in turn, or its impulses in an impact
 */
@API(status = INTERNAL)
public record Touch(List<Mode.Contact> grips, boolean impact, double[][] forces) {
    static final Touch NONE = new Touch(List.of(), false, new double[0][]);

    /** The sum of the normal ones among such forces. */
    public static double normalSum(double[] forces) {
        double sum = 0;
        for (int f = 0; f < forces.length; f += 2) {
            sum += forces[f];
        }
        return sum;
    }
}
