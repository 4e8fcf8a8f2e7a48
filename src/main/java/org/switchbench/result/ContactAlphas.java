package org.switchbench.result;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.dcs.SwitchedSystem;
import org.switchbench.dcs.TimeFreezing;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Op;

/** Recovers the α of the time-frozen system from a result, which holds each contact's mode and forces instead. */
final class ContactAlphas {
    private ContactAlphas() {}

    /** 1 unless the contact is open. */
    static Expr closed(int contact) {
        return Expr.symbol("closed#" + (contact + 1));
    }

    /** 1 during an impact. */
    static Expr striking(int contact) {
        return Expr.symbol("striking#" + (contact + 1));
    }

    /**
     * In lasting contact θ_impact·a_n = θ_flight·N, which fixes only the product (1 − α_gap)(1 − α_velocity); here
     * α_gap = 0 is taken. With friction, T = −μN(2α_slip − 1).
     */
    static Map<Expr, Expr> of(SwitchedSystem system) {
        MechanicalSystem mechanics = system.mechanics();
        if (mechanics == null) {
            return Map.of();
        }
        Map<Expr, Expr> values = new HashMap<>();
        List<Expr> alphas = system.timeFrozen().alphas();
        List<TimeFreezing.Columns> columns = TimeFreezing.columns(system);
        Expr later = mechanics.impactRate();
        for (int c = columns.size() - 1; c >= 0; c--) {
            MechanicalSystem.Contact contact = mechanics.contacts().get(c);
            Expr normal = Readout.force(c, false);
            Expr open = Expr.ONE.minus(closed(c));
            Expr flying = Expr.ONE.minus(striking(c)).times(later.dividedBy(later.plus(normal)));
            later = later.plus(normal);
            Expr leaving = Expr.call(Op.STEP, contact.normal().velocity());
            boolean elastic = !system.valued(contact.restitution()).isZero();
            values.put(alphas.get(columns.get(c).gap()), elastic ? flying : open);
            values.put(
                    alphas.get(columns.get(c).approach()),
                    elastic ? leaving : open.times(leaving).plus(closed(c).times(flying)));
            if (contact.tangent() != null) {
                Expr loaded = Expr.call(Op.ABS, Expr.call(Op.SIGN, normal));
                Expr held = Expr.ONE
                        .minus(Readout.force(c, true)
                                .dividedBy(contact.friction().times(normal)))
                        .times(0.5);
                Expr alpha = loaded.gate(held)
                        .plus(Expr.ONE
                                .minus(loaded)
                                .times(Expr.call(Op.STEP, contact.tangent().velocity())));
                values.put(
                        alphas.get(columns.get(c).slip()),
                        Expr.call(Op.MIN, Expr.ONE, Expr.call(Op.MAX, Expr.ZERO, alpha)));
            }
        }
        return values;
    }
}
