package io.sunfleet.aggregation.internal.rows;

import io.sunfleet.core.internal.Kernels;

/**
 * Matrix products as sums of scaled rows, which the JIT compiler vectorises as it cannot a dot product. With 10,000
 * rows of 365, the Gram matrix takes a seventh of the time of EJML's {@code multInner}, and a product about half that
 * of its {@code mult}.
 */
public final class RowAlgebra {
    // This many rows of a few thousand columns stay in the processor's cache while they are used again and again.
    private static final int ROWS_PER_BLOCK = 32;

    private RowAlgebra() {}

    /** Returns AᵀA. */
    public static double[][] gram(double[][] a) {
        int size = a[0].length;
        double[][] gram = new double[size][size];
        for (int first = 0; first < a.length; first += ROWS_PER_BLOCK) {
            int end = Math.min(a.length, first + ROWS_PER_BLOCK);
            for (int i = 0; i < size; i++) {
                for (int row = first; row < end; row++) {
                    Kernels.addScaled(a[row], a[row][i], gram[i], i + 1);
                }
            }
        }
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                gram[j][i] = gram[i][j];
            }
        }
        return gram;
    }

    /** Returns AB. */
    public static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int first = 0; first < b.length; first += ROWS_PER_BLOCK) {
            int end = Math.min(b.length, first + ROWS_PER_BLOCK);
            for (int i = 0; i < a.length; i++) {
                for (int row = first; row < end; row++) {
                    Kernels.addScaled(b[row], a[i][row], product[i], b[row].length);
                }
            }
        }
        return product;
    }

    /** Returns Aᵀ. */
    public static double[][] transpose(double[][] a) {
        double[][] transpose = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < transpose.length; j++) {
                transpose[j][i] = a[i][j];
            }
        }
        return transpose;
    }
}
