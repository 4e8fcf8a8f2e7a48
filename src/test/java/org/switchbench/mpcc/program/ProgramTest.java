package org.switchbench.mpcc.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.switchbench.expr.Expr;
import org.switchbench.nlp.Nlp;
import org.switchbench.nlp.Sparsity;

class ProgramTest {
    private static final Expr WEIGHT = Expr.symbol("weight");

    /** The solver's point for x = 6 and y = 5. */
    private static final double[] POINT = {3, 5};

    private final Program program = new Program();
    private final Placement first;

    /** Rows 2xy and 3y², cost weight · (x²y + y³), and x has the scale 2. */
    ProgramTest() {
        Block.Builder builder = Block.builder();
        Expr a = builder.variable();
        Expr b = builder.variable();
        builder.nonNegative(builder.constant().times(a).times(b), "product");
        builder.addCost(WEIGHT.times(a).times(a).times(b));
        Block block = builder.build();
        int x = program.variable(-4, 8, 6, 2);
        int y = program.variable(0, 9, 5, 1);
        first = program.place(block, "at the start", new int[] {x, y}, 2);
        program.place(block, "at the end", new int[] {y, y}, 3);
    }

    private static double[][] dense(Sparsity sparsity, double[] values, boolean symmetric) {
        double[][] matrix = new double[2][2];
        for (int k = 0; k < values.length; k++) {
            int row = sparsity.rows()[k];
            int column = sparsity.columns()[k];
            matrix[row][column] += values[k];
            if (symmetric && row != column) {
                matrix[column][row] += values[k];
            }
        }
        return matrix;
    }

    @Test
    void derivativesAreThoseOfTheScaledProgram() {
        program.set(WEIGHT, 1);
        Nlp nlp = program.nlp();
        double[] gradient = new double[2];
        double[] jacobian = new double[nlp.jacobianSparsity().size()];
        double[] hessian = new double[nlp.hessianSparsity().size()];
        nlp.gradient(POINT, gradient);
        nlp.jacobian(POINT, jacobian);
        nlp.hessian(POINT, 1, new double[] {10, 100}, hessian);

        assertThat(program.start()).containsExactly(POINT);
        assertThat(gradient).containsExactly(120, 111);
        assertThat(dense(nlp.jacobianSparsity(), jacobian, false)).isDeepEqualTo(new double[][] {{20, 12}, {0, 30}});
        assertThat(dense(nlp.hessianSparsity(), hessian, true)).isDeepEqualTo(new double[][] {{40, 64}, {64, 630}});
    }

    @Test
    void changesShowAtTheSamePoint() {
        program.set(WEIGHT, 1);
        Nlp nlp = program.nlp();
        assertThat(nlp.objective(POINT)).isEqualTo(305);
        program.set(WEIGHT, 2);
        assertThat(nlp.objective(POINT)).isEqualTo(610);

        first.setConstant(0, 1);
        double[] g = new double[2];
        nlp.constraints(POINT, g);
        assertThat(g).containsExactly(30, 75);

        first.setBounds(0, -1, 1);
        double[][] bounds = new double[4][2];
        nlp.bounds(bounds[0], bounds[1], bounds[2], bounds[3]);
        assertThat(bounds).isDeepEqualTo(new double[][] {{-2, 0}, {4, 9}, {-1, 0}, {1, Double.POSITIVE_INFINITY}});
    }

    @Test
    void rowsAreNamedAndAMissingParameterIsToo() {
        assertThat(program.describe(1)).isEqualTo("product at the end");
        assertThatThrownBy(program::nlp).hasMessageContaining("weight");
    }
}
