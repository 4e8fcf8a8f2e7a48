package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.switchbench.control.problem.Lane;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.program.Block;

/**
 * The FESD equations of the time-frozen system with the active set fixed. An element's unknowns are its physical
 * duration hθ₁ and its impulses a_n·hθ, so the equations stay regular when it shrinks to nothing.
 */
final class ElementBlocks {
    /** The cost of a unit of slack. */
    static final Expr WEIGHT = Expr.symbol("slack weight#");

    /** An impact that arrives firmly has one outcome whatever the response, so its speed counts this much towards it. */
    private static final double FIRM = 5;

    /** A force counts as the impulse that it gives in this share of the unit of time, about that of an element. */
    private static final double FORCE_SHARE = 0.25;

    /** What a condition of a mode is about. */
    enum Quantity {
        /** The gap, plus the constant times the element's duration times the normal velocity. */
        GAP,
        NORMAL_VELOCITY,
        SLIP,
        /** The normal response to a slipping contact's force; the constant is the tangential force for a unit normal one. */
        SLIP_RESPONSE,
        /** The normal response to a sticking contact's impulses. */
        STICK_RESPONSE,
        /** One of the model's own switching functions. */
        SWITCH
    }

    private final Setting setting;
    private final Equations equations;
    private final Scales scales;

    ElementBlocks(Setting setting) {
        this.setting = setting;
        equations = setting.equations;
        scales = setting.scales;
    }

    /** Compiles the largest blocks one by one, so that a stop need not wait for them all. */
    void prepare(int stages, Lane lane) {
        List<Runnable> largest = new ArrayList<>(List.of(() -> stage(stages), this::impact));
        for (int c = 0; c < equations.contacts; c++) {
            int contact = c;
            if (equations.rough(c)) {
                largest.add(() -> sticking(contact));
                largest.add(() -> condition(Quantity.STICK_RESPONSE, contact));
                largest.add(() -> condition(Quantity.SLIP_RESPONSE, contact));
            }
        }
        largest.stream().takeWhile(unused -> lane.stopped() == null).forEach(Runnable::run);
    }

    /**
     * One collocation condition. After the site: the states at the element's start and other stage points, each
     * contact's two impulses, then each contact's drift correction. The constants weigh the site and those states.
     */
    Block stage(int stages) {
        return setting.block(block -> writeStage(block, stages), "collocation", stages);
    }

    /** After the site: the states before the impact, then each contact's two impulses. */
    Block impact() {
        return setting.block(this::writeImpact, "impact");
    }

    /** Newton's law of restitution. After the site: the states before the impact. */
    Block rebound(int contact) {
        return setting.block(block -> writeRebound(block, contact), "rebound", contact);
    }

    /** sign · quantity + slack ≥ 0. After the site: the slack and two impulses; the sign and the quantity's constant. */
    Block condition(Quantity quantity, int index) {
        return setting.block(block -> writeCondition(block, quantity, index), quantity, index);
    }

    /**
     * A condition on the forces (N, T) with which a lone contact would stick, with a slack and three constants:
     * a N + (b r + c r̃) T + slack ≥ 0. Here r is the coupling, and r̃ the same held below 1 / μ.
     */
    Block sticking(int contact) {
        return setting.block(
                block -> {
                    Point point = Site.declare(block, equations).point();
                    List<Expr> forces = equations.at(point, equations.stickingForces(contact));
                    Expr coupling = equations.at(point, equations.coupling(contact));
                    Expr held = coupling.times(coupling.times(equations.friction(contact))
                            .pow(4)
                            .plus(1)
                            .pow(-0.25));
                    Expr slack = block.variable();
                    List<Expr> k = block.constants(3);
                    Expr value = k.get(0)
                            .times(forces.get(0))
                            .plus(k.get(1)
                                    .times(coupling)
                                    .plus(k.get(2).times(held))
                                    .times(forces.get(1)));
                    block.nonNegative(
                            value.times(FORCE_SHARE * scales.time / scales.impulse)
                                    .plus(slack),
                            "the state of " + equations.contact(contact).name());
                    block.addCost(WEIGHT.times(slack));
                },
                "sticking",
                contact);
    }

    /** slack + Σ weights · impulses ≥ 0. */
    Block cone(int count) {
        return setting.block(
                block -> {
                    Expr slack = block.variable();
                    block.nonNegative(
                            slack.plus(Expr.dot(block.variables(count), block.constants(count))
                                    .times(1 / scales.impulse)),
                            "the contact force");
                    block.addCost(WEIGHT.times(slack));
                },
                "cone",
                count);
    }

    private void writeStage(Block.Builder block, int stages) {
        Site.Symbols site = Site.declare(block, equations);
        List<List<Expr>> points = new ArrayList<>(List.of(site.point().state()));
        for (int j = 0; j < stages; j++) {
            points.add(block.variables(equations.states));
        }
        List<Expr> weights = block.constants(stages + 1);
        List<Expr> change = new ArrayList<>();
        for (int i = 0; i < equations.states; i++) {
            int state = i;
            change.add(Expr.dot(
                    weights, points.stream().map(point -> point.get(state)).toList()));
        }
        List<Expr> impulses = block.variables(2 * equations.contacts);
        // A closed contact has gap = 0 and normal velocity = 0 but one force. A shift along J_n, as small as the local
        // error, keeps the gap from drifting (Gear, Gupta and Leimkuhler).
        MechanicalSystem mechanics = equations.mechanics;
        for (int c = 0; c < equations.contacts; c++) {
            Expr shift = block.variable();
            List<Expr> normal =
                    equations.at(site.point(), equations.contact(c).normal().jacobian());
            for (int k = 0; k < normal.size(); k++) {
                int i = mechanics.positions().get(k);
                change.set(
                        i,
                        change.get(i)
                                .minus(shift.times(normal.get(k))
                                        .times(scales.states[i] * scales.states[i] / scales.length)));
            }
        }
        setting.requireMotion(block, equations.defects(site.point(), change, site.h(), impulses));
    }

    private void writeImpact(Block.Builder block) {
        Point after = Site.declare(block, equations).point();
        List<Expr> jump = Setting.difference(after.state(), block.variables(equations.states));
        List<Expr> change = new ArrayList<>(Collections.nCopies(equations.states, Expr.ZERO));
        equations.mechanics.velocities().forEach(i -> change.set(i, jump.get(i)));
        setting.requireMotion(
                block, equations.defects(after, change, Expr.ZERO, block.variables(2 * equations.contacts)));
    }

    private void writeRebound(Block.Builder block, int contact) {
        Point after = Site.declare(block, equations).point();
        Point before = after.withState(block.variables(equations.states));
        Expr velocity = equations.contact(contact).normal().velocity();
        Expr excess = equations
                .at(after, velocity)
                .plus(equations.at(before, velocity).times(equations.restitution(contact)));
        block.equation(
                excess.times(1 / scales.velocity),
                "the impact of " + equations.contact(contact).name());
    }

    private void writeCondition(Block.Builder block, Quantity quantity, int index) {
        Site.Symbols site = Site.declare(block, equations);
        Expr slack = block.variable();
        List<Expr> impulses = block.variables(2);
        Expr sign = block.constant();
        Expr constant = block.constant();
        Point point = site.point();
        Expr value = switch (quantity) {
            case GAP ->
                equations
                        .at(point, equations.contact(index).gap())
                        .plus(constant.times(site.h())
                                .times(equations.at(
                                        point, equations.contact(index).normal().velocity())))
                        .times(1 / scales.length);
            case NORMAL_VELOCITY ->
                equations
                        .at(point, equations.contact(index).normal().velocity())
                        .times(1 / scales.velocity);
            case SLIP ->
                equations.at(point, equations.tangent(index).velocity()).times(1 / scales.velocity);
            case SLIP_RESPONSE ->
                constant.times(equations.at(point, equations.coupling(index)))
                        .plus(1)
                        .minus(equations
                                .at(point, equations.contact(index).normal().velocity())
                                .times(FIRM / scales.velocity));
            case STICK_RESPONSE ->
                impulses.get(0)
                        .times(constant)
                        .plus(equations.at(point, equations.coupling(index)).times(impulses.get(1)))
                        .times(1 / scales.impulse);
            case SWITCH ->
                equations.at(point, equations.system.psis().get(index)).times(1 / scales.switches[index]);
        };
        String name = quantity == Quantity.SWITCH
                ? "the side of " + equations.system.switches().get(index).name()
                : "the state of " + equations.contact(index).name();
        block.nonNegative(sign.times(value).plus(slack), name);
        block.addCost(WEIGHT.times(slack));
    }
}
