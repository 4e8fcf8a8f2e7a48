package org.switchbench.nlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.switchbench.linear.Vectors;
import org.switchbench.nlp.NlpOptions.Barrier;

class RandomProgramsTest {
    /**
     * The point of a polyhedron nearest to a target, built backwards from the answer and its multipliers. Rows may
     * repeat, outnumber the variables, leave no interior, and be active with a multiplier of zero.
     */
    @Property(tries = 150, seed = "3")
    void findsThePlantedSolutionOfDegenerateProjections(@ForAll long seed, @ForAll Barrier rule) {
        Random random = new Random(seed);
        int n = 1 + random.nextInt(8);
        double[] answer = random.ints(n, 0, 3).asDoubleStream().toArray();
        double[] target = answer.clone();
        List<String> rows = new ArrayList<>();
        for (int count = random.nextInt(n + 3); count > 0; count--) {
            double[] a = random.ints(n, -2, 3).asDoubleStream().toArray();
            int gap = random.nextInt(3) / 2;
            int multiplier = gap > 0 ? 0 : random.nextInt(3);
            StringJoiner sum = new StringJoiner(" + ");
            for (int j = 0; j < n; j++) {
                sum.add("(" + a[j] + ")*x" + (j + 1));
                target[j] += multiplier * a[j];
            }
            String row = sum + ((gap == 0 && random.nextBoolean()) ? " == " : " <= ") + (Vectors.dot(a, answer) + gap);
            for (int copies = 1 + random.nextInt(4) / 3; copies > 0; copies--) {
                rows.add(row);
            }
        }
        StringJoiner cost = new StringJoiner(" + ");
        for (int j = 0; j < n; j++) {
            cost.add("(x" + (j + 1) + " - (" + target[j] + "))^2");
        }
        TextProgram program = new TextProgram(n, cost.toString(), rows.toArray(String[]::new)).within(0, 2);
        NlpSolution solution = program.solve(
                NlpOptions.DEFAULT.withBarrier(rule, 0.1),
                random.doubles(n, -1, 3).toArray());
        assertThat(solution.status()).isEqualTo(NlpStatus.SOLVED);
        // A bound that is active with no multiplier is approached as the root of the tolerance.
        assertThat(solution.x()).containsExactly(answer, within(1e-3));
    }

    /** Indefinite costs on the intersection of a sphere with a box and a nonconvex inequality. */
    @Property(tries = 100, seed = "4")
    void endsAtAKarushKuhnTuckerPointOfNonconvexPrograms(@ForAll long seed, @ForAll Barrier rule) {
        Random random = new Random(seed);
        int n = 3 + random.nextInt(6);
        StringJoiner cost = new StringJoiner(" + ");
        StringJoiner sphere = new StringJoiner(" + ", "", " == 1");
        for (int j = 1; j <= n; j++) {
            cost.add("(" + random.nextGaussian() + ")*x" + j + "*x" + (1 + random.nextInt(n)));
            cost.add("sin(" + random.nextInt(4) + "*x" + j + ")");
            sphere.add("x" + j + "^2");
        }
        TextProgram program = new TextProgram(n, cost.toString(), sphere.toString(), "x1*x2 <= 0.01").within(-0.9, 0.9);
        NlpSolution solution = program.solve(
                NlpOptions.DEFAULT.withBarrier(rule, 0.1),
                random.doubles(n, -1, 1).toArray());
        assertThat(solution.status()).isEqualTo(NlpStatus.SOLVED);
        program.assertOptimal(solution);
    }
}
