package org.switchbench.dcs;

import java.math.BigInteger;
import java.util.List;

/**
 * The paper's size table for one stage point, counted without building the system.
 *
 * @param multipliers n_f, the number of θ
 * @param lifted n_β
 * @param algebraic n_alg
 * @param complementarities n_comp
 * @param equalities n_eq
 */
public record Sizes(
        BigInteger multipliers,
        BigInteger lifted,
        BigInteger algebraic,
        BigInteger complementarities,
        BigInteger equalities) {
    /** The paper's symbols, in the order of {@link #values}. */
    public static final List<String> SYMBOLS = List.of("n_f", "n_β", "n_alg", "n_comp", "n_eq");

    public static Sizes heaviside(SwitchedSystem system, int lifting) {
        long functions = system.switches().size();
        long regions = system.regions().size();
        long betas = Lifting.of(system, lifting).betas().size();
        return new Sizes(
                BigInteger.valueOf(regions),
                BigInteger.valueOf(betas),
                BigInteger.valueOf(
                        regions + 3 * functions + betas + system.unknowns().size()),
                BigInteger.valueOf(2 * functions),
                BigInteger.valueOf(
                        functions + betas + regions + system.unknowns().size()));
    }

    /** Each set of k switching functions that act together has 2^k multipliers θ, as many λ, and one μ. */
    public static Sizes stewart(SwitchedSystem system) {
        List<List<Integer>> blocks = Stewart.blocks(system);
        BigInteger cells = blocks.stream()
                .map(block -> BigInteger.ONE.shiftLeft(block.size()))
                .reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger equalities = cells.add(
                BigInteger.valueOf((long) blocks.size() + system.unknowns().size()));
        return new Sizes(cells, BigInteger.ZERO, cells.add(equalities), cells, equalities);
    }

    public List<BigInteger> values() {
        return List.of(multipliers, lifted, algebraic, complementarities, equalities);
    }
}
