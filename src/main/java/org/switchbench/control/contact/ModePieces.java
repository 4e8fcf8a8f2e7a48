package org.switchbench.control.contact;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.switchbench.expr.Expr;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.program.Block;

/** The conditions of the contacts' modes, as pieces of a grid. */
final class ModePieces {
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
        /** The tangential impulse, plus the constant times the normal one. */
        FRICTION,
        /** The normal response to a slipping contact's force; the constant is the tangential force for a unit normal one. */
        SLIP_RESPONSE,
        /** The normal response to a sticking contact's impulses. */
        STICK_RESPONSE,
        /** One of the model's own switching functions. */
        SWITCH
    }

    private final Setting setting;
    private final Equations equations;
    private final Units units;

    ModePieces(Setting setting) {
        this.setting = setting;
        equations = setting.equations;
        units = setting.units;
    }

    /** Those that take long to compile. */
    List<Piece> largest() {
        return IntStream.range(0, equations.contacts)
                .filter(equations::rough)
                .boxed()
                .flatMap(c -> Stream.of(
                        sticking(c), condition(Quantity.STICK_RESPONSE, c), condition(Quantity.SLIP_RESPONSE, c)))
                .toList();
    }

    /** Newton's law of restitution. Its variables are the states before the impact. */
    Piece rebound(int contact) {
        return setting.piece(
                block -> {
                    Expr after = equations.contact(contact).normal().velocity();
                    Expr before = equations.at(block.variables(equations.states), equations.system.time(), after);
                    block.equation(
                            after.plus(before.times(equations.restitution(contact)))
                                    .times(1 / units.velocity),
                            "the impact of " + equations.contact(contact).name());
                },
                "rebound",
                contact);
    }

    /** sign · quantity + slack ≥ 0. Its constants are the sign and the quantity's. */
    Piece condition(Quantity quantity, int index) {
        String name = quantity == Quantity.SWITCH
                ? "the side of " + equations.system.switches().get(index).name()
                : stateOf(index);
        return setting.piece(
                block -> guard(block, block.constant().times(value(quantity, index, block.constant())), name),
                quantity,
                index);
    }

    private Expr value(Quantity quantity, int c, Expr constant) {
        return switch (quantity) {
            case GAP ->
                equations
                        .contact(c)
                        .gap()
                        .plus(constant.times(Piece.LENGTH).times(normalVelocity(c)))
                        .times(1 / units.length);
            case NORMAL_VELOCITY -> normalVelocity(c).times(1 / units.velocity);
            case SLIP -> equations.tangent(c).velocity().times(1 / units.velocity);
            case FRICTION -> impulses(c, constant, Expr.ONE);
            case SLIP_RESPONSE ->
                constant.times(equations.coupling(c))
                        .plus(1)
                        .minus(normalVelocity(c).times(FIRM / units.velocity));
            case STICK_RESPONSE -> impulses(c, constant, equations.coupling(c));
            case SWITCH -> equations.system.psis().get(c).times(1 / units.switches[c]);
        };
    }

    private Expr normalVelocity(int contact) {
        return equations.contact(contact).normal().velocity();
    }

    private Expr impulses(int contact, Expr ofNormal, Expr ofTangential) {
        return Expr.dot(List.of(ofNormal, ofTangential), equations.impulses.subList(2 * contact, 2 * contact + 2))
                .times(1 / units.impulse);
    }

    /**
     * A condition on the forces (N, T) with which a lone contact would stick, with a slack and three constants:
     * a N + (b r + c r̃) T + slack ≥ 0. Here r is the coupling, and r̃ the same held below 1 / μ.
     */
    Piece sticking(int contact) {
        return setting.piece(
                block -> {
                    Expr coupling = equations.coupling(contact);
                    Expr held = coupling.times(coupling.times(equations.friction(contact))
                            .pow(4)
                            .plus(1)
                            .pow(-0.25));
                    List<Expr> k = block.constants(3);
                    Expr value = Expr.dot(
                            List.of(
                                    k.get(0),
                                    k.get(1).times(coupling).plus(k.get(2).times(held))),
                            equations.stickingForces(contact));
                    guard(block, value.times(FORCE_SHARE * units.time / units.impulse), stateOf(contact));
                },
                "sticking",
                contact);
    }

    /** Σ weights · impulses + slack ≥ 0, with the impulses as its first variables. */
    Piece cone(int count) {
        return setting.piece(
                block -> guard(
                        block,
                        Expr.dot(block.variables(count), block.constants(count)).times(1 / units.impulse),
                        "the contact force"),
                "cone",
                count);
    }

    /** The slack is the last variable. */
    private static void guard(Block.Builder block, Expr value, String name) {
        Expr slack = block.variable();
        block.nonNegative(value.plus(slack), name);
        block.addCost(WEIGHT.times(slack));
    }

    private String stateOf(int contact) {
        return "the state of " + equations.contact(contact).name();
    }
}
