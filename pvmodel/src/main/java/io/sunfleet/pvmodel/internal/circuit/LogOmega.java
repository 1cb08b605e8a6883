package io.sunfleet.pvmodel.internal.circuit;

/**
 * The logarithm of Wright's omega function: the root {@code u} of {@code u + exp(u) = z}. It gives a cell's voltage
 * from its current, and is the innermost loop of a shaded array. So it is a table of quintics, good to 1e-9 below
 * {@code z = 2^38}, and the bits of {@code z} pick the piece: no logarithm, division or iteration is left.
 */
final class LogOmega {
    /** Pieces are even within each octave of {@code |z| + OFFSET}, so they are narrowest near the knee at zero. */
    private static final double OFFSET = 4;
    /** Keeps the exponent and five bits of the mantissa. */
    private static final int SHIFT = 47;

    private static final int PIECES_PER_OCTAVE = 32;

    private static final long FIRST_KEY = Double.doubleToRawLongBits(OFFSET) >>> SHIFT;
    private static final int NEGATIVE_PIECES = 4 * PIECES_PER_OCTAVE;
    private static final int PIECES = NEGATIVE_PIECES + 36 * PIECES_PER_OCTAVE;
    private static final int DEGREE = 5;
    /** A piece is its Taylor coefficients and then their centre. */
    private static final int STRIDE = DEGREE + 2;

    private static final double[] TABLE = tabulate();

    private LogOmega() {}

    /** Returns the piece that holds {@code z}. */
    static int piece(double z) {
        int rank = (int) ((Double.doubleToRawLongBits(Math.abs(z) + OFFSET) >>> SHIFT) - FIRST_KEY);
        return STRIDE
                * (z < 0 ? Math.max(NEGATIVE_PIECES - 1 - rank, 0) : Math.min(NEGATIVE_PIECES + rank, PIECES - 1));
    }

    static double value(int piece, double z) {
        double[] c = TABLE;
        double t = z - c[piece + 6];
        return c[piece]
                + t * (c[piece + 1] + t * (c[piece + 2] + t * (c[piece + 3] + t * (c[piece + 4] + t * c[piece + 5]))));
    }

    /** Returns the slope {@code p}, from 1 down to 0; the second derivative is {@code (p - 1) p²}. */
    static double slope(int piece, double z) {
        double[] c = TABLE;
        double t = z - c[piece + 6];
        return c[piece + 1]
                + t * (2 * c[piece + 2] + t * (3 * c[piece + 3] + t * (4 * c[piece + 4] + t * (5 * c[piece + 5]))));
    }

    private static double[] tabulate() {
        double[] table = new double[PIECES * STRIDE];
        table[1] = 1; // The first piece reaches minus infinity, and in it u = z.
        for (int i = 1; i < PIECES; i++) {
            double centre = i < NEGATIVE_PIECES ? -middle(NEGATIVE_PIECES - 1 - i) : middle(i - NEGATIVE_PIECES);
            System.arraycopy(taylor(root(centre)), 0, table, i * STRIDE, DEGREE + 1);
            table[i * STRIDE + DEGREE + 1] = centre;
        }
        return table;
    }

    private static double middle(int rank) {
        return Double.longBitsToDouble(((FIRST_KEY + rank) << SHIFT) | (1L << (SHIFT - 1))) - OFFSET;
    }

    private static double root(double z) {
        double u = z > 1 ? Math.log(z) : z;
        for (int i = 0; i < 8; i++) {
            double omega = Math.exp(u);
            u -= (u + omega - z) / (1 + omega);
        }
        return u;
    }

    /** Matches powers of the offset in {@code u + w = z} and {@code w' = u' w}, where {@code w = exp(u)}. */
    private static double[] taylor(double root) {
        double[] u = new double[DEGREE + 1];
        double[] w = new double[DEGREE + 1];
        u[0] = root;
        w[0] = Math.exp(root);
        for (int n = 1; n <= DEGREE; n++) {
            double known = 0;
            for (int k = 1; k < n; k++) {
                known += k * u[k] * w[n - k] / n;
            }
            u[n] = ((n == 1 ? 1 : 0) - known) / (1 + w[0]);
            w[n] = known + u[n] * w[0];
        }
        return u;
    }
}
