package org.warrantor.internal.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.SplittableRandom;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.junit.jupiter.api.Test;

class EliminationTest {
    @Test
    void givesTheDigitsOfCommonsMath() {
        SplittableRandom random = new SplittableRandom(1);
        for (int size = 1; size <= 40; size++) {
            double[][] a = draw(random, size, size);
            double[][] b = draw(random, size, 1 + size % 4);
            double[][] expected = new LUDecomposition(new Array2DRowRealMatrix(a))
                    .getSolver()
                    .solve(new Array2DRowRealMatrix(b))
                    .getData();
            assertArrayEquals(expected, Elimination.solve(a, b));
        }
    }

    @Test
    void passesOverAZeroPivotAndKeepsTheRightHandSide() {
        double[][] b = {{6}, {4}};
        assertArrayEquals(new double[][] {{1}, {2}}, Elimination.solve(new double[][] {{0, 3}, {2, 1}}, b));
        assertArrayEquals(new double[][] {{6}, {4}}, b);
    }

    @Test
    void tellsASingularSystemFromATinyPivot() {
        assertNull(Elimination.solve(new double[][] {{1, 2}, {2, 4}}, new double[][] {{1}, {1}}));
        assertArrayEquals(
                new double[][] {{0x1p600}}, Elimination.solve(new double[][] {{0x1p-600}}, new double[][] {{1}}));
    }

    private static double[][] draw(SplittableRandom random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        for (int i = 0; i < rows; i++) {
            matrix[i] = random.doubles(columns, -1, 1).toArray();
        }
        return matrix;
    }
}
