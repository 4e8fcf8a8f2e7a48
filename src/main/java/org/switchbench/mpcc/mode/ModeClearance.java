package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import org.apiguardian.api.API;
import org.switchbench.mpcc.Dynamics;
import org.switchbench.mpcc.Element;
import org.switchbench.mpcc.Path;
import org.switchbench.mpcc.Span;

/**
 * Tells whether the optimum of a sequence of modes is one among the sequences near it too. That is so if the modes hold
 * it back nowhere: no phase is empty or starts against its field, and a surface or a bound of α is reached only where
 * the mode changes.
 */
@API(status = INTERNAL)
public final class ModeClearance {
    /** Nearer than this to a surface, as a share of ψ's size, or to a bound of α, a condition may be active. */
    static final double ROOM = 1e-6;

    private final Dynamics dynamics;
    private final Path path;

    private ModeClearance(Dynamics dynamics, Path path) {
        this.dynamics = dynamics;
        this.path = path;
    }

    public static boolean holds(Dynamics dynamics, Path path) {
        if (Rearrangement.hasEmptyPhase(path)) {
            return false;
        }
        ModeClearance clearance = new ModeClearance(dynamics, path);
        List<Element> all = path.elements();
        int next = 0;
        for (Span span : path.spans()) {
            for (int n = 0; n < span.elements().size(); n++) {
                Element element = all.get(next++);
                boolean closing = n + 1 == span.elements().size();
                if (!clearance.atStart(span, element)
                        || !clearance.inside(span, element)
                        || (next < all.size() && !clearance.atEnd(span, element, all.get(next), closing))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A short stretch of sliding can hide before the first stage point of an element that starts on a surface. */
    private boolean atStart(Span span, Element element) {
        double[] alphas = element.alphas(0);
        double[] psi = dynamics.surfaces().atFirst(path, span, element);
        for (int j = 0; j < dynamics.functions(); j++) {
            int side = element.mode().get(j);
            if (side != 0 && Math.abs(psi[j]) < ROOM && dynamics.pushesBack(psi, j, alphas[j], side)) {
                return false;
            }
        }
        return true;
    }

    private boolean inside(Span span, Element element) {
        for (int i = 0; i < element.tableau().stages() && element.tableau().c(i) < 1; i++) {
            double[] psi = dynamics.surfaces().atStage(path, span, element, i);
            for (int j = 0; j < dynamics.functions(); j++) {
                if (!clear(element.mode().get(j), psi[j], element.alphas()[i][j])) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A {@link Rearrangement} tries an arrival on both sides of a span's end, but not an exit from sliding. */
    private boolean atEnd(Span span, Element element, Element after, boolean closing) {
        double[] alphas = element.alphas(1);
        double[] psi = dynamics.surfaces().atLast(path, span, element);
        for (int j = 0; j < dynamics.functions(); j++) {
            int side = element.mode().get(j);
            boolean switching = after.mode().get(j) != side && (side != 0 || !closing);
            if (!switching && !clear(side, psi[j], alphas[j])) {
                return false;
            }
        }
        return true;
    }

    private static boolean clear(int side, double psi, double alpha) {
        return (side == 0 ? Math.min(alpha, 1 - alpha) : side * psi) >= ROOM;
    }
}
