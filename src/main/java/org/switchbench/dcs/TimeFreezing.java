package org.switchbench.dcs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Op;

/**
 * Turns contacts into regions of a piecewise smooth system (Nurkanović et al. 2021, 2023). Behind a surface the clock
 * stands still while auxiliary dynamics carry out the impact. Where several contacts are closed, the first one acts;
 * sliding between their regions gives every combination of contact forces.
 */
public final class TimeFreezing {
    static final String FORWARDS = ", forwards";
    static final String BACKWARDS = ", backwards";

    private final SwitchedSystem system;
    private final MechanicalSystem mechanics;
    private final List<SwitchingFunction> switches;
    private final List<FilippovSystem.Part> parts = new ArrayList<>();
    private SignSet free = SignSet.ALL;

    /**
     * Where a contact's switching functions are in the time-frozen system.
     *
     * @param slip −1 without friction
     */
    public record Columns(int gap, int approach, int slip) {}

    private TimeFreezing(SwitchedSystem system) {
        this.system = system;
        this.mechanics = Objects.requireNonNull(system.mechanics());
        this.switches = new ArrayList<>(system.switches());
    }

    /** For each contact, the indices of its gap, normal velocity and tangential velocity in a time-frozen system. */
    public static List<Columns> columns(SwitchedSystem system) {
        List<Columns> columns = new ArrayList<>();
        int next = system.source().surfaces().functions().size();
        for (MechanicalSystem.Contact contact : system.contacts()) {
            columns.add(new Columns(next, next + 1, contact.tangent() == null ? -1 : next + 2));
            next += contact.tangent() == null ? 2 : 3;
        }
        return columns;
    }

    static SwitchedSystem apply(SwitchedSystem system) {
        return new TimeFreezing(system).build();
    }

    private SwitchedSystem build() {
        for (MechanicalSystem.Contact contact : mechanics.contacts()) {
            addContact(contact);
        }
        parts.add(0, part(system.model().regions().size(), "flight", free, append(system.rates(), Expr.ONE)));
        List<Integer> functions = IntStream.range(system.switches().size(), switches.size())
                .boxed()
                .toList();
        List<FilippovSystem> groups = new ArrayList<>();
        List<Expr> states = append(system.states(), system.time());
        List<Expr> zero = Collections.nCopies(states.size(), Expr.ZERO);
        for (FilippovSystem own : system.groups()) {
            // The model's own fields act in flight only, so they are inside its field and add nothing of their own.
            groups.add(new FilippovSystem(
                    own.name(),
                    own.regions().stream()
                            .map(r -> new FilippovSystem.Part(
                                    r.index(), r.name(), r.color(), r.claimed(), r.signs(), r.theta(), zero))
                            .toList(),
                    own.functions(),
                    own.undecided()));
        }
        groups.add(new FilippovSystem("time-freezing", List.copyOf(parts), functions, SignSet.NONE));
        return new SwitchedSystem(system.source(), states, List.copyOf(switches), zero, List.copyOf(groups), mechanics);
    }

    private void addContact(MechanicalSystem.Contact contact) {
        MechanicalSystem.Direction normal = contact.normal();
        SignSet behind = addSwitch(contact.name() + " gap", normal.position()).not();
        SignSet approaching = addSwitch(contact.name() + " normal velocity", normal.velocity())
                .not();
        boolean elastic = !system.valued(contact.restitution()).isZero();
        SignSet acting = free.and(elastic ? behind : behind.and(approaching));
        free = free.without(acting);

        Expr compliance = Expr.dot(normal.jacobian(), normal.response());
        Expr push = elastic ? spring(contact).dividedBy(compliance) : mechanics.impactRate();
        Expr sink = elastic ? normal.velocity().dividedBy(compliance) : Expr.ZERO;
        String name = mechanics.contacts().size() == 1 ? "impact" : contact.name() + " impact";
        MechanicalSystem.Direction tangent = contact.tangent();
        if (tangent == null) {
            addImpact(name, acting, normal, sink, i -> normal.response().get(i).times(push));
            return;
        }
        // f = (0, M⁻¹(J_n ∓ μ J_t) a_n, 0) while the contact point slips forwards or backwards.
        SignSet forwards = addSwitch(contact.name() + " slip", tangent.velocity());
        IntFunction<Expr> drag =
                i -> contact.friction().times(tangent.response().get(i));
        addImpact(
                name + FORWARDS,
                acting.and(forwards),
                normal,
                sink,
                i -> normal.response().get(i).minus(drag.apply(i)).times(push));
        addImpact(
                name + BACKWARDS,
                acting.without(forwards),
                normal,
                sink,
                i -> normal.response().get(i).plus(drag.apply(i)).times(push));
    }

    /** −k·gap − c·velocity, with the damping ratio ζ = −ln e / √(π² + ln² e) that returns the share e of the speed. */
    private Expr spring(MechanicalSystem.Contact contact) {
        Expr decay = Expr.call(Op.LOG, contact.restitution()).negate();
        Expr ratio = decay.dividedBy(Expr.call(Op.SQRT, decay.pow(2).plus(Math.PI * Math.PI)));
        Expr stiffness = mechanics.impactRate();
        Expr damping = Expr.call(Op.SQRT, stiffness).times(ratio).times(2);
        return stiffness
                .times(contact.gap())
                .plus(damping.times(contact.normal().velocity()))
                .negate();
    }

    private void addImpact(
            String name, SignSet signs, MechanicalSystem.Direction normal, Expr sink, IntFunction<Expr> acceleration) {
        List<Expr> field = new ArrayList<>(Collections.nCopies(system.states().size() + 1, Expr.ZERO));
        for (int i = 0; i < mechanics.positions().size(); i++) {
            field.set(mechanics.positions().get(i), normal.response().get(i).times(sink));
            field.set(mechanics.velocities().get(i), acceleration.apply(i));
        }
        parts.add(part(system.model().regions().size() + parts.size() + 1, name, signs, List.copyOf(field)));
    }

    private FilippovSystem.Part part(int index, String name, SignSet signs, List<Expr> field) {
        return new FilippovSystem.Part(
                index,
                name,
                "",
                signs,
                signs,
                signs.theta(switches.stream().map(SwitchingFunction::alpha).toList()),
                field);
    }

    /** Adds a switching function and returns its positive side. */
    private SignSet addSwitch(String name, Expr psi) {
        switches.add(new SwitchingFunction(name, psi, SwitchingFunction.alphaSymbol(switches.size()), false));
        return SignSet.side(switches.size() - 1, true);
    }

    private static List<Expr> append(List<Expr> list, Expr last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }
}
