package org.switchbench.mpcc.mode;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.SwitchingFunction;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Graph;
import org.switchbench.mpcc.Cell;
import org.switchbench.mpcc.Signals;

/** What each switching function depends on, and so where it may jump. Where it cannot, λ is continuous too. */
@API(status = INTERNAL)
public final class SurfaceContinuity {
    private final boolean[] controlled;
    private final boolean[] held;
    private final boolean[] moving;
    private final boolean[] sliding;
    private final List<int[]> steps = new ArrayList<>();

    public SurfaceContinuity(SwitchedSystem system) {
        List<SwitchingFunction> functions = system.switches();
        controlled = new boolean[functions.size()];
        held = new boolean[functions.size()];
        moving = new boolean[functions.size()];
        sliding = new boolean[functions.size()];
        for (int j = 0; j < functions.size(); j++) {
            List<Expr> psi = List.of(functions.get(j).psi());
            Set<Expr> symbols = Graph.symbols(psi);
            int[] inner = IntStream.range(0, functions.size())
                    .filter(i -> symbols.contains(functions.get(i).alpha())
                            && !functions.get(i).kink())
                    .toArray();
            steps.add(inner);
            controlled[j] = !Collections.disjoint(symbols, system.controls());
            held[j] = Signals.jumps(psi);
            boolean ofState = !Collections.disjoint(symbols, system.states());
            moving[j] = ofState || symbols.contains(system.time()) || inner.length > 0;
            sliding[j] = ofState && !functions.get(j).kink();
        }
    }

    /** Whether ψ can change within a control interval. */
    boolean moves(int function) {
        return moving[function];
    }

    /** Whether a motion on the surface needs an α between 0 and 1. At a kink either side describes it. */
    boolean canSlide(int function) {
        return sliding[function];
    }

    boolean controlled(int function) {
        return controlled[function];
    }

    /** Whether ψ is known from the initial state alone. */
    boolean knownAtStart(int function) {
        return !controlled[function] && steps.get(function).length == 0;
    }

    /** Whether any ψ may jump between two cells, whatever their modes turn out to be. */
    public boolean mayJump(Cell before, Cell after) {
        for (int j = 0; j < held.length; j++) {
            if (inputJumps(j, before, after) || steps.get(j).length > 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether ψ may jump between two cells in their given modes. */
    boolean jumps(int function, Cell before, Cell after) {
        for (int i : steps.get(function)) {
            if (!before.guess().mode().get(i).equals(after.guess().mode().get(i))) {
                return true;
            }
        }
        return inputJumps(function, before, after);
    }

    private boolean inputJumps(int function, Cell before, Cell after) {
        return (controlled[function] && before.interval() != after.interval())
                || (held[function] && before.span() != after.span());
    }
}
