package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.expr.Expr;
import org.switchbench.expr.Lists;
import org.switchbench.mpcc.Piece;
import org.switchbench.mpcc.program.Block;

/**
 * The equations of one step of Moreau's midpoint rule, as pieces at its end. Each piece's first variables are the
 * staggered states before the step and after it.
 */
final class StepPieces {
    /** The weight of the complementarity products in the cost. */
    static final Expr PENALTY = Expr.symbol("penalty#");

    /** The least share of a normal impulse's effect on the gap that friction may leave. */
    private static final double RESPONSE = 0.2;

    /** A scaled impulse that keeps that condition inactive in flight, where it would be degenerate. */
    private static final double ROOM = 0.003;

    private static final Expr H = Piece.LENGTH;

    private final Setting setting;
    private final Equations equations;
    private final Expr middle;

    StepPieces(Setting setting) {
        this.setting = setting;
        equations = setting.equations;
        middle = equations.system.time().minus(H.times(0.5));
    }

    Piece step() {
        return setting.piece(this::writeStep, "step");
    }

    /** Its further variables are the unknowns of {@link Regions}. */
    Piece contact(int contact) {
        return setting.piece(block -> writeContact(block, contact), "regions", contact);
    }

    /** Its further variables are λᵖ and λⁿ of each of the model's own switching functions. */
    Piece ownSwitches() {
        return setting.piece(this::writeOwnSwitches, "own switches");
    }

    /** From true states to the same ones staggered by half a step. */
    Piece stagger() {
        return setting.piece(
                block -> {
                    List<Expr> from = block.variables(equations.states);
                    List<Expr> to = block.variables(equations.states);
                    setting.requireMotion(
                            block,
                            withDrift(Collections.nCopies(equations.states, Expr.ZERO), from, to, from, H.times(0.5)));
                },
                "stagger");
    }

    /** The defects with q₁ − q₀ − duration · v for each position. */
    private List<Expr> withDrift(List<Expr> defects, List<Expr> from, List<Expr> to, List<Expr> moving, Expr duration) {
        List<Expr> changed = new ArrayList<>(defects);
        MechanicalSystem mechanics = equations.mechanics;
        for (int k = 0; k < mechanics.positions().size(); k++) {
            int i = mechanics.positions().get(k);
            changed.set(
                    i,
                    to.get(i)
                            .minus(from.get(i))
                            .minus(duration.times(
                                    moving.get(mechanics.velocities().get(k)))));
        }
        return changed;
    }

    /** A contact's two impulses are those while it slips forwards and backwards. */
    private void writeStep(Block.Builder block) {
        List<Expr> from = block.variables(equations.states);
        List<Expr> to = block.variables(equations.states);
        List<Expr> pushes = new ArrayList<>();
        for (int c = 0; c < equations.contacts; c++) {
            Expr forwards = equations.impulses.get(2 * c);
            Expr backwards = equations.impulses.get(2 * c + 1);
            pushes.add(forwards.plus(backwards));
            pushes.add(backwards.minus(forwards).times(equations.friction(c)));
        }
        List<Expr> mean = withPositions(
                Lists.tabulate(
                        equations.states, i -> from.get(i).plus(to.get(i)).times(0.5)),
                from);
        List<Expr> change = Lists.tabulate(equations.states, i -> to.get(i).minus(from.get(i)));
        List<Expr> defects =
                Lists.map(equations.defects(change, H, pushes), defect -> equations.at(mean, middle, defect));
        setting.requireMotion(block, withDrift(defects, from, to, to, H));
    }

    private List<Expr> withPositions(List<Expr> state, List<Expr> source) {
        List<Expr> mixed = new ArrayList<>(state);
        equations.mechanics.positions().forEach(i -> mixed.set(i, source.get(i)));
        return mixed;
    }

    private void writeContact(Block.Builder block, int contact) {
        Units units = setting.units;
        List<Expr> from = block.variables(equations.states);
        List<Expr> to = block.variables(equations.states);
        UnaryOperator<Expr> now = value -> equations.at(from, middle, value);
        UnaryOperator<Expr> next = value -> equations.at(to, middle.plus(H), value);
        List<Expr> impulses = Lists.map(
                equations.impulses.subList(2 * contact, 2 * contact + 2), impulse -> impulse.times(1 / units.impulse));
        Expr before = now.apply(equations.contact(contact).gap());
        Expr after = next.apply(equations.contact(contact).gap());
        Expr travel = H.times(units.velocity);
        // With restitution e, Paoli and Schatzman's gap(next) + e·gap(previous) takes the place of both functions.
        double restitution = equations.restitution(contact);
        Expr previous = before.minus(
                H.times(now.apply(equations.contact(contact).normal().velocity())));
        Expr opening = after.plus(previous.times(restitution)).times(1 / units.length);
        List<Expr> psi = new ArrayList<>(
                List.of(opening, restitution > 0 ? opening : after.minus(before).dividedBy(travel)));
        if (equations.rough(contact)) {
            Expr place = equations.tangent(contact).position();
            psi.add(next.apply(place).minus(now.apply(place)).dividedBy(travel));
            // The impulse must open the gap, which keeps the search out of Painlevé's paradox.
            Expr along = impulses.get(1).minus(impulses.get(0)).times(equations.friction(contact));
            block.nonNegative(
                    Expr.sum(impulses)
                            .times(1 - RESPONSE)
                            .plus(along.times(now.apply(equations.coupling(contact))))
                            .plus(ROOM),
                    "the response of " + equations.contact(contact).name());
        }
        penalize(
                block,
                Regions.products(
                        block,
                        setting.options.discretization().reformulation(),
                        psi,
                        impulses.subList(0, psi.size() - 1),
                        H.times(1 / units.time)));
    }

    /** ψ is taken at the step's new velocities, which lets a sliding mode hold exactly. */
    private void writeOwnSwitches(Block.Builder block) {
        List<Expr> from = block.variables(equations.states);
        List<Expr> state = withPositions(block.variables(equations.states), from);
        Expr products = Expr.ZERO;
        for (int j = 0; j < equations.switches; j++) {
            Expr psi = equations.at(state, middle, equations.system.psis().get(j));
            List<Expr> parts = Regions.split(block, psi.times(1 / setting.units.switches[j]));
            Expr alpha = equations.system.alphas().get(j);
            products = products.plus(alpha.times(parts.get(1)))
                    .plus(Expr.ONE.minus(alpha).times(parts.get(0)));
        }
        penalize(block, products.times(H).times(1 / setting.units.time));
    }

    /** The last row is the sum of the products, switched off until Scholtes' relaxation bounds it. */
    private static void penalize(Block.Builder block, Expr products) {
        block.addCost(PENALTY.times(products));
        block.constraint(products, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "complementarity");
    }
}
