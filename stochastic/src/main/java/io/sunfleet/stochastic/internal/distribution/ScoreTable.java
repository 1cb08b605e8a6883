package io.sunfleet.stochastic.internal.distribution;

import java.util.function.DoubleUnaryOperator;

/** A function of a normal score, as straight pieces out to six standard deviations and flat beyond. Immutable. */
public final class ScoreTable {
    private static final int PIECES = 1024;
    private static final double REACH = 6;
    private static final double PIECES_PER_UNIT = (PIECES - 2) / (2 * REACH);
    /** Adding this rounds to a whole number and leaves it in the low bits, which is quicker than a cast. */
    private static final double ROUNDER = 0x1.8p52 + PIECES / 2.0;

    /** For each piece, its line's value at zero and its slope. */
    private final double[] lines;

    private ScoreTable(double[] lines) {
        this.lines = lines;
    }

    /** Tabulates a function of the score. */
    public static ScoreTable of(DoubleUnaryOperator function) {
        double[] lines = new double[2 * PIECES];
        double from = startOf(0);
        double atFrom = function.applyAsDouble(from);
        for (int piece = 0; piece < PIECES; piece++) {
            double to = startOf(piece + 1);
            double atTo = function.applyAsDouble(to);
            double slope = piece == 0 || piece == PIECES - 1 ? 0 : (atTo - atFrom) / (to - from);
            lines[2 * piece] = (piece == 0 ? atTo : atFrom) - slope * from;
            lines[2 * piece + 1] = slope;
            from = to;
            atFrom = atTo;
        }
        return new ScoreTable(lines);
    }

    private static double startOf(int piece) {
        return (piece - PIECES / 2.0 - 0.5) / PIECES_PER_UNIT;
    }

    /** Returns the function at a score. */
    public double at(double z) {
        int piece = (int) Double.doubleToRawLongBits(z * PIECES_PER_UNIT + ROUNDER);
        if (piece < 0 || piece >= PIECES) {
            piece = z < 0 ? 0 : PIECES - 1;
        }
        return lines[2 * piece] + lines[2 * piece + 1] * z;
    }
}
