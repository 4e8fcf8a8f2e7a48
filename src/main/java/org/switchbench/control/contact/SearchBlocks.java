package org.switchbench.control.contact;

import java.util.ArrayList;
import java.util.List;
import org.switchbench.dcs.MechanicalSystem;
import org.switchbench.expr.Expr;
import org.switchbench.model.Discretization.Reformulation;
import org.switchbench.mpcc.program.Block;

/**
 * One step of Moreau's midpoint rule. Positions are staggered: a step's site holds the positions at its middle and the
 * other states at its start, and the next site's positions lie half a step beyond its end. The rule has order two in
 * smooth motion, and an impulse is allowed where those next positions touch.
 */
final class SearchBlocks {
    /** The weight of the complementarity products in the cost. */
    static final Expr PENALTY = Expr.symbol("penalty#");

    /** How far, in scaled length, the chord between two touching positions may dip behind the surface. */
    private static final double CHORD = 0.005;

    /** The least share of a normal impulse's effect on the gap that friction may leave. */
    private static final double RESPONSE = 0.2;

    /** A scaled impulse that keeps that condition inactive in flight, where it would be degenerate. */
    private static final double ROOM = 0.003;

    private final Setting setting;
    private final Equations equations;

    SearchBlocks(Setting setting) {
        this.setting = setting;
        equations = setting.equations;
    }

    /** After the site: the next site's states, then two impulses for each contact. */
    Block step() {
        return setting.block(this::writeStep, "step");
    }

    /** After the site: the next site's states, the contact's two impulses, then the unknowns of {@link Regions}. */
    Block contact(int contact, Reformulation form) {
        return setting.block(block -> writeContact(block, contact, form), "regions", contact, form);
    }

    /** After the site: the next site's states, then λᵖ and λⁿ of each of the model's own switching functions. */
    Block ownSwitches() {
        return setting.block(this::writeOwnSwitches, "own switches");
    }

    /** After the site, which holds true states: the same states staggered by half the site's element. */
    Block stagger() {
        return setting.block(this::writeStagger, "stagger");
    }

    /** Keeps a gap open at a site between the staggered positions, as far as the rule's error allows. */
    Block clear(int contact) {
        return setting.block(
                block -> {
                    Expr gap = equations.at(
                            Site.declare(block, equations).point(),
                            equations.contact(contact).gap());
                    block.constraint(
                            gap.times(1 / setting.scales.length),
                            -CHORD,
                            Skeleton.FREE,
                            "the gap of " + equations.contact(contact).name());
                },
                "clear",
                contact);
    }

    private void writeStep(Block.Builder block) {
        Site.Symbols site = Site.declare(block, equations);
        List<Expr> from = site.point().state();
        List<Expr> to = block.variables(equations.states);
        List<Expr> impulses = new ArrayList<>();
        for (int c = 0; c < equations.contacts; c++) {
            Expr forwards = block.variable();
            Expr backwards = block.variable();
            impulses.add(forwards.plus(backwards));
            impulses.add(backwards.minus(forwards).times(equations.friction(c)));
        }
        List<Expr> mean = new ArrayList<>();
        for (int i = 0; i < equations.states; i++) {
            mean.add(from.get(i).plus(to.get(i)).times(0.5));
        }
        Point middle = site.point().withState(withPositions(mean, from));
        List<Expr> change = Setting.difference(to, from);
        List<Expr> defects = equations.defects(middle, change, site.h(), impulses);
        MechanicalSystem mechanics = equations.mechanics;
        for (int k = 0; k < mechanics.positions().size(); k++) {
            int position = mechanics.positions().get(k);
            defects.set(
                    position,
                    change.get(position)
                            .minus(site.h().times(to.get(mechanics.velocities().get(k)))));
        }
        setting.requireMotion(block, defects);
        block.addCost(site.h()
                .times(equations.at(middle, setting.problem.runningCost()))
                .times(1 / setting.scales.cost));
    }

    private List<Expr> withPositions(List<Expr> state, List<Expr> source) {
        List<Expr> mixed = new ArrayList<>(state);
        equations.mechanics.positions().forEach(i -> mixed.set(i, source.get(i)));
        return mixed;
    }

    private void writeContact(Block.Builder block, int contact, Reformulation form) {
        Scales scales = setting.scales;
        Site.Symbols site = Site.declare(block, equations);
        Point now = site.point();
        Point next = now.withState(block.variables(equations.states))
                .withTime(now.time().plus(site.h()));
        List<Expr> impulses = block.variables(2).stream()
                .map(impulse -> impulse.times(1 / scales.impulse))
                .toList();
        Expr gap = equations.contact(contact).gap();
        Expr before = equations.at(now, gap);
        Expr after = equations.at(next, gap);
        Expr travel = site.h().times(scales.velocity);
        // With restitution e, Paoli and Schatzman's gap(next) + e·gap(previous) takes the place of both functions.
        double restitution = equations.restitution(contact);
        Expr previous = before.minus(site.h()
                .times(equations.at(now, equations.contact(contact).normal().velocity())));
        Expr opening = after.plus(previous.times(restitution)).times(1 / scales.length);
        List<Expr> psi = new ArrayList<>(
                List.of(opening, restitution > 0 ? opening : after.minus(before).dividedBy(travel)));
        if (equations.rough(contact)) {
            Expr place = equations.tangent(contact).position();
            psi.add(equations.at(next, place).minus(equations.at(now, place)).dividedBy(travel));
            // The impulse must open the gap, which keeps the search out of Painlevé's paradox.
            Expr along = impulses.get(1).minus(impulses.get(0)).times(equations.friction(contact));
            block.nonNegative(
                    Expr.sum(impulses)
                            .times(1 - RESPONSE)
                            .plus(along.times(equations.at(now, equations.coupling(contact))))
                            .plus(ROOM),
                    "the response of " + equations.contact(contact).name());
        }
        Expr flight = site.h().times(1 / scales.time);
        penalize(block, Regions.products(block, form, psi, impulses.subList(0, psi.size() - 1), flight));
    }

    /** ψ is taken at the step's new velocities, which lets a sliding mode hold exactly. */
    private void writeOwnSwitches(Block.Builder block) {
        Site.Symbols site = Site.declare(block, equations);
        Point point = site.point()
                .withState(withPositions(
                        block.variables(equations.states), site.point().state()));
        List<Expr> psis = equations.at(point, equations.system.psis());
        Expr products = Expr.ZERO;
        for (int j = 0; j < psis.size(); j++) {
            List<Expr> parts = Regions.split(block, psis.get(j).times(1 / setting.scales.switches[j]));
            Expr alpha = point.alphas().get(j);
            products = products.plus(alpha.times(parts.get(1)))
                    .plus(Expr.ONE.minus(alpha).times(parts.get(0)));
        }
        penalize(block, products.times(site.h()).times(1 / setting.scales.time));
    }

    /** The block's last row is the sum of its products, switched off until Scholtes' relaxation bounds it. */
    private static void penalize(Block.Builder block, Expr products) {
        block.addCost(PENALTY.times(products));
        block.constraint(products, -Skeleton.FREE, Skeleton.FREE, "complementarity");
    }

    private void writeStagger(Block.Builder block) {
        Site.Symbols site = Site.declare(block, equations);
        List<Expr> state = site.point().state();
        List<Expr> staggered = block.variables(equations.states);
        MechanicalSystem mechanics = equations.mechanics;
        for (int k = 0; k < mechanics.positions().size(); k++) {
            int i = mechanics.positions().get(k);
            Expr shift =
                    site.h().times(state.get(mechanics.velocities().get(k))).times(0.5);
            block.equation(
                    staggered.get(i).minus(state.get(i)).minus(shift).times(1 / setting.scales.states[i]),
                    "the equation of motion of " + equations.system.stateNames().get(i));
        }
    }
}
